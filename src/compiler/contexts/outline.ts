import type { AnyNode } from 'acorn';
import type { Outline, OutlineLink } from '../../runtime/resolve/catalog.js';
import { USUAL_LOOKUP } from '../../runtime/resolve/names.js';
import { onlyAppends } from '../analyze/appending.js';
import { footprintOf, inspectsPage } from '../analyze/footprint.js';
import { timingOf } from '../analyze/timing.js';
import { Touches } from '../analyze/touches.js';
import { standingOf, type TreeIndex } from '../analyze/tree-index.js';
import type { Node, OutputNode } from '../ir/nodes.js';
import type { Linked } from '../link/link.js';
import { literalString } from '../parse/syntax-tree.js';
import type { Planned } from './contexts.js';
import { surroundingsOf } from './plan.js';

const DOCUMENT = /^(?:\s|<!--[^]{0,1000}?-->|<\?xml[^>]*>)*<(?:!doctype\s+html|html)\b/i;

/** A variable or a key `body` of the data, in which a layout finds its page. */
const BODY = /(?<![\w$.])(?:(?:it|obj|locals|this)\.)?body\b/;

/** What other views need to know of a template. `rereads` is as in `Planned`. */
export function outlineOf(linked: Linked, contexts: Planned['contexts'], rereads: boolean): Outline {
  const { unit, index, code, composition, partUses } = linked;
  const pageTags = new Set<OutputNode>();
  let keepsPage = false;
  for (const [call, { type }] of composition.composings) {
    const isNode = linked.compositionOf(call) !== undefined;
    if (type !== 'slot' || literalString(call.arguments.at(isNode ? 1 : 0)) !== undefined) continue;
    const output = isNode
      ? index.outputs.get(standingOf(call, index)[0])
      : (partUses.get(call)!.output ?? hoistedTag(call, index));
    if (output) pageTags.add(output);
    else keepsPage = true;
  }
  for (const [output, { start, end }] of index.values) if (BODY.test(code.text.slice(start, end))) pageTags.add(output);

  const isMoved = (tag: OutputNode): boolean =>
    contexts.get(tag)?.some((context) => surroundingsOf(context) !== 'text') ?? false;
  const links = linked.links.map(({ type, name, lookup }): OutlineLink => [
    type === 'layout' ? type : 'include',
    name,
    lookup === USUAL_LOOKUP ? null : lookup,
  ]);
  const [touches, timing] = [new Touches(linked), timingOf(linked)];
  const isContextual = unit.escape !== 'original';
  return {
    isContextual,
    rereads,
    disturbs: isContextual && (rereads || keepsPage || [...pageTags].some(isMoved)),
    printsPage: pageTags.size > 0,
    opening: openingOf(linked.program.nodes),
    links: [...new Map(links.map((link) => [JSON.stringify(link), link])).values()],
    hasLayout: links.some(([role]) => role === 'layout'),
    appends: onlyAppends(linked),
    choosesLayout: timing.choosesLayout,
    inspectsPage: inspectsPage(linked, touches),
    ...footprintOf(linked, touches, timing),
  };
}

/** The tag that prints a call which is awaited, or worked out in a statement of its own. */
function hoistedTag(call: AnyNode, index: TreeIndex): OutputNode | undefined {
  const [whole, parent] = standingOf(call, index);
  return index.outputs.get(parent?.type === 'AwaitExpression' ? standingOf(parent, index)[0] : whole);
}

function openingOf(nodes: readonly Node[]): Outline['opening'] {
  for (const node of nodes) {
    if (node.type === 'include') return 'include';
    if (node.type === 'slot') return 'other';
    if (node.type === 'text' && node.text.trim() !== '') {
      const start = node.text.slice(0, 2000);
      if (DOCUMENT.test(start)) return 'document';
      return /^\s*<[a-z][\w-]*[\s>]/i.test(start) ? 'element' : 'other';
    }
    if (
      node.type !== 'output' ||
      node.format.role === 'markup' ||
      /^\s*(?:layout|contentFor)\s*\(/.test(node.code.text)
    )
      continue;
    return /^\s*(?:await\s+)?include\s*\(/.test(node.code.text) ? 'include' : 'other';
  }
  return 'other';
}
