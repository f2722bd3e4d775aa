import { CDATA, type Context, enterValue, XML } from '../html/context.js';
import { isMarkup, type ScriptContext } from '../html/script.js';
import type { StyleContext } from '../html/style.js';
import { decodeReferences } from './character-references.js';
import type { Entities } from './entities.js';
import type { Step } from './steps.js';
import type { Follower } from './tag.js';

/** What follows a value. Each is worked out only if it is asked for. */
export interface Ahead {
  /** The start of each text that may follow it directly. An empty one stands for another value, or for the unknown. */
  starts(this: void): readonly string[];
  /** Some way of the text that follows it, with `0` for each further value. */
  text(this: void): string;
}

type Next = Ahead['starts'];

const SCRIPT_STEPS: Record<Exclude<ScriptContext['mode'], 'code' | "jsx'" | 'jsx"'>, Step> = {
  "'": 'scriptString',
  '"': 'scriptString',
  '`': 'scriptString',
  pattern: 'scriptPattern',
  class: 'scriptWords',
  '//': 'scriptWords',
  '/*': 'scriptWords',
  unknown: 'unknownContext',
  jsxTag: 'scriptName',
  jsxText: 'jsxText',
};

const STYLE_STEPS: Record<StyleContext['mode'], Step> = {
  code: 'styleValue',
  "'": 'styleString',
  '"': 'styleString',
  '/*': 'styleString',
  'url(': 'styleUrl',
};

/** How a value is escaped in a context, from the innermost language outwards. */
export function stepsAt(context: Context, entities: Entities, ahead: Ahead): Step[] {
  if (context.foreign !== XML) return stepsInHtml(context, entities, ahead);
  if (context.mode === 'comment') return ['xmlText', ['entities', exactly(entities)], 'xmlComment'];
  // XML knows few entities by name, so none in the data may be left as it is.
  if (context.element !== CDATA) return afterXmlText(stepsInHtml(context, exactly(entities), ahead));
  const steps = afterXmlText(stepsInHtml(context.inner as Context, entities, ahead));
  return ahead.starts().some((text) => /^\]?(?:>|$)/.test(text)) ? [...steps, 'beforeCdataEnd'] : steps;
}

/** What an unquoted attribute gets for a value that is empty, given what follows. Nothing if the value goes on. */
export function fillerBefore(next: readonly string[]): string {
  if (next.every((text) => /^(?!\/>)[^\s>"']/.test(text))) return '';
  // Where the value may go on, quotes would make an attribute of the rest.
  return next.every((text) => /^(?:\s|\/?>)/.test(text)) ? '""' : '&#32;';
}

function afterXmlText(steps: Step[]): Step[] {
  const start = steps[0]?.[0] === 'scriptCode' ? 1 : 0;
  return steps.toSpliced(start, 0, 'xmlText');
}

function exactly(entities: Entities): Entities {
  return { ...entities, spare: '' };
}

function stepsInHtml(context: Context, entities: Entities, ahead: Ahead): Step[] {
  const next = ahead.starts;
  const asText: Step = ['entities', entities];
  const continuesName = (): boolean => next().some((text) => /^(?:[a-z:]|$)/i.test(text));
  switch (context.mode) {
    case 'text':
    case 'declaration':
      return [asText];
    case 'comment':
      return next().some((text) => /^-?!?(?:>|$)/.test(text)) ? [asText, 'beforeCommentEnd'] : [asText];
    case 'open':
    case 'element': {
      const before = context.element.replace('/', '');
      const endsName = before !== '' && next().every((text) => /^(?:[\s/>]|$)/.test(text));
      return endsName
        ? [['nameOrAttributes', entities, before, continuesName(), followerOf(next)]]
        : [asText, ['tagName', before, continuesName()]];
    }
    case 'tag':
    case 'attribute':
    case 'afterAttribute':
      return [['attributes', context.element, context.mode === 'attribute' ? context.attribute : '', followerOf(next)]];
    case 'beforeValue':
      return stepsInHtml(enterValue(context, ''), entities, ahead);
    case 'value':
      return stepsInValue(context, entities, ahead);
    case 'content': {
      if (context.inner) return stepsInCode(context, entities, ahead);
      const name = /^<\/?(.*)/.exec(context.tail)?.[1];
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

function stepsInValue(context: Context, entities: Entities, ahead: Ahead): Step[] {
  const { inner } = context;
  const asText: Step = ['entities', entities];
  const bounds: Step[] = context.quote === '' ? ['unquoted'] : [];
  if (inner?.language === 'url')
    return [asText, ['url', inner.start, urlEndings(ahead.starts), inner.isMedia], ...bounds];
  // Outside its strings, a directive's code is the author's affair: `x-data="{ open: {{ flag }} }"`.
  if (!inner || (inner.language === 'script' && inner.kind === 'directive' && inner.mode === 'code'))
    return [asText, ...bounds];

  // The browser decodes the value before it reads it as code, so every `&` in the data must be escaped.
  const decoded: Ahead = {
    starts: () => ahead.starts().map(decodeReferences),
    text: () => decodeReferences(ahead.text().split(context.quote || /[\s>]/, 1)[0]!),
  };
  let code: Step[];
  if (inner.language === 'html') code = stepsInHtml(inner, entities, decoded);
  else if (inner.language === 'data') code = [...stepsInHtml(inner.document, entities, decoded), 'dataUrl'];
  else code = stepsInCode(context, entities, decoded);
  return [
    ...code,
    ['entities', exactly(entities)],
    ...bounds,
    ...(context.tail === '&' ? (['afterAmpersand'] as const) : []),
  ];
}

function stepsInCode({ inner, tail }: Context, entities: Entities, ahead: Ahead): Step[] {
  const isAfterAngle = tail.startsWith('<');
  if (inner?.language === 'style')
    return isAfterAngle ? [STYLE_STEPS[inner.mode], 'styleAfterAngle'] : [STYLE_STEPS[inner.mode]];
  const script = inner as ScriptContext;
  const steps = stepsInScript(script, entities, () => ahead.text().split(/<\/script/i, 1)[0]!);
  if (steps[0]![0] !== 'scriptCode' && isAfterAngle) steps.push('scriptAfterAngle');
  else if (script.mode === 'code' && tail.endsWith('-')) steps.push('scriptAfterMinus');
  if (script.inUrl) steps.push('scriptInUrl');
  return steps;
}

function stepsInScript(script: ScriptContext, entities: Entities, ahead: () => string): Step[] {
  const { mode } = script;
  if (script.inName) return ['scriptName'];
  if (mode === 'code') return [['scriptCode', script.kind === 'json', isMarkup(script, ahead) ? entities : null]];
  if (mode === "jsx'" || mode === 'jsx"') return [['entities', exactly(entities)]];
  const step = SCRIPT_STEPS[mode];
  const needsEntities = mode === 'jsxText' || (step === 'scriptString' && isMarkup(script, ahead));
  return needsEntities ? [['entities', entities], step] : [step];
}
