import { isObject } from '../../common/values.js';
import { hasChild, hasNode, isComposite, ownValue } from '../../runtime/dialects/meta.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- the shape of a model is known only to its user */

/** A node of a model. Calling it gives its value, and its properties are its children and its `$attributes`. */
export interface ModelNode {
  (): any;
  readonly name: any;
  readonly length: any;
  readonly [key: string]: any;
}

/** A model made from plain data, in which `$` starts the key of an attribute and `_` is the key of a node's value. */
export class ModelMockup {
  /** The node of the whole data. */
  readonly root: ModelNode;

  constructor(data?: unknown) {
    this.root = nodeOf(data, new Map());
  }
}

/** @param known the nodes of the objects met so far, so that circular data has an end */
function nodeOf(data: unknown, known: Map<unknown, ModelNode>): ModelNode {
  const met = known.get(data);
  if (met) return met;

  const children: [string, ModelNode][] = [];
  const composed = (): object => Object.fromEntries(children.map(([key, child]) => [key, child()]));
  const value = ownValue(data);
  const node = (isComposite(data) ? composed : () => value) as ModelNode;
  for (const key of ['name', 'length']) Reflect.deleteProperty(node, key);
  if (!isObject(data)) return node;

  known.set(data, node);
  for (const key of Object.keys(data).filter((key) => hasNode(data, key))) {
    const child = nodeOf(data[key], known);
    Object.defineProperty(node, key, { value: child, enumerable: true, writable: true, configurable: true });
    if (hasChild(data, key)) children.push([key, child]);
  }
  return node;
}
