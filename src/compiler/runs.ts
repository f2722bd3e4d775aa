import type { AnyNode } from 'acorn';
import type { Analysis } from './analysis.js';
import { internal } from './internal-names.js';
import { output, type Program } from './nodes.js';
import { Flow } from './places/flow.js';
import { type Passage, Places } from './places/places.js';
import { isEscapedByUs, plainTerms, Plan, type Term } from './places/plan.js';
import type { Run, Skeleton } from './skeleton.js';
import type { Unit } from './unit.js';

/** The number of the point that the HTML has reached, in a view that tracks it. */
export const PLACE = internal('place');

const [VALUE, VALUES] = [internal('printed'), internal('allPrinted')];

/** Engines parse a long chain of `+` by recursion, so a run is cut into chains of this many terms. */
const LONGEST_CHAIN = 200;

interface Variant extends Pick<Passage, 'from' | 'to'> {
  readonly terms: readonly Term[];
}

/**
 * Writes the statements that print, with each value escaped for its place. Nearly always the template's text settles
 * that place. Where it depends on the branches taken, the view tracks it in `PLACE` and picks the escaper by that.
 */
export class Runs {
  /** Whether the view tracks its place. */
  readonly tracks: boolean = false;
  private readonly variants = new Map<Run, Variant[]>();
  private readonly printingCalls: ReadonlyMap<AnyNode, Run>;

  constructor(
    skeleton: Skeleton,
    analysis: Analysis,
    private readonly program: Program,
    private readonly unit: Unit,
  ) {
    this.printingCalls = printingCalls(skeleton, analysis, program, unit);
    const escapes = program.nodes.some((node) => node.type === 'output' && isEscapedByUs(node.format, unit));
    if (unit.escape === 'original' || (!escapes && this.printingCalls.size === 0)) return;

    const flow = new Flow(skeleton, (node) => analysis.isBlock(node), this.printingCalls);
    const places = new Places(flow);
    for (const run of flow.points.keys()) {
      const variants = places.passagesOf(run).map(({ from, to, states }) => {
        return { from, to, terms: new Plan(run, states, () => places.after(run), unit).terms() };
      });
      this.variants.set(run, variants);
      this.tracks ||= variants.length > 1 && new Set(variants.map(({ terms }) => terms.join())).size > 1;
    }
  }

  /** The statement for a run. `expressions` has the code of each output, at its index in the run. */
  statement(run: Run, expressions: readonly string[]): string {
    const variants = this.variants.get(run) ?? [{ from: 0, to: 0, terms: plainTerms(run, this.unit) }];
    if (!this.tracks) return `${this.append(variants[0]!.terms, expressions)};`;
    const print = byPlace(variants, ({ terms }) => `(${this.append(terms, expressions)})`);
    const move = byPlace(variants, ({ from, to }) => (from === to ? PLACE : String(to)));
    return `void (${print}${move === PLACE ? '' : `, ${PLACE} = ${move}`});`;
  }

  /** Code for a function that stands in for a callee among `Program.printers`, and escapes for the place of that call. */
  printerAt(callee: AnyNode): string | undefined {
    const run = this.printingCalls.get(callee);
    return run && `(...${VALUES}) => { for (const ${VALUE} of ${VALUES}) ${this.statement(run, [VALUE])} }`;
  }

  private append(terms: readonly Term[], expressions: readonly string[]): string {
    const append = `${this.program.buffer} += `;
    return terms.reduce((code, term, index) => {
      const joint = index === 0 ? append : index % LONGEST_CHAIN === 0 ? `, ${append}` : ' + ';
      return code + joint + term.map((piece) => (typeof piece === 'number' ? expressions[piece] : piece)).join('');
    }, '');
  }
}

/** The calls of the dialect's printers that escape, unless the template assigns to that name. */
function printingCalls(
  { code }: Skeleton,
  { references, root }: Analysis,
  program: Program,
  unit: Unit,
): Map<AnyNode, Run> {
  const calls = new Map<AnyNode, Run>();
  for (const [printer, format] of program.printers) {
    if (!program.locals.has(printer) || !isEscapedByUs(format, unit)) continue;
    const uses = [...references].filter(
      ([, { name, scope }]) => name === printer && scope.resolve(name).declaredIn === root,
    );
    if (uses.some(([, { use }]) => use === 'write' || use === 'update')) continue;
    for (const [node, { use }] of uses)
      if (use === 'call') calls.set(node, [output(VALUE, format, code.locate(node.start))]);
  }
  return calls;
}

/** An expression that picks the code of the variant for the present place. The first variant is the default. */
function byPlace(variants: readonly Variant[], codeOf: (variant: Variant) => string): string {
  const tests = new Map<string, string[]>();
  for (const variant of variants) {
    const code = codeOf(variant);
    tests.set(code, [...(tests.get(code) ?? []), `${PLACE} === ${variant.from}`]);
  }
  const [usual, ...others] = tests;
  return others.map(([code, places]) => `${places.join(' || ')} ? ${code} : `).join('') + usual![0];
}
