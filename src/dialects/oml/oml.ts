import { code, type Dialect, option, type ParseContext, type Program, program } from '../../dialect.js';
import { Inliner } from '../kit/composition.js';
import { DECLARE_NAMES } from '../kit/data-code.js';
import { parseOli } from '../oli/parser.js';
import type { Document } from '../oli/tree.js';
import { Expander } from './expander.js';
import { Library } from './scope.js';
import { Writer } from './writer.js';

/** The options of the dialect `oml`. */
export interface OmlOptions {
  /** Puts elements on lines of their own, indented. The other options need it. */
  pretty: boolean;
  /** The spaces of one level. */
  indent: number;
  /** Indents by tabs in place of spaces. */
  tabs: boolean;
  /** The level of the outermost elements. */
  size: number;
}

/** OML, in which each entry of an Oli document is an element. */
export const oml: Dialect<OmlOptions> = {
  name: 'oml',
  extensions: ['.oml', '.oli'],
  options: {
    pretty: option.boolean(false),
    indent: option.count(2),
    tabs: option.boolean(false),
    size: option.count(0),
  },
  parse: (source, options, context) => omlProgram(parseOli(source.at.source), options, context),
};

/** The program of a document that has been parsed, or that was given as a value. */
export function omlProgram({ body, at }: Document, options: OmlOptions, { unit, path, files }: ParseContext): Program {
  const library = new Library(new Inliner(files, path), { path, name: at.source.name, statements: body });
  const items = new Expander(unit, library).view();
  return program([code(DECLARE_NAMES, at), ...new Writer(unit, stepOf(options)).view(items, options.size)]);
}

/** One level of indentation; none unless the output is pretty. */
function stepOf({ pretty, indent, tabs }: OmlOptions): string | undefined {
  if (!pretty) return undefined;
  return tabs ? '\t' : ' '.repeat(indent);
}
