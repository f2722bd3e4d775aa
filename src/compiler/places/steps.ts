import type { Entities } from '../../runtime/entities.js';
import type { Step } from '../../runtime/escapers/printers.js';
import { decodeReferences } from '../../runtime/escapers/references.js';
import { enterValue, type Html } from './html.js';
import type { Script } from './script.js';
import type { Style } from './style.js';

/** The starts of all that may follow a value. An empty one stands for another value, or for the unknown. */
export type Next = () => readonly string[];

const SCRIPT_STEPS: Record<Script['mode'], Step> = {
  code: 'scriptValue',
  "'": 'scriptString',
  '"': 'scriptString',
  '`': 'scriptString',
  pattern: 'scriptPattern',
  class: 'scriptWords',
  '//': 'scriptWords',
  '/*': 'scriptWords',
};

const STYLE_STEPS: Record<Style['mode'], Step> = {
  code: 'styleValue',
  "'": 'styleString',
  '"': 'styleString',
  '/*': 'styleString',
  'url(': 'styleUrl',
};

/** How a value is escaped at some point, from the innermost language outwards. */
export function stepsAt(state: Html, entities: Entities, next: Next): Step[] {
  const asText: Step = ['entities', entities];
  const continuesName = (): boolean => next().some((text) => /^(?:[a-z:]|$)/i.test(text));
  switch (state.mode) {
    case 'text':
    case 'comment':
    case 'declaration':
      return [asText];
    case 'open':
    case 'element':
      return [asText, ['tagName', state.element.replace('/', ''), continuesName()]];
    case 'tag':
    case 'attribute':
    case 'afterAttribute': {
      const follower = next().some((text) => /^\s*=/.test(text)) ? 'value' : continuesName() ? 'name' : 'end';
      return [['attributes', state.mode === 'attribute' ? state.attribute : '', follower]];
    }
    case 'beforeValue':
      return stepsAt(enterValue(state, ''), entities, next);
    case 'value':
      return stepsInValue(state, entities, next);
    case 'content': {
      if (state.inner) return stepsInCode(state);
      const name = /^<\/?(.*)/.exec(state.tail)?.[1];
      return name === undefined ? [asText] : [asText, ['tagName', name, continuesName()]];
    }
  }
}

/** What may follow within a URL, as far as it can matter to its scheme. */
export function urlEndings(next: Next): string[] {
  return [...new Set(next().map((text) => /^[\w\s/+.-]{0,40}[:;,]/.exec(decodeReferences(text))?.[0] ?? ''))];
}

function stepsInValue(state: Html, entities: Entities, next: Next): Step[] {
  const { inner } = state;
  const bounds: Step[] = state.quote === '' ? ['unquoted'] : [];
  if (!inner) return [['entities', entities], ...bounds];
  if (inner.language === 'url') return [['entities', entities], ['url', inner.start, urlEndings(next)], ...bounds];

  // The browser decodes the value before it reads it as code, so no entity in the data may be spared.
  const exact: Step = ['entities', { ...entities, spare: '' }];
  const code =
    inner.language === 'html' ? stepsAt(inner, entities, () => next().map(decodeReferences)) : stepsInCode(state);
  return [...code, exact, ...bounds, ...(state.tail === '&' ? (['afterAmpersand'] as const) : [])];
}

function stepsInCode({ inner, tail }: Html): Step[] {
  if (inner?.language === 'style') return [STYLE_STEPS[inner.mode]];
  const { mode, inUrl } = inner as Script;
  const steps = [SCRIPT_STEPS[mode]];
  if (mode === 'code' && tail === '-') steps.push('scriptAfterMinus');
  if (mode !== 'code' && tail.startsWith('<')) steps.push('scriptAfterAngle');
  if (inUrl) steps.push('scriptInUrl');
  return steps;
}
