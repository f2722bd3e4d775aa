// META Script's model: plain data, read as a tree of nodes without being copied. The own keys of an object lead to further nodes: those that
// start with `$` are its attributes, and the others its children. The key `_` holds the node's value instead.

import { type Data, isObject, isPlain } from '../../common/values.js';

/** The key under which a `Composite` gives the data behind it. */
const BEHIND = Symbol('behind');

/** The target of the proxy that stands for an object of a node's children's values. */
interface Composite {
  readonly node: Data;
}

/** Whether a key leads from a node to a child or an attribute. */
export function hasNode(node: unknown, key: string | number): node is Data {
  return isObject(node) && Object.hasOwn(node, key) && key !== '_' && (key !== 'length' || !Array.isArray(node));
}

/** Whether a key leads from a node to a child. */
export function hasChild(node: Data, key: string | symbol): key is string {
  return typeof key === 'string' && !key.startsWith('$') && hasNode(node, key);
}

/** Whether a node's value is made of its children's. A date, a `safe()` value and the like are values themselves. */
export function isComposite(node: unknown): node is Data {
  return (Array.isArray(node) || isPlain(node)) && !Object.hasOwn(node, '_');
}

/** The value of a node that is not composite. */
export function ownValue(node: unknown): unknown {
  return isObject(node) && Object.hasOwn(node, '_') ? node._ : node;
}

/** For each step of a path that is a key: a quick way to read it, which gives `undefined` where that does not apply. */
export type Shortcuts = readonly (((node: unknown) => unknown) | null)[];

/** The value at the end of a path, or `null` if there is none. A first step that `root` lacks is tried in `globals`. */
export function valueAt(
  root: unknown,
  steps: readonly (string | number)[],
  globals?: Data,
  shortcuts?: Shortcuts,
): unknown {
  let node = root;
  for (let index = 0; index < steps.length; index++) {
    const step = steps[index]!;
    const found = shortcuts?.[index]?.(node);
    if (found !== undefined) node = found;
    // An index has a branch of its own, so that V8 keeps a quick way to read arrays.
    else if (typeof step === 'number' && Array.isArray(node) && step < node.length) node = node[step];
    else if (hasNode(node, step)) node = node[step];
    else if (index === 0 && hasNode(globals, step)) node = globals[step];
    else return null;
  }
  return valueOf(node);
}

/** A value for use outside the model: where it is composite, the very object or array that it stands for. */
export function dataBehind(value: unknown): unknown {
  return isObject(value) && BEHIND in value ? value[BEHIND] : value;
}

function valueOf(node: unknown): unknown {
  if (typeof node !== 'object') return node;
  return isComposite(node) ? new Proxy({ node }, CHILDREN) : ownValue(node);
}

const asText = (): string => '[object Object]';

/** Works out each child's value only when it is read, so large and circular data cost nothing. */
const CHILDREN = {
  __proto__: null,
  has: ({ node }, key) => key === BEHIND || hasChild(node, key),
  get({ node }, key) {
    if (hasChild(node, key)) return valueOf(node[key]);
    if (key === Symbol.toPrimitive) return asText;
    return key === BEHIND ? node : undefined;
  },
  ownKeys: ({ node }) => Object.keys(node).filter((key) => hasChild(node, key)),
  getOwnPropertyDescriptor: ({ node }, key) =>
    hasChild(node, key)
      ? { __proto__: null, value: valueOf(node[key]), enumerable: true, configurable: true }
      : undefined,
} as ProxyHandler<Composite>;
