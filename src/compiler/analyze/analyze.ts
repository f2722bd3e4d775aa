import type { AnyNode } from 'acorn';
import { TemplateError } from '../../common/errors.js';
import type { OutputNode, Program } from '../ir/nodes.js';
import type { Unit } from '../ir/unit.js';
import type { Parsed } from '../parse/parse.js';
import { type Composition, findComposition } from './composition.js';
import { findTraits, type Traits } from './functions.js';
import { type Keys, keysTouched } from './keys.js';
import { type Fate, findFates } from './promises.js';
import { indexTree, type TreeIndex } from './tree-index.js';
import { findJoined, findPartUses, type PartUse } from './uses.js';
import { findVariables, type Variables } from './variables.js';
import { findWaits, type Waits } from './waits.js';

/** A template with what its code means. */
export interface Analyzed extends Parsed {
  readonly unit: Unit;
  readonly index: TreeIndex;
  readonly variables: Variables;
  readonly composition: Composition;
  readonly traits: ReadonlyMap<AnyNode | undefined, Traits>;
  readonly partUses: ReadonlyMap<AnyNode, PartUse>;
  readonly joined: ReadonlyMap<AnyNode, OutputNode>;
  readonly fates: ReadonlyMap<AnyNode, Fate>;
  readonly waits: Waits;
  readonly keys: Keys | null;
}

/** Works out what a template's variables refer to, how it is composed, where it waits, and which data it touches. */
export function analyze(parsed: Parsed, unit: Unit): Analyzed {
  const variables = findVariables(parsed, unit);
  const index = indexTree(parsed);
  const composition = findComposition(parsed, variables, index);
  const traits = findTraits(parsed, index, variables, composition);
  const partUses = findPartUses(unit, index, variables, composition);
  const { hasHelpers } = parsed.program;
  const joined = hasHelpers ? findJoined(unit, index) : new Map<AnyNode, OutputNode>();
  const fates = hasHelpers ? findFates(parsed, index, composition, joined) : new Map<AnyNode, Fate>();
  const template = { ...parsed, unit, index, variables, composition, traits, partUses, joined, fates };
  return { ...template, waits: findWaits(template), keys: keysTouched(parsed.program, variables, composition) };
}

/** What `read` makes of a template with `await` as the keyword, if it may be meant so and can be read so. */
export function withAwaitAsKeyword<Result>(view: Analyzed, read: (program: Program) => Result): Result | undefined {
  try {
    return mayMeanAwait(view) ? read({ ...view.program, awaits: true }) : undefined;
  } catch (error) {
    if (error instanceof TemplateError && error.code === 'SYNTAX') return undefined;
    throw error;
  }
}

/** Whether a template that reads as it is with a variable `await`, as in `await (x)`, may mean the keyword. */
function mayMeanAwait({ variables, program }: Analyzed): boolean {
  const uses = [...variables.references.values()].filter(({ name }) => name === 'await');
  return program.hasHelpers && uses.length > 0 && uses.every(({ scope }) => !scope.resolve('await').declaredIn);
}
