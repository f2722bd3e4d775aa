import { TemplateError } from '../../common/errors.js';
import type { Entry } from '../oli/entries.js';
import type { Identifier, Statement, Text } from '../oli/tree.js';

/** From the first word of each key that is no element to the pattern of the rest, and how that is written. */
const FORMS = {
  include: [/^$/, 'include: name'],
  require: [/^$/, 'require: name'],
  layout: [/^$/, 'layout: name'],
  yield: [/^$/, 'yield: slot'],
  contentFor: [/^(\S+)$/, 'contentFor slot:'],
  mixin: [/^([\w.-]+)$/, 'mixin name:'],
  each: [/^([\w$-]+) in (\S+)$/, 'each item in list:'],
  if: [/^(\S+)$/, 'if name:'],
  else: [/^(?:if (\S+))?$/, 'else:'],
} satisfies Record<string, [RegExp, string]>;

/** A key that is no element. */
export interface Directive {
  readonly word: keyof typeof FORMS;
  /** The names that follow the word. */
  readonly names: readonly (string | undefined)[];
}

/** The directive that an entry's key spells, if any. A quoted key is always an element. */
export function directiveOf({ key, operator, at }: Entry): Directive | undefined {
  if (key.type !== 'Identifier' || operator === '=') return undefined;
  const [first = '', ...rest] = key.name.split(/\s+/);
  if (!Object.hasOwn(FORMS, first)) return undefined;
  const word = first as Directive['word'];
  const [pattern, usage] = FORMS[word];
  const match = pattern.exec(rest.join(' '));
  if (match) return { word, names: match.slice(1) };
  throw new TemplateError('SYNTAX', `"${key.name}" must have the form "${usage}"`, at);
}

/** Whether a node is text without quotes, the only kind that can be more than text. */
export function isUnquoted(node: Statement | Identifier): node is Text {
  return node.type === 'StringLiteral' && !/^["']/.test(node.raw);
}

/** The mixin that a key or a text calls, if it is `+name`. */
export function calleeIn(node: Statement | Identifier): string | undefined {
  const spelling = node.type === 'Identifier' ? node.name : isUnquoted(node) ? node.raw.trim() : '';
  if (/^\+[a-z_][\w.-]*\s*\(.*\)$/i.test(spelling)) {
    const reason = `cannot read the arguments of ${spelling.split('(', 1)[0]!.trim()}: put all but plain words in quotes`;
    throw new TemplateError('SYNTAX', reason, node.at);
  }
  return /^\+([\w.-]+)$/.exec(spelling)?.[1];
}
