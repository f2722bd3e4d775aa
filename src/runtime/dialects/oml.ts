// How data becomes the content and the attributes of OML's elements.

import { MAX_DEPTH, tooDeep } from '../../common/limits.js';
import { kindOf, ownProperty } from '../../common/values.js';
import { entityEscaper, HTML_ENTITIES } from '../escape/entities.js';
import { Markup, SafeString } from '../output/safe.js';
import type { Frame } from '../render/frame.js';
import { defined, isTextual } from './kit/references.js';

/** How data that describes elements is written. */
interface Manner {
  /** One level of indentation, or null to write no line breaks. */
  readonly step: string | null;
  /** The elements that are self-closed. */
  readonly voids: readonly string[];
}

const escape = entityEscaper(HTML_ENTITIES);

/** Counts one more level of something that calls itself. */
export function deeper(depth: number, name: string): number {
  if (depth >= MAX_DEPTH) throw tooDeep('calls', [name, name]);
  return depth + 1;
}

/**
 * What to print for data that is content. Booleans and null give the empty string, and a list gives its items.
 *
 * @param escapes whether the result will be escaped, which the safe items of a list must be spared
 */
export function contentOf(value: unknown, name: string, separator: string, escapes: boolean): unknown {
  return typeof value === 'string' || typeof value === 'number' ? value : otherContent(value, name, separator, escapes);
}

/** What to print for data that is an attribute's value: `false` for no attribute, the empty string for its name alone. */
export function attributeOf(value: unknown, name: string): unknown {
  if (typeof value === 'string') return value;
  if (isTextual(defined(value, name))) return value ?? '';
  const words = Array.isArray(value)
    ? flatten(value, name).map((item) => (isLeftOut(item) ? '' : String(attributeOf(item, name))))
    : [
        pairsOf(value, name)
          .map(([key, item]) => `${key}: ${String(item)}`)
          .join('; '),
      ];
  return words.filter((word) => word !== '').join(' ');
}

/** The keys of an object that is an attribute's value, each with its text. Other values have none. */
export function pairsOf(value: unknown, name: string): [key: string, text: unknown][] {
  if (isTextual(value) || Array.isArray(value)) return [];
  if (typeof value === 'function') throw new TypeError(`${name} is a function, which cannot be an attribute's value`);
  const pairs = Object.entries(value as object).filter(([, item]) => !isLeftOut(item));
  return pairs.map(([key, item]) => {
    if (flatten([item], name).every(isTextual)) return [key, attributeOf(item, name)];
    throw new TypeError(`${name}.${key} is ${kindOf(item)}, which cannot stand in an attribute's value`);
  });
}

/** Whether data describes elements: it is an object, or a list with one in it. */
export function holdsElements(value: unknown): boolean {
  if (typeof value !== 'object' || isTextual(value)) return false;
  return !Array.isArray(value) || flatten(value, 'the list').some(holdsElements);
}

/** The items of a list of objects, for each of which the element that holds it is repeated. */
export function rowsOf(value: unknown): readonly unknown[] | undefined {
  return Array.isArray(value) && holdsElements(value) ? value : undefined;
}

/**
 * The HTML of data whose keys are elements, with nothing escaped. A value of the form `{ $$attributes, $$body }` gives
 * its element attributes.
 *
 * @param indent that of the line on which it starts
 */
export function elementsOf(value: unknown, name: string, indent: string, manner: Manner, depth = 0): string {
  const { step, voids } = manner;
  const line = (text: string): string => (step === null ? '' : `\n${text}`);
  const inner = indent + (step ?? '');
  const element = (key: string, described: unknown): string => {
    const listed = ownProperty(described, '$$attributes') as object | undefined;
    const body = listed ? ownProperty(described, '$$body') : described;
    const [tag, start] = startOf(key, listed, name);
    if ((body === null && !listed) || voids.includes(tag)) return `${start}/>`;
    if (!holdsElements(body)) return `${start}>${String(contentOf(body ?? '', `${name}.${key}`, ' ', false))}</${tag}>`;
    return `${start}>${line(inner)}${elementsOf(body, name, inner, manner, deeper(depth, name))}${line(indent)}</${tag}>`;
  };
  const parts = flatten([value], name).flatMap((item) =>
    holdsElements(item)
      ? Object.entries(item as object).flatMap(([tag, body]) =>
          (rowsOf(body) ?? [body]).map((row) => element(tag, row)),
        )
      : String(contentOf(item ?? '', name, ' ', false)),
  );
  return parts.filter((part) => part !== '').join(line(indent));
}

/** The tag that a key such as `p.note@first` names, and its start tag up to the `>`. */
function startOf(key: string, listed: object | undefined, name: string): [tag: string, start: string] {
  const [selector, ...ids] = key.split('@');
  const [first, ...classes] = selector!.split('.');
  const tag = first || 'div';
  let start = `<${tag}`;
  const all = {
    ...(classes.length > 0 && { class: classes }),
    ...(ids.length > 0 && { id: ids.join('@') }),
    ...listed,
  };
  for (const [attribute, given] of Object.entries(all)) {
    const value = attributeOf(given, name);
    if (value !== false) start += value === '' ? ` ${attribute}` : ` ${attribute}="${String(value)}"`;
  }
  return [tag, start];
}

function otherContent(value: unknown, name: string, separator: string, escapes: boolean): unknown {
  if (defined(value, name) === null || typeof value === 'boolean') return '';
  if (isTextual(value)) return value;
  if (!Array.isArray(value)) throw new TypeError(`${name} is ${kindOf(value)}, which cannot be content`);
  const items = flatten(value, name)
    .map((item) => contentOf(item ?? '', `an item of ${name}`, separator, escapes))
    .filter((item) => item !== '');
  if (!escapes || !items.some((item) => item instanceof SafeString)) return items.join(separator);
  return new Markup(
    items.map((item) => (item instanceof SafeString ? item.html : escape(String(item)))).join(separator),
  );
}

function flatten(list: readonly unknown[], name: string, depth = 0): unknown[] {
  return list.flatMap((item) => (Array.isArray(item) ? flatten(item, name, deeper(depth, name)) : [item]));
}

function isLeftOut(value: unknown): boolean {
  return value === undefined || value === null || value === false || value === '';
}

/** In pretty output, while a view includes another: the indentation of the line on which that one starts. */
export const INDENTS = new WeakMap<Frame, string | undefined>();

/** Sets the indentation for the view that a frame includes next, or clears it. */
export function setIndent(frame: Frame, indent: string | undefined): void {
  INDENTS.set(frame, indent);
}

/** The indentation that the view which includes this one has set, if any. */
export function indentAround({ parent }: Frame): string | undefined {
  return parent && INDENTS.get(parent);
}
