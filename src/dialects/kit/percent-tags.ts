import { DATA } from '../../compiler/ir/generated.js';
import { isIdentifier } from '../../compiler/parse/javascript.js';
import { type PrintStyle, type Program, program } from '../../compiler/ir/nodes.js';
import type { Snippet } from '../../compiler/ir/snippet.js';
import type { Unit } from '../../compiler/ir/unit.js';
import { option, type OptionTable } from '../../common/options.js';
import { Builder } from './builder.js';
import { PRINTERS, printFunction } from './code.js';
import { between, matching, type Rule, scan, type Shape } from './scanner.js';

/** The settings that underscore and lodash share. Each pattern has one group, and `null` turns its tag off. */
export interface PercentOptions {
  /** The tag that escapes. Default `<%- … %>`. */
  escape: RegExp | null;
  /** The raw tag. Default `<%= … %>`. */
  interpolate: RegExp | null;
  /** The code tag. Default `<% … %>`. */
  evaluate: RegExp | null;
  /** The one name under which the data is found. By default its keys are variables, and it is `obj`. */
  variable: string | null;
}

/** The default patterns. */
export const PERCENT_PATTERNS = { escape: /<%-([^]+?)%>/g, interpolate: /<%=([^]+?)%>/g, evaluate: /<%([^]+?)%>/g };

export const PERCENT_OPTIONS: OptionTable<PercentOptions> = {
  escape: option.pattern(PERCENT_PATTERNS.escape),
  interpolate: option.pattern(PERCENT_PATTERNS.interpolate),
  evaluate: option.pattern(PERCENT_PATTERNS.evaluate),
  variable: option.of<string | null>(
    null,
    'an identifier',
    (name) => name === null || name === '' || isIdentifier(name),
  ),
};

const DEFAULT_SHAPES = new Map<RegExp, Shape>([
  [PERCENT_PATTERNS.escape, between('<%-', '%>', 1)],
  [PERCENT_PATTERNS.interpolate, between('<%=', '%>', 1)],
  [PERCENT_PATTERNS.evaluate, between('<%', '%>', 1)],
]);

/** What sets one such language apart. */
export interface Flavour {
  readonly escaping: PrintStyle;
  readonly raw: PrintStyle;
  /** One more raw tag. */
  readonly alsoRaw: Shape | null;
  readonly imports: Program['imports'];
}

/** Reads the language of `<%- %>`, `<%= %>` and `<% %>`. */
export function parsePercentTags(source: Snippet, options: PercentOptions, unit: Unit, flavour: Flavour): Program {
  const builder = new Builder();
  const print = (format: PrintStyle): Rule[1] => {
    return (_, expression) => expression?.text && builder.output(expression, format);
  };
  const run: Rule[1] = (tag, statements) => statements && builder.statements(tag, statements);
  const rules: Rule[] = [
    [shapeOf(options.escape), print(flavour.escaping)],
    [shapeOf(options.interpolate), print(flavour.raw)],
    [flavour.alsoRaw, print(flavour.raw)],
    [shapeOf(options.evaluate), run],
  ];
  scan(source, rules, builder.text);

  const locals = new Map([['print', printFunction(unit)]]);
  const scope = options.variable
    ? { parameters: options.variable, locals: options.variable === 'print' ? new Map() : locals }
    : { bareNames: true, locals: locals.set('obj', DATA) };
  return program(builder.nodes, {
    ...scope,
    printers: PRINTERS,
    entities: flavour.escaping.entities,
    imports: flavour.imports,
  });
}

/** The originals join the patterns into one, so their flags do not count. */
function shapeOf(pattern: RegExp | null): Shape | null {
  return pattern && (DEFAULT_SHAPES.get(pattern) ?? matching(new RegExp(pattern.source)));
}
