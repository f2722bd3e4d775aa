// A view as a file of JavaScript for TypeScript to check. It never runs. In a `.js` file, TypeScript asks for no annotations,
// and takes those that a template's author does write, as JSDoc.

import type { Identifier } from 'acorn';
import type { Location, Source } from '../../common/location.js';
import { analyze, type Analyzed, withAwaitAsKeyword } from '../analyze/analyze.js';
import { Naming } from '../analyze/naming.js';
import type { ParseContext } from '../compile.js';
import type { Program } from '../ir/nodes.js';
import type { Snippet } from '../ir/snippet.js';
import { parse } from '../parse/parse.js';
import { unwrap } from '../parse/syntax-tree.js';
import { FileWriter, type Gift } from './typescript/file.js';

/** A view as TypeScript is to see it. */
export interface TypedView {
  /** The file for the view that is declared under a name. It remembers where in the template each character came from. */
  fileFor(name: string, nameOf: (path: string) => string | undefined): [code: Snippet, gifts: Gift[]];
  /** The undeclared variables and the keys of the data that it assigns to. */
  readonly assigned: ReadonlySet<string>;
  /** What in it cannot be checked. */
  readonly gaps: readonly (readonly [what: string, at: Location])[];
}

/** The target for `polyview check --types`. */
export function typedView(source: Source, program: Program, context: ParseContext): TypedView {
  const read = (given: Program): Analyzed => analyze(parse(source, given), context.unit);
  const usual = read(program);
  const view = withAwaitAsKeyword(usual, read) ?? usual;
  const { variables, index, composition, code } = view;
  const naming = new Naming(view);
  const assigned = new Set<string>();
  for (const { name, use, scope } of variables.references.values())
    if (use === 'write' && !scope.resolve(name).declaredIn) assigned.add(name);
  for (const node of index.nodes) {
    const target = node.type === 'AssignmentExpression' ? unwrap(node.left) : undefined;
    const isKey = target?.type === 'MemberExpression' && !target.computed && naming.isData(target.object);
    if (isKey) assigned.add((target.property as Identifier).name);
  }
  const computed = [...composition.composings.values()].filter(({ target }) => target?.literal === null);
  const gaps = [
    ...computed.map(({ at }) => ['the data of an include or a layout whose name is computed', at] as const),
    ...context.unit.embeds.map(({ at }) => ['a template within a template', at] as const),
    ...(variables.evals ? [['code that is given to eval', code.locate(variables.evals.start)!] as const] : []),
  ];
  return { assigned, gaps, fileFor: (name, nameOf) => new FileWriter(view, context, nameOf).write(name) };
}
