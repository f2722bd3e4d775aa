import type { AnyNode } from 'acorn';
import { TemplateError } from '../../common/errors.js';
import type { Location } from '../../common/location.js';
import type { Reference, Scope } from '../../compiler/analyze/scopes.js';
import { findVariables, type Variables } from '../../compiler/analyze/variables.js';
import type { Compiled } from '../../compiler/compile.js';
import { js, Snippet } from '../../compiler/ir/snippet.js';
import { Unit } from '../../compiler/ir/unit.js';
import { parseJavaScript } from '../../compiler/parse/javascript.js';
import { parse } from '../../compiler/parse/parse.js';

/** Throws `BUILD` unless a template's code means the same in an ES module, which is strict, as it does in a script. */
export function checkStrictness({ source, program, code }: Compiled): void {
  const start = { source, offset: 0 };
  const parsed = parse(source, program);
  const variables = findVariables(parsed, new Unit('original'));
  const locationOf = (node: AnyNode): Location | undefined => parsed.code.locate(node.start);

  if (variables.evals)
    throw new TemplateError('BUILD', 'a view that calls eval cannot be built', locationOf(variables.evals));
  for (const [node, { name, scope }] of variables.references) {
    const home = scope.resolve(name).declaredIn;
    if (home?.kind !== 'function' || home.names.has(name)) continue;
    const reason = `in an ES module, the function ${name} is not seen outside its block: declare it before that block`;
    throw new TemplateError('BUILD', reason, locationOf(node));
  }
  checkArguments(variables, parsed.code);

  const fault = faultInModule(Snippet.join([`(${code})`], start));
  if (!fault) return;
  // The template's own code tells where. Its `with`s are gone from the result, so they must not take the blame.
  const own = parsed.code.replace(/\bwith(?=\s*\()/g, 'while');
  throw faultInModule(js`(async function () {${own}\n})`) ?? fault;
}

/** Only in a script does `arguments` have a `callee`, and follow what is assigned to the parameters. */
function checkArguments({ references }: Variables, code: Snippet): void {
  const homeOf = ({ name, scope }: Reference): Scope | undefined => scope.resolve(name).declaredIn;
  const assigned = new Set(
    [...references.values()].filter(({ use }) => use === 'write' || use === 'update').map(homeOf),
  );
  for (const [node, reference] of references) {
    const home = reference.name === 'arguments' && homeOf(reference);
    if (!home) continue;
    const [, member] = /^\s*\.\s*(\w+)/.exec(code.text.slice(node.end, node.end + 40)) ?? [];
    const refuse = (reason: string): TemplateError =>
      new TemplateError('BUILD', `in an ES module, ${reason}`, code.locate(node.start));
    if (member === 'callee') throw refuse('there is no arguments.callee: give the function a name');
    if (member !== 'length' && assigned.has(home))
      throw refuse('arguments does not follow a parameter that is assigned to: use a new variable');
  }
}

function faultInModule(code: Snippet): TemplateError | undefined {
  try {
    parseJavaScript(code, { sourceType: 'module' });
    return undefined;
  } catch (error) {
    const { reason, cause } = error as TemplateError;
    const at = code.locate((cause as { pos?: number }).pos ?? 0);
    return new TemplateError('BUILD', `not allowed in an ES module: ${reason}`, at, cause);
  }
}
