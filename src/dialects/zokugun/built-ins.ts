import {
  badTag,
  between,
  Builder,
  js,
  matching,
  type Piece,
  type PrintStyle,
  type Shape,
  type Snippet,
  type Tag,
  type Unit,
} from '../../dialect.js';
import { namedBlock, oneLine, variableName } from '../kit/code.js';
import { isExpression } from '../kit/javascript.js';
import {
  countedLoop,
  elseCode,
  itemCode,
  LOOP_END,
  type LoopParts,
  RAW,
  readConditional,
  withLoopParts,
} from '../kit/sigil-tags.js';
import type { Draft } from './draft.js';
import { rangeLoop, rangeParts } from './range.js';

/** What a built-in tag does: it prints its one part in a format, or a function reads it. */
export type Meaning = PrintStyle | ((tag: Tag, ...parts: Snippet[]) => void);

/** The pass of a built-in tag over a template. */
export type BuiltIn = (reading: Reading) => void;

const PARTIAL_END = '});';

/** `for…in` also lists what was added to `Object.prototype`, which is no data of the view's. */
const IS_FOREIGN_KEY = '(object, key) => key in Object.prototype && !Object.hasOwn(object, key)';

const STRAYS = { list: LOOP_END, object: LOOP_END, partial: PARTIAL_END };

/** One template while it is read. */
export class Reading {
  readonly builder = new Builder(STRAYS);
  /** Whether a tag escapes, which puts the function `escape` in scope. */
  escapes = false;
  /** By kind of block, the error for the first opener that was left as text because it has the wrong form. */
  private readonly misspelt = new Map<string, () => Error>();

  constructor(
    readonly draft: Draft<Meaning>,
    readonly unit: Unit,
    readonly escaping: PrintStyle,
  ) {}

  /** Leaves an opener as text. If its closer turns up, this is the tag to blame. */
  reject(kind: string, tag: Tag, form: string): undefined {
    if (!this.misspelt.has(kind)) this.misspelt.set(kind, () => badTag(tag, `is not of the form ${form}`));
    return undefined;
  }

  /** Closes a block. */
  close(kind: string, tag: Tag, closing?: Piece): void {
    const blame = this.misspelt.get(kind);
    if (blame && this.builder.blocks.at(-1)?.kind !== kind) throw blame();
    this.builder.close(kind, tag, closing);
  }
}

const LOOP_NAMES = /:\s*(?:([\w$]+)\s*)?(?::\s*([\w$]+)\s*)?$/;
const PARTIAL_HEAD = /^([^(]+)(\([^]*\))?$/;
const LAST_NAME = /:\s*([\w$]+)$/;

/** The built-in tags. They and the custom ones are applied in the order of their names. */
export const BUILT_INS: Readonly<Record<string, BuiltIn>> = {
  block_close: ({ draft, builder }) =>
    draft.take(between('{{\\\\', '}}'), () => (tag, tail) => {
      builder.close('block', tag, '}');
      if (tail.text.trim()) builder.code(js`${oneLine(tail.trim())};`);
    }),

  block_open: ({ draft, builder }) =>
    draft.take(between('{{/', '}}', 1), () => (tag, head) => {
      builder.open('block', tag, js`${oneLine(head.trim())} {`);
    }),

  comment: ({ draft }) => draft.rewrite(between('{{--', '--}}', 1), () => ''),

  conditional: ({ draft, builder }) =>
    draft.take(between(/\{\{\?(\?)?/, '}}'), () => (tag, elseMark, test) => {
      const continuesBlock = elseMark.text && builder.blocks.at(-1)?.kind === 'block';
      if (continuesBlock) builder.add(tag, elseCode(oneLine(test.trim())));
      else readConditional(builder, tag, elseMark, test);
    }),

  encode: (reading) =>
    reading.draft.take(between('{{!', '}}', 1), () => {
      reading.escapes = true;
      return reading.escaping;
    }),

  evaluate: ({ draft, builder }) =>
    draft.take(between('{{|', '|}}', 1), () => (_, code) => builder.code(oneLine(code))),

  function: (reading) =>
    blocks(reading, 'partial', between('{{#', '}}'), '{{#name(parameters)}}', ({ parts: [head] }) =>
      PARTIAL_HEAD.test(head!.text.trim()) ? (tag, inside) => openPartial(reading, tag, inside.trim()) : undefined,
    ),

  interpolate: ({ draft }) => draft.take(between('{{:', '}}', 1), () => RAW),

  iterate: (reading) =>
    loops(reading, 'list', /\{\{~\s*(~)?/, '{{~list :value:index}}', (parts, mark) =>
      countedLoop(parts, reading.unit, mark !== ''),
    ),

  oiterate: (reading) =>
    loops(reading, 'object', /\{\{\.()/, '{{.object :value:key}}', ([object, value, key]) => {
      const all = reading.unit.uniqueName('object');
      const name = key.text ? variableName(key) : reading.unit.uniqueName('key');
      const skip = js`if (${reading.unit.constant(IS_FOREIGN_KEY)}(${all}, ${name})) continue;`;
      return js`var ${all} = (${object}); if (${all}) { for (var ${name} in ${all}) { ${skip} ${itemCode(value, all, name)}`;
    }),

  postiterate: (reading) =>
    chains(
      reading,
      '^',
      () => 'do {',
      (name, next) => js`} while (${name} = (${next}));`,
    ),

  preiterate: (reading) =>
    chains(
      reading,
      '%',
      (name) => js`while (${name}) {`,
      (name, next) => js`${name} = (${next}); }`,
    ),

  range_close: (reading) => reading.draft.take(matching('{{[]}}'), () => (tag) => reading.close('range', tag)),

  range_open: (reading) =>
    reading.draft.take(between(/\{\{\[(?=\s*[\w$]+[\s.])/, ']}}'), (found) =>
      rangeParts(found.parts[0]!)
        ? (tag, inside) => reading.builder.open('range', tag, rangeLoop(tag, inside, reading.unit))
        : reading.reject('range', found, '{{[name from..to :step]}}'),
    ),

  zgreat_escape({ draft }) {
    const lastCloser = draft.text.text.lastIndexOf('}}');
    draft.text = draft.text.replace(/(?<=\{\{)`/g, ({ index }) => (index < lastCloser ? '' : '`'));
  },
};

/** A pass for blocks that the same tag closes when it is empty. `opener` gives nothing for one of the wrong form. */
function blocks(
  reading: Reading,
  kind: string,
  shape: Shape,
  form: string,
  opener: (tag: Tag) => Meaning | undefined,
): void {
  reading.draft.take(shape, (found) => {
    if (/^\{\{.\s*\}\}$/.test(found.whole.text)) return (tag) => reading.close(kind, tag);
    return opener(found) ?? reading.reject(kind, found, form);
  });
}

/** A pass for loops with a value and an index. `sigil` has one group, which `code` is given. */
function loops(
  reading: Reading,
  kind: string,
  sigil: RegExp,
  form: string,
  code: (parts: LoopParts, mark: string) => Snippet,
): void {
  const open: Meaning = (tag, mark, list, value, index) =>
    reading.builder.open(kind, tag, code([oneLine(list.trim()), value, index], mark.text), LOOP_END);
  blocks(reading, kind, withLoopParts(between(sigil, '}}'), LOOP_NAMES), form, ({ whole, parts: [, list] }) =>
    list!.text.trim() && LOOP_NAMES.test(whole.text.slice(0, -2)) ? open : undefined,
  );
}

/** A pass for loops whose opener gives a variable's first value, and whose closer gives its next. */
function chains(
  { draft, builder }: Reading,
  sigil: string,
  opening: (name: Snippet) => Piece,
  closing: (name: Snippet, next: Snippet) => Piece,
): void {
  const names: Snippet[] = [];
  const read: Meaning = (tag, spaced) => {
    const inside = spaced.trim();
    const last = LAST_NAME.exec(inside.text);
    // The colon of a closer such as `{{%a ? b : c}}` starts no name.
    if (last && !(inside.text.includes('?') && isExpression(oneLine(inside)))) {
      const name = variableName(inside.slice(inside.text.length - last[1]!.length));
      names.push(name);
      builder.open(sigil, tag, js`var ${name} = (${oneLine(inside.slice(0, last.index))}); ${opening(name)}`);
    } else {
      const name = names.pop();
      if (!name) throw badTag(tag, `closes nothing. A loop opens with {{${sigil}first :name}}`);
      builder.close(sigil, tag, closing(name, oneLine(inside)));
    }
  };
  draft.take(between(`{{${sigil}`, '}}'), ({ parts: [inside] }) => (inside!.text.trim() ? read : undefined));
}

function openPartial({ builder, unit }: Reading, tag: Tag, head: Snippet): void {
  const split = head.text.includes('(') ? head.text.indexOf('(') : head.text.length;
  const [name, parameters] = [head.slice(0, split).trim(), oneLine(head.slice(split))];
  const target = /[.[]/.test(name.text) ? js`;${name}` : js`var ${variableName(name)}`;
  // Where the raw tag escapes, the partial's own markup has to get past it.
  const block = namedBlock(name.text, unit.escapes(RAW) ? 'markup' : 'text');
  builder.open('partial', tag, js`${target} = ${block}function ${parameters.text ? parameters : '()'} {`, PARTIAL_END);
}
