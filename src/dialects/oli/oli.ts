import { asTemplateError } from '../../common/errors.js';
import { code, Composition, type Dialect, type Node, option, program, quote, text, type Unit } from '../../dialect.js';
import { evaluate } from '../../runtime/dialects/oli.js';
import { plainPath } from '../kit/data-code.js';
import { DATA, FRAME, render, runtime, SETTLED } from '../kit/javascript.js';
import { markup, scriptJson } from '../kit/printing.js';
import { metaOf } from './meta.js';
import { parseOli } from './parser.js';
import { lowerOli } from './terms.js';
import type { Document } from './tree.js';

/** The options of the dialect `oli`. */
export interface OliOptions {
  /** Prints the document's structure, with no reference resolved, in place of its value. */
  meta: boolean;
  /** Adds each entry's location to the meta form. */
  loc: boolean;
}

/** Oli, a notation for data. A view prints its value as JSON. */
export const oli: Dialect<OliOptions> = {
  name: 'oli',
  extensions: ['.json.oli'],
  options: { meta: option.boolean(false), loc: option.boolean(false) },

  parse(source, { meta, loc }, { unit }) {
    const document = parseOli(source.at.source);
    if (unit.isTyped && !meta) return program(readsOf(document, unit));
    const json = meta ? constantJson(metaOf(document, loc), document, unit) : valueJson(document, unit);
    // The default layout is HTML, which JSON has no use for.
    return program([new Composition(unit).layout(false, document.at), json]);
  },
};

/** Code that only reads the data that a document refers to. */
function readsOf(document: Document, unit: Unit): Node[] {
  const { names } = lowerOli(document, (at) => unit.site(at));
  return Array.from(names, ([name, at]) => code(`${plainPath(DATA, name.split('.'))};`, at));
}

function valueJson(document: Document, unit: Unit): Node {
  const { formula, names } = lowerOli(document, (at) => unit.site(at));
  if (names.size > 0) {
    const terms = unit.constant(`JSON.parse(${quote(JSON.stringify(formula))})`);
    const data = `${SETTLED}(${runtime.oli.withValues}(${unit.constant(quote([...names.keys()]))}, ${DATA}, ${render.names}))`;
    const value = `${runtime.oli.evaluate}(${terms}, ${data}, ${render.names}, ${FRAME})`;
    return markup(
      unit.escape === 'original' ? `JSON.stringify(${value})` : `${runtime.scriptJson}(${value})`,
      document.at,
    );
  }
  const progress = { at: 0 };
  try {
    return constantJson(evaluate(formula, undefined, undefined, progress), document, unit);
  } catch (error) {
    throw asTemplateError(error, 'RUNTIME', unit.sites[progress.at]);
  }
}

function constantJson(value: unknown, { at }: Document, unit: Unit): Node {
  return text(unit.escape === 'original' ? JSON.stringify(value) : scriptJson(value), at);
}
