import type { Entities } from './entities.js';
import type { Step } from './steps.js';
import { decodeReferences } from './character-references.js';
import type { Follower } from './tag.js';
import { enterValue, type Context } from '../html/context.js';
import type { ScriptContext } from '../html/script.js';
import type { StyleContext } from '../html/style.js';

/** The starts of all that may follow a value. An empty one stands for another value, or for the unknown. */
export type Next = () => readonly string[];

const SCRIPT_STEPS: Record<ScriptContext['mode'], Step> = {
  code: 'scriptValue',
  "'": 'scriptString',
  '"': 'scriptString',
  '`': 'scriptString',
  pattern: 'scriptPattern',
  class: 'scriptWords',
  '//': 'scriptWords',
  '/*': 'scriptWords',
};

const STYLE_STEPS: Record<StyleContext['mode'], Step> = {
  code: 'styleValue',
  "'": 'styleString',
  '"': 'styleString',
  '/*': 'styleString',
  'url(': 'styleUrl',
};

/** How a value is escaped at some point, from the innermost language outwards. */
export function stepsAt(state: Context, entities: Entities, next: Next): Step[] {
  const asText: Step = ['entities', entities];
  const continuesName = (): boolean => next().some((text) => /^(?:[a-z:]|$)/i.test(text));
  switch (state.mode) {
    case 'text':
    case 'declaration':
      return [asText];
    case 'comment':
      return next().some((text) => /^-?!?(?:>|$)/.test(text)) ? [asText, 'beforeCommentEnd'] : [asText];
    case 'open':
    case 'element': {
      const before = state.element.replace('/', '');
      const endsName = before !== '' && next().every((text) => /^(?:[\s/>]|$)/.test(text));
      return endsName
        ? [['nameOrAttributes', entities, before, continuesName(), followerOf(next)]]
        : [asText, ['tagName', before, continuesName()]];
    }
    case 'tag':
    case 'attribute':
    case 'afterAttribute':
      return [['attributes', state.element, state.mode === 'attribute' ? state.attribute : '', followerOf(next)]];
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

function followerOf(next: Next): Follower {
  if (next().some((text) => /^\s*=/.test(text))) return 'value';
  return next().every((text) => /^[\t\n\f\r />]/.test(text)) ? 'end' : 'name';
}

function stepsInValue(state: Context, entities: Entities, next: Next): Step[] {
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

function stepsInCode({ inner, tail }: Context): Step[] {
  const isAfterAngle = tail.startsWith('<');
  if (inner?.language === 'style')
    return isAfterAngle ? [STYLE_STEPS[inner.mode], 'styleAfterAngle'] : [STYLE_STEPS[inner.mode]];
  const { mode, inName, inUrl } = inner as ScriptContext;
  const steps = [inName ? 'scriptName' : SCRIPT_STEPS[mode]];
  if (steps[0] !== 'scriptValue' && isAfterAngle) steps.push('scriptAfterAngle');
  else if (mode === 'code' && tail.endsWith('-')) steps.push('scriptAfterMinus');
  if (inUrl) steps.push('scriptInUrl');
  return steps;
}
