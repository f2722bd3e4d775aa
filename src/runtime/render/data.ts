import { type Data, isObject, isPlain } from '../../common/values.js';

// Several times quicker than reading a descriptor for each key.
const getterOf = (Object.prototype as { __lookupGetter__: (key: string) => unknown }).__lookupGetter__;

/** Whether a copy of a value behaves as the value does: it is plain and has no getters. */
export function isCopyable(value: unknown): value is Data {
  if (!isPlain(value)) return false;
  for (const key in value) if (getterOf.call(value, key) !== undefined) return false;
  return true;
}

/** A new object with the keys of both, `top` winning. */
export function merge(base: Data | undefined, top: Data): Data {
  // `Object.assign` is three times as fast as a spread on Node 20, but takes a key `__proto__` for the prototype.
  const merged = Object.assign({}, base, top);
  return Object.getPrototypeOf(merged) === Object.prototype ? merged : { ...base, ...top };
}

/**
 * `top` on top of `base`, without copying either, for data that cannot be copied: arrays, instances of classes, objects
 * with getters. Getters and methods run on the object that has them. Writes go to `top`.
 */
export function layer(base: Data, top: Data): Data {
  const holderOf = (key: PropertyKey): Data => (defines(top, key) ? top : base);
  const isArray = Array.isArray(base);
  return new Proxy(
    (isArray ? [] : {}) as Data,
    {
      __proto__: null,
      has: (_, key) => key in top || key in base,
      get(_, key) {
        const holder = holderOf(key);
        const value = holder[key];
        const isInherited = typeof value === 'function' && !Object.hasOwn(holder, key) && defines(holder, key);
        return isInherited && key !== 'constructor' ? (value.bind(holder) as unknown) : value;
      },
      // A refusal would throw in a built module, which is strict and cannot see that `top` is frozen.
      set: (_, key, value) => Reflect.set(top, key, value) || true,
      deleteProperty: (_, key) => Reflect.deleteProperty(top, key),
      getPrototypeOf: () => Reflect.getPrototypeOf(isPlain(top) ? base : top),
      ownKeys: () => [...new Set([...Reflect.ownKeys(base), ...Reflect.ownKeys(top)])],
      getOwnPropertyDescriptor(_, key) {
        if (isArray && key === 'length') return { __proto__: null, value: base.length, writable: true };
        const descriptor = Reflect.getOwnPropertyDescriptor(holderOf(key), key);
        return descriptor && { __proto__: null, ...descriptor, configurable: true };
      },
    } as ProxyHandler<Data>,
  );
}

/** Whether an object or its class has a key. What all objects inherit does not count, unless the class overrides it. */
function defines(holder: Data, key: PropertyKey): boolean {
  if (Object.hasOwn(holder, key)) return true;
  if (!(key in Object.prototype)) return key in holder;
  return key !== '__proto__' && !isPlain(holder) && holder[key] !== (Object.prototype as Data)[key];
}

/** An object that reads as `data` does, and can be assigned to without changing `data`. */
export function copyOf(data: Data): Data {
  return isPlain(data) ? { ...data } : layer(data, {});
}

/** The keys of both, `top` winning. Getters of plain objects run now, which is quicker than looking for them. */
export function combine(base: Data | undefined, top: Data): Data {
  return (base === undefined || isPlain(base)) && isPlain(top) ? merge(base, top) : layer(base ?? {}, top);
}

/** Data that is an instance of a class, with `shared` readable as its properties. Other data stays as it is. */
export function withShared(data: unknown, shared: Data): unknown {
  const isInstance = typeof data === 'object' && data !== null && !isPlain(data) && !Array.isArray(data);
  return isInstance ? copyOf(layer(shared, data as Data)) : data;
}

/** `top` on top of `base`: a copy where that is faithful, and otherwise a view of the two. */
export function overlay(base: Data, top: Data): Data {
  return isCopyable(base) && isCopyable(top) ? merge(base, top) : layer(base, top);
}

/** Data whose own keys keep the values that they have now, whatever others assign to them. Writes reach both. */
export function pinned(data: unknown): unknown {
  if (typeof data !== 'object' || data === null || data instanceof String || Object.isFrozen(data)) return data;
  const copy: Data = Array.isArray(data)
    ? ([...(data as unknown[])] as unknown as Data)
    : (Object.create(null) as Data);
  const writes = {
    __proto__: null,
    set: (_, key, value) => Reflect.set(copy, key, value) && (Reflect.set(data, key, value) || true),
    deleteProperty: (_, key) => Reflect.deleteProperty(copy, key) && (Reflect.deleteProperty(data, key) || true),
  } as ProxyHandler<Data>;
  if (Array.isArray(data)) return new Proxy(copy, writes);
  for (const key of Object.keys(data)) if (getterOf.call(data, key) === undefined) copy[key] = (data as Data)[key];
  return layer(data as Data, new Proxy(copy, writes));
}

/** A layout's data. */
export function withBody(data: unknown, body: unknown): unknown {
  if (data === undefined || data === null) return { body };
  if (!isObject(data)) return data;
  return isCopyable(data) ? merge(data, { body }) : layer(data, { body });
}
