// Where the elements whose ids a template spells lie in its code. It is an estimate, since it takes each branch and each
// loop once. The runtime notices where one was too small.

import type { AnyNode } from 'acorn';
import { FORMATS } from '../../common/formats.js';
import { START } from '../../runtime/html/context.js';
import { type Element, OpenElements } from '../../runtime/html/elements.js';
import { eachTag } from '../../runtime/html/tags.js';
import { LEFT_OUT } from '../../runtime/render/pruning.js';
import type { Anatomy } from '../../runtime/resolve/catalog.js';
import type { Analyzed } from '../analyze/analyze.js';
import { inlineNodes } from '../analyze/inline.js';
import { segmentAt } from '../ir/segments.js';

/** Some of the template's text: where it starts among all the text, and the stretch of code that prints it. */
interface Stretch {
  readonly start: number;
  readonly from: number;
  readonly to: number;
}

/** A point in the code of an `if` that has an `else`. */
interface Turn {
  readonly kind: 'if' | 'else' | 'end';
  readonly at: number;
}

/** What a template's text tells of its ids. */
export function regionsOf(view: Analyzed): Pick<Anatomy, 'regions' | 'hasOtherIds'> {
  const regions = new Map<string, [number, number][]>();
  const nodes = view.program.hasHelpers && !view.variables.evals ? inlineNodes(view) : [];
  const [html, stretches] = textOf(nodes, view);
  if (!/id\s*=/i.test(html)) return { regions: [], hasOtherIds: true };

  const stretchAt = (offset: number): Stretch => stretches[segmentAt(stretches, offset, 0, stretches.length - 1)]!;
  const isXml = FORMATS[view.unit.format].language === 'xml';
  const branches = new Branches(new OpenElements(isXml), turnsOf(nodes));
  const elements: Element[] = [];
  eachTag(html, isXml ? START.xml : START.html, (tag) => {
    branches.moveTo(stretchAt(tag.end - 1).from, tag.start);
    const element = branches.open.add(tag);
    if (element?.id) elements.push(element);
  });
  branches.moveTo(Infinity, html.length);

  for (const { id, start, end } of elements) {
    if (id!.includes(LEFT_OUT)) continue;
    const to = end === undefined ? view.tree.end : stretchAt(Math.max(start, end - 1)).to;
    regions
      .set(id!, regions.get(id!) ?? [])
      .get(id!)!
      .push([stretchAt(start).from, to]);
  }
  const computesIds = elements.some(({ id }) => id!.includes(LEFT_OUT));
  return { regions: [...regions], hasOtherIds: computesIds || printsUnseenMarkup(view, nodes) };
}

/** Whether a template prints other views, raw values, or text within its functions. */
function printsUnseenMarkup({ index, unit, composition, printOf }: Analyzed, inline: readonly AnyNode[]): boolean {
  return (
    [...composition.composings.values()].some(({ type }) => type === 'include') ||
    [...index.values.keys()].some(({ format }) => !unit.escapes(format)) ||
    index.nodes.filter(printOf).length > inline.filter(printOf).length
  );
}

function textOf(nodes: readonly AnyNode[], { printOf }: Analyzed): [html: string, stretches: Stretch[]] {
  const parts: [text: string, from: number, to: number][] = [];
  for (const node of nodes) {
    const { run = [], expressions = [] } = printOf(node) ?? {};
    let outputs = 0;
    for (const part of run) {
      const [before, next] = [expressions[outputs - 1], expressions[outputs]];
      if (part.type === 'text') parts.push([part.text, before?.end ?? node.start, next?.start ?? node.end]);
      else parts.push([LEFT_OUT, next!.start, expressions[outputs++]!.end]);
    }
  }
  // A block within an output comes after its whole run among the nodes.
  parts.sort((a, b) => a[1] - b[1]);
  let length = 0;
  const stretches = parts.map(([text, from, to]) => ({ start: (length += text.length) - text.length, from, to }));
  return [parts.map(([text]) => text).join(''), stretches];
}

function turnsOf(nodes: readonly AnyNode[]): Turn[] {
  const turns = nodes.flatMap((node): Turn[] =>
    node.type === 'IfStatement' && node.alternate
      ? [
          { kind: 'if', at: node.consequent.start },
          { kind: 'else', at: node.consequent.end },
          { kind: 'end', at: node.end },
        ]
      : [],
  );
  return turns.sort((a, b) => b.at - a.at || Number(a.kind === 'end') - Number(b.kind === 'end'));
}

/** Has an `else` start with the elements that were open at its `if`. */
class Branches {
  /** For each `if` around this point: the open elements at its start, and later those at the end of its first branch. */
  private readonly saved: Element[][] = [];

  /** @param turns last first */
  constructor(
    readonly open: OpenElements,
    private readonly turns: Turn[],
  ) {}

  /** Takes the turns before a point in the code, which is at some offset of the text. */
  moveTo(at: number, offset: number): void {
    const { open, saved, turns } = this;
    while (turns.length > 0 && turns.at(-1)!.at <= at) {
      const { kind } = turns.pop()!;
      if (kind === 'if') saved.push([...open.stack]);
      else if (kind === 'else') [open.stack, saved[saved.length - 1]] = [saved.at(-1)!, open.stack];
      else saved.pop()!.forEach((element, depth) => this.join(element, open.stack[depth], offset));
    }
  }

  /** An element that the first branch left open ends with the one that the second left in its place. */
  private join(element: Element, other: Element | undefined, offset: number): void {
    if (!other) element.end = offset;
    else if (other !== element) Object.defineProperty(element, 'end', { get: () => other.end });
  }
}
