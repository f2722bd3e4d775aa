import { MAX_DEPTH, tooDeep } from '../../common/limits.js';
import { isPlain } from '../../common/values.js';
import type { Statement } from '../../dialects/oli/tree.js';
import type { OmlOptions } from '../../dialects/oml/oml.js';
import { badArgument } from '../oli/errors.js';
import { documentWith, entryNode, textNode } from './documents.js';
import { renderNative } from './native.js';

/** What an element can hold. Nothing in it is escaped. */
export type Child = Element | string | number | boolean | null | undefined | readonly Child[];

/** Values by the attributes' names. */
type Attributes = Record<string, unknown>;

const DOCTYPE = /^doctype(?: +\S+)?$/;

/** An element that `htgen` has built. */
export class Element {
  constructor(
    private readonly selector: string,
    private attributes: Attributes,
    private readonly children: Child[],
  ) {}

  /** Sets an attribute, or several, and gives this element. */
  attr(name: string | Attributes, value?: unknown): this {
    if (typeof name !== 'string' && !isPlain(name)) throw badArgument('attr needs a name, or an object of attributes');
    this.attributes = { ...this.attributes, ...(typeof name === 'string' ? { [name]: value } : name) };
    return this;
  }

  /** Appends an element, or one that is built as by `htgen`, and gives this element. */
  child(...args: [Element] | Parameters<typeof htgen>): this {
    this.children.push(args[0] instanceof Element ? args[0] : htgen(...(args as Parameters<typeof htgen>)));
    return this;
  }

  /** Its HTML. `true` is short for `{ pretty: true }`. */
  render(options?: Partial<OmlOptions> | boolean | null): string {
    const document = documentWith(Element.statementsOf(this, 0));
    return renderNative(document, typeof options === 'boolean' ? { pretty: options } : options);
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
    if (DOCTYPE.test(selector)) return [textNode(selector, false), ...Element.statementsOf(children, depth + 1)];
    const key = textNode(selector.replace(/^!/, '').replace(/#([^.]*)(.*)/, '$2@$1'), true);
    return [entryNode(key, attributes, selector.startsWith('!') ? null : Element.statementsOf(children, depth + 1))];
  }
}

/** Builds an element from a selector such as `a.link#id`, `!img` for one that is self-closed, or `doctype xml`. */
export function htgen(selector: string, attributes?: Attributes | Child, ...children: Child[]): Element {
  if (typeof selector !== 'string') throw badArgument('the selector must be a string');
  return isPlain(attributes)
    ? new Element(selector, attributes, children)
    : new Element(selector, {}, [attributes as Child, ...children]);
}
