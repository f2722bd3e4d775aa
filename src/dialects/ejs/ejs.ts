import { badTag, Builder, type Dialect, type Entities, js, program, type Snippet, type Tag } from '../../dialect.js';
import { withoutSemicolon } from '../kit/code.js';
import { DATA, isExpression, parseExpression } from '../kit/javascript.js';
import { HTML_ENTITIES, printStyle } from '../kit/printing.js';
import { BODY_AS_TEXT, importsOf, OWN_HELPERS } from './helpers.js';
import { EJS_OPTIONS, type EjsOptions } from './options.js';
import { readTags } from './tags.js';

const ENTITIES: Entities = { table: { ...HTML_ENTITIES.table, '"': '&#34;' }, spare: '' };
const RAW = printStyle('raw', { blank: 'nullish', entities: ENTITIES });

/** How EJS 1 and 2 spelt an include. */
const OLD_INCLUDE = /^\s*include\s+(?!(?:in|instanceof)\b)["']?([\w./][\w./-]*)["']?\s*$/;

/** EJS 3 and 7, with ejs-mate's functions. It claims no extension: an app may have EJS itself render its `.ejs` files. */
export const ejs: Dialect<EjsOptions> = {
  name: 'ejs',
  extensions: [],
  options: EJS_OPTIONS,

  parse(source, options, { unit }) {
    const { escape, localsName, destructuredLocals, outputFunctionName, context } = options;
    const escaper = escape ? `(value) => ${unit.value(escape, 'the option "escape"', source.at)}(value) ?? ""` : null;
    const escaping = printStyle('escaping', {
      blank: escape ? 'none' : 'nullish',
      prefer: 'toString',
      entities: ENTITIES,
      escaper,
    });
    const bareNames = options._with && !options.strict;
    const printers = new Map([outputFunctionName ?? [], '__append'].flat().map((name) => [name, RAW]));
    const locals = new Map(destructuredLocals.map((name) => [name, 'undefined']));
    if (bareNames) locals.set(localsName, DATA);
    if (source.text.includes('escapeFn')) locals.set('escapeFn', `(value) => ${unit.printer(escaping)}(value)`);

    const builder = new Builder();
    const start = { whole: source, at: source.at };
    if (/(?<![</])\bbody\b/.test(source.text)) builder.add(start, BODY_AS_TEXT);
    if (!bareNames) for (const name of destructuredLocals) builder.add(start, `${name} = ${localsName}.${name};`);
    /** Text and values are statements of their own, so an `if` without braces does not govern them. */
    const endCode = (): void => {
      const last = builder.nodes.at(-1);
      if (last?.type === 'code') builder.add({ whole: last.code, at: last.at }, ';');
    };
    readTags(source, options, {
      text(content) {
        if (content.text === '') return;
        endCode();
        builder.text(content);
      },
      tag(sigil, inside, opener) {
        if (sigil === '#') return;
        refuseOldInclude(inside, opener);
        if (sigil !== '=' && sigil !== '-') return builder.statements(opener, inside);
        endCode();
        const value = firstArgument(withoutSemicolon(inside));
        builder.output(value, sigil === '-' ? RAW : escaping);
      },
    });

    const usesContext = context !== undefined && /\bthis\b/.test(source.text);
    return builder.finish(
      program(builder.nodes, {
        ...(bareNames ? { bareNames } : { parameters: localsName }),
        entities: ENTITIES,
        locals,
        printers,
        imports: importsOf(unit, printers),
        stores: new Set(['block', 'blocks']),
        ownHelpers: OWN_HELPERS,
        buffer: '__output',
        receiver: usesContext ? unit.value(context, 'the option "context"', source.at) : null,
        printsInOrder: true,
        returnsOutput: false,
      }),
    );
  },
};

function refuseOldInclude(inside: Snippet, opener: Tag): void {
  const name = OLD_INCLUDE.exec(inside.text)?.[1];
  if (name !== undefined) throw badTag(opener, `holds an include of EJS 2: print include('${name}') in a raw tag`);
}

/** An output tag holds the arguments of a call, of which there may be none or several. The first is printed. */
function firstArgument(inside: Snippet): Snippet {
  const first = js`[${inside}\n][0]`;
  if (inside.text === '') return first;
  if (!/,|^\/[/*]|^\.\.\./.test(inside.text)) return inside;
  if (isExpression(inside)) return parseExpression(inside).type === 'SequenceExpression' ? first : inside;
  return isExpression(first) ? first : inside;
}
