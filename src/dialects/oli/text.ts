import type { Name, Operator, Reference, Text } from './tree.js';

/** The characters of names, for use between the brackets of a pattern. */
export const NAME_CHARACTERS = String.raw`A-Za-z0-9\-_^.$@?%+;€ºç`;

/** The pattern of a reference. Whichever group matches is the name. */
export const REFERENCE = String.raw`\*(?:([${NAME_CHARACTERS}]+)|\{([${NAME_CHARACTERS} \t]+)\}|"([^"*\n\r]+)"|'([^'*\n\r]+)')`;

/** A stretch of text, or a reference in it. */
export type Part = string | Reference;

const REFERENCES = new RegExp(REFERENCE, 'g');
const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/;

/** The name in a match of `REFERENCE`. */
export function nameIn(match: RegExpExecArray): string {
  return (match[1] ?? match[2] ?? match[3] ?? match[4]!).trim();
}

/** A name as it is spelt, with no reference resolved. */
export function spellingOf(name: Name | Reference): string {
  return name.type === 'StringLiteral' ? name.value : name.name;
}

/** Cuts a name or a text at its references. No part is empty. */
export function partsOf(node: Name | Reference): Part[] {
  if (node.type === 'ReferenceExpression') return [node];
  const value = spellingOf(node);
  if (node.type === 'Identifier' || !node.template) return value === '' ? [] : [value];

  const parts: Part[] = [];
  let done = 0;
  let inRaw = -1;
  for (const match of value.matchAll(REFERENCES)) {
    // Decoding has moved the characters, but the stars come in the same order.
    const before = value.slice(done, match.index);
    for (let stars = before.split('*').length; stars > 0; stars--) inRaw = node.raw.indexOf('*', inRaw + 1);
    const offset = node.at.offset + Math.max(0, inRaw);
    const at = { source: node.at.source, offset };
    parts.push(before, { type: 'ReferenceExpression', name: nameIn(match), at, end: offset + match[0].length });
    done = match.index + match[0].length;
  }
  return [...parts, value.slice(done)].filter((part) => part !== '');
}

/** The parts of raw text, folded or freed of its indentation as its operator asks. */
export function rawPartsOf(text: Text, operator: Operator | undefined): Part[] {
  const indentation = new RegExp(`^\\s{0,${(text.startColumn ?? 1) + 1}}`);
  const unindent = (part: string): string =>
    part
      .split(LINE_BREAK)
      .map((line, index, lines) => (index < lines.length - 1 ? line.trimEnd() : line))
      .map((line, index) => (index > 0 ? line.replace(indentation, '') : line))
      .join('\n');
  const layOut = operator === ':-' ? (part: string): string => part.replace(/\s+/g, ' ') : unindent;
  return partsOf(text).map((part) => (typeof part === 'string' ? layOut(part) : part));
}
