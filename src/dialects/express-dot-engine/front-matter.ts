import type * as Yaml from 'yaml';
import { located, TemplateError } from '../../common/errors.js';
import { isPlain } from '../../common/values.js';
import { type Files, type Location, quote, type Snippet } from '../../dialect.js';
import { objectCode } from '../kit/data-code.js';

const FENCE = '---';

/** The YAML with which a view starts. */
export interface FrontMatter {
  /** Code for an object of its keys. */
  readonly code: string;
  /** The layout that it names. */
  readonly layout: { readonly name: string; readonly at: Location } | undefined;
  /** The offset after its second fence. */
  readonly end: number;
}

/** A view's front matter, if it has any. As in the original, the next `---` ends it, wherever that stands. */
export function readFrontMatter(source: Snippet, files: Files): FrontMatter | undefined {
  const close = source.text.startsWith(FENCE) ? source.text.indexOf(FENCE, FENCE.length + 1) : -1;
  if (close === -1) return undefined;
  const inside = source.slice(FENCE.length, close);
  const yaml = located(source.at, () => files.library('yaml', 'front matter')) as typeof Yaml;
  const document = yaml.parseDocument(inside.text, { merge: true, customTags: ['timestamp'], prettyErrors: false });
  const fault = document.errors.at(0) ?? document.warnings.at(0);
  if (fault)
    throw new TemplateError(
      'SYNTAX',
      `the front matter is not valid YAML: ${fault.message}`,
      inside.locate(fault.pos[0]),
      fault,
    );

  const values: unknown = document.toJS();
  if (!isPlain(values)) return undefined;
  const name = Object.hasOwn(values, 'layout') && values.layout;
  const at = inside.locate((document.get('layout', true) as Yaml.Node | undefined)?.range?.[0] ?? 0)!;
  if (name && typeof name !== 'string') throw new TemplateError('SYNTAX', `"layout" must be a file's name`, at);
  return { code: codeOf(values), layout: name ? { name: name as string, at } : undefined, end: close + FENCE.length };
}

/** YAML has dates, and numbers that JSON lacks. */
function codeOf(value: unknown): string {
  if (value instanceof Date) return `new Date(${value.getTime()})`;
  if (Array.isArray(value)) return `[${value.map(codeOf).join(', ')}]`;
  if (isPlain(value)) return objectCode(Object.entries(value).map(([key, item]) => [key, codeOf(item)]));
  return typeof value === 'number' ? String(value) : quote(value);
}
