import { TemplateError } from '../../common/errors.js';
import { isRecord } from '../../common/options.js';
import { option, type OptionTable, type Snippet } from '../../dialect.js';
import { isIdentifier, isParameterList } from '../kit/javascript.js';

/** What a custom tag's `replace` has as `this`. */
export interface ZokugunTagContext {
  /** What goes around code to print its value: `start` and `end` raw, the other two escaped. */
  readonly cse: { start: string; end: string; startencode: string; endencode: string };
  /** Takes the backslashes from `\'` and `\\` again, and turns breaks and tabs into spaces. */
  unescape(code: string): string;
  /** A counter for making unique names. It is 0 at the start of each template. */
  sid: number;
  /** Set it to put the function `escape` in the template's scope. */
  useEscape?: boolean;
}

/** A custom tag. It sees source with a backslash before each `'` and `\`, and its result lands within `out+='…'`. */
export interface ZokugunTag {
  regex: RegExp;
  replace(this: ZokugunTagContext, match: string, ...groups: string[]): string;
}

/** The options of the dialect `zokugun`. */
export interface ZokugunOptions {
  /** The name of the data, or the names of several of its keys with commas between them. Default `it`. */
  varnames: string;
  /** Whether indentation and runs of white space are dropped from the text. Default `true`. */
  strip: boolean;
  /** More tags, or others in place of the built-in ones. All are applied in the order of their names. */
  tags: Record<string, ZokugunTag>;
  /** Replaces the escaping of `{{! … }}`. It is given the value as it is. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- an escaper may declare any type of value
  escape: ((value: any) => unknown) | undefined;
  /** Replaces the `unescape` that custom tags are given. */
  unescape: ((code: string) => string) | undefined;
  /** Values that every template sees by name. */
  variables: Record<string, unknown>;
  /** The same, but written into the template as source, so each render has copies and functions lose their closures. */
  inlineVariables: Record<string, unknown>;
  /** Accepted as in the original, where it only shapes the generated code. */
  append: boolean;
  /** Accepted as in the original, where it only shapes the generated code. */
  allowsCurrying: boolean;
}

/** Whether a value can be a custom tag. */
export function isCustomTag(tag: unknown): tag is ZokugunTag {
  return isRecord(tag) && tag.regex instanceof RegExp && typeof tag.replace === 'function';
}

const namedValues = option.of({}, 'an object whose keys can name variables', (values) => {
  return isRecord(values) && Object.keys(values).every(isIdentifier);
});

export const ZOKUGUN_OPTIONS: OptionTable<ZokugunOptions> = {
  varnames: option.of('it', 'a list of parameters', isParameterList),
  strip: option.boolean(true),
  tags: option.of({}, 'an object of tags, each with a regex and a replace function', (tags) => {
    return isRecord(tags) && Object.values(tags).every(isCustomTag);
  }),
  escape: option.function(undefined),
  unescape: option.function(undefined),
  variables: namedValues,
  inlineVariables: namedValues,
  append: option.boolean(true),
  allowsCurrying: option.boolean(true),
};

/** Applies a first line such as `{{}} strip:false varnames:a,b`, and gives the source without it. */
export function readOptionsLine(source: Snippet, given: ZokugunOptions): [Snippet, ZokugunOptions] {
  const [line = ''] = /^\{\{\}\} [^\n]*\n?/.exec(source.text) ?? [];
  const options = { ...given };
  for (const { 1: name, 2: value, index } of line.matchAll(/(?<=\s)(strip|varnames):(\S*)/g)) {
    if (name === 'strip') {
      if (value === 'true' || value === 'false') options.strip = value === 'true';
    } else if (isParameterList(value)) {
      options.varnames = value;
    } else {
      throw new TemplateError('SYNTAX', 'varnames must be names with commas between them', source.locate(index));
    }
  }
  return [source.slice(line.length), options];
}
