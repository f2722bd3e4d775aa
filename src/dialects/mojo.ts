import {
  between,
  Builder,
  code,
  type Dialect,
  js,
  matching,
  neverClosed,
  type Node,
  option,
  program,
  type Rule,
  scan,
  type Snippet,
  text,
} from '../dialect.js';
import { namedBlock, variableName, withoutSemicolon } from './kit/code.js';
import { printStyle } from './kit/printing.js';

/** The options of the dialect `mojo`. */
export interface MojoOptions {
  /** Replaces the escaping of `<%= … %>`. It is given the value as it is. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- an escaper may declare any type of value
  escape: ((value: any) => unknown) | undefined;
  /** Accepted as in the original. Errors name the view's file instead. */
  name: string | undefined;
}

const LINE_START = String.raw`(?<![^\n])[^\S\n]*`;
const PARAMETERS = String.raw`(?:[^\S\n]*(\((?:(?!<\{)[^}\n])*\)))?`;

const PERCENT_LINE = matching(new RegExp(`(${LINE_START}%)%`));
const OUTPUT_LINE = matching(new RegExp(`${LINE_START}%(==?)([^\n]*)`));
const CODE_LINE = matching(new RegExp(`${LINE_START}%(#?)([^\n]*)\n?`));
const PERCENT_TAG = matching(/(<%)%/);
/** Elsewhere than at the very end of a line, `=%>` is a plain `%>`. */
const TAG = between(/<%(==?|#|)/, /(=)%>(?:\n|$)|=?%>/);
const UNCLOSED_TAG = matching('<%');
const BLOCK_START = matching(new RegExp(String.raw`<\{(\w+)${PARAMETERS}\}>\n?`));
const BLOCK_END = matching(/<\{\/\w+\}>\n?/);
const QUOTED_BLOCK = matching(new RegExp(String.raw`<\{\{(\/?\w+)${PARAMETERS}\}\}>`));

/** @mojojs/template. Here `<%=` escapes, and `<%==` does not. */
export const mojo: Dialect<MojoOptions> = {
  name: 'mojo',
  extensions: ['.tmpl', '.html.tmpl'],
  options: { escape: option.function(undefined), name: option.string(undefined) },

  parse(source, { escape }, { unit }) {
    const builder = new Builder();
    const escaper = escape ? unit.value(escape, 'the option "escape"', source.at) : null;
    const escaping = printStyle('escaping', { prefer: 'toString', escaper });
    const raw = printStyle('raw');

    const read = (sigil: Snippet, inside: Snippet): void => {
      if (sigil.text === '') builder.code(inside);
      // A comment leaves a node, so that trimming after it keeps the blanks before it.
      else if (sigil.text === '#') builder.nodes.push(text('', sigil.at));
      else builder.output(withoutSemicolon(inside), sigil.text === '=' ? escaping : raw);
    };
    /** Drops the white space that stands just before a tag on its line. */
    const outdent = (): void => {
      const last = builder.nodes.at(-1);
      if (last?.type !== 'text') return;
      const kept = Math.max(last.text.trimEnd().length, last.text.lastIndexOf('\n') + 1);
      builder.nodes.splice(-1, 1, text(last.text.slice(0, kept), last.at));
    };

    const rules: Rule[] = [
      [PERCENT_LINE, (_, kept) => builder.text(kept)],
      [OUTPUT_LINE, (_, sigil, inside) => read(sigil, inside)],
      [CODE_LINE, (_, sigil, inside) => read(sigil, inside)],
      [PERCENT_TAG, (_, kept) => builder.text(kept)],
      [
        TAG,
        (_, sigil, inside, trims) => {
          if (trims.text && !inside.text.includes('\n')) outdent();
          read(sigil, inside);
        },
      ],
      [UNCLOSED_TAG, neverClosed],
      [
        BLOCK_START,
        (tag, name, parameters) => {
          outdent();
          const head = js`const ${variableName(name)} = ${namedBlock(name.text, 'promise')}`;
          builder.open('block', tag, js`${head}${parameters.text ? parameters : '()'} => {`, '});');
        },
      ],
      [
        BLOCK_END,
        (tag) => {
          outdent();
          builder.close('block', tag);
        },
      ],
      [QUOTED_BLOCK, ({ at }, name, parameters) => builder.nodes.push(text(`<{${name.text}${parameters.text}}>`, at))],
    ];
    scan(source.replace(/\r\n/g, '\n'), rules, builder.text);
    return builder.finish(program(asStatements(builder.nodes), { bareNames: true, awaits: true }));
  },
};

/**
 * Each value and each line of text is a statement here. They are kept apart where that shows: an `if` or a loop without
 * braces governs only the first, and what a `try` has printed stays when a later value throws.
 */
function asStatements(nodes: readonly Node[]): Node[] {
  const tries = nodes.some((node) => node.type === 'code' && /\btry\b/.test(node.code.text));
  let governs = false;
  return nodes.flatMap((node) => {
    if (node.type === 'code') governs = !/[;{}]$/.test(node.code.text.trimEnd());
    if (node.type === 'output' && tries && !governs) return [code('', node.at), node];
    if (node.type === 'code' || !governs || (node.type === 'text' && node.text === '')) return [node];
    governs = false;
    const end = code('', node.at);
    const cut = node.type === 'text' ? node.text.indexOf('\n') + 1 : 0;
    if (node.type !== 'text' || cut === 0) return [node, end];
    return [text(node.text.slice(0, cut), node.at), end, text(node.text.slice(cut), node.at)];
  });
}
