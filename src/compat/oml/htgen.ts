import { MAX_DEPTH, tooDeep } from '../../common/limits.js';
import { isPlain } from '../../common/values.js';
import type { Statement } from '../../dialects/oli/tree.js';
import type { OmlOptions } from '../../dialects/oml/oml.js';
import { badArgument } from '../oli/errors.js';
import { documentWith, entryNode, textNode } from './documents.js';
import { renderNative } from './native.js';

/** What an element can hold. Nothing in it is escaped. */
export type Child = Element | string | number | boolean | null | undefined | readonly Child[];

/** An element that `htgen` has built. */
export class Element {
  constructor(
    private readonly selector: string,
    private readonly attributes: object,
    private readonly children: readonly Child[],
  ) {}

  /** Its HTML. */
  render(options?: Partial<OmlOptions> | null): string {
    return renderNative(documentWith(Element.statementsOf(this, 0)), options);
  }

  /** Its HTML, on one line. */
  toString(): string {
    return this.render();
  }

  private static statementsOf(child: Child, depth: number): Statement[] {
    if (depth > 2 * MAX_DEPTH) throw tooDeep('elements');
    if (Array.isArray(child)) return child.flatMap((item: Child) => Element.statementsOf(item, depth + 1));
    if (child === undefined || child === null || typeof child === 'boolean') return [];
    if (!(child instanceof Element)) return [textNode(String(child), true)];
    const { selector, attributes, children } = child;
    const key = textNode(selector.replace(/^!/, '').replace(/#([^.]*)(.*)/, '$2@$1'), true);
    return [entryNode(key, attributes, selector.startsWith('!') ? null : Element.statementsOf(children, depth + 1))];
  }
}

/** Builds an element from a selector such as `a.link#id`, or `!img` for one that is self-closed. */
export function htgen(selector: string, attributes?: Record<string, unknown> | Child, ...children: Child[]): Element {
  if (typeof selector !== 'string') throw badArgument('the selector must be a string');
  return isPlain(attributes)
    ? new Element(selector, attributes, children)
    : new Element(selector, {}, [attributes as Child, ...children]);
}
