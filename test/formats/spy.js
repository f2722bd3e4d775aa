// Records what the generated code of a stored module uses of the runtime. What the runtime uses of itself is not recorded.

import { builtViews } from 'polyview/runtime';
import { vi } from 'vitest';

/** The members of a frame that lead to other objects of the runtime, with the name under which each is recorded. */
const LINKS = new Map([
  ['frame.render', 'render'],
  ['frame.parent', 'frame'],
  ['frame.view', 'view'],
]);

const isGroup = (value) =>
  typeof value === 'object' && value !== null && [null, Object.prototype].includes(Object.getPrototypeOf(value));

/**
 * Loads a stored module with a spy between its code and the runtime. Both sets fill as its pages are rendered.
 *
 * - `build` is the module's default export.
 * - `offered` has the path of all that the support object holds: `support.typed`, `support.oml.contentOf`.
 * - `used` has those paths that were used, and members: `frame.include`, `render.names`, `helpers.mixin`,
 *   `host.values`, `view.dialect`. A function counts once it is called, and anything else once it is read or written.
 */
export async function spyOn(url) {
  const [offered, used] = [new Set(), new Set()];
  const originals = new WeakMap();
  const original = (value) => originals.get(value) ?? value;

  function spyFunction(name, target) {
    return new Proxy(target, {
      apply(_, self, args) {
        used.add(name);
        return Reflect.apply(target, original(self), args.map(original));
      },
      get(_, key) {
        // For `instanceof`.
        if (key === 'prototype') used.add(name);
        return target[key];
      },
      construct(_, args) {
        used.add(name);
        const made = Reflect.construct(target, args.map(original));
        return name.endsWith('.Helpers') ? spyObject('helpers', made) : made;
      },
    });
  }

  function spyObject(path, target) {
    // The proxy has a target of its own, since one over a frozen object could give nothing but the real members.
    const spy = new Proxy(
      {},
      {
        get(_, key) {
          const [name, value] = [`${path}.${String(key)}`, target[key]];
          if (typeof value === 'function') return spyFunction(name, value);
          if (name.startsWith('support.') && isGroup(value)) return spyObject(name, value);
          used.add(name);
          return value && LINKS.has(name) ? spyObject(LINKS.get(name), value) : value;
        },
        set(_, key, value) {
          used.add(`${path}.${String(key)}`);
          return Reflect.set(target, key, value);
        },
      },
    );
    originals.set(spy, target);
    return spy;
  }

  function offer(path, value) {
    if (isGroup(value)) for (const [key, member] of Object.entries(value)) offer(`${path}.${key}`, member);
    else offered.add(path);
  }

  const spyView = (view) => ({
    ...view,
    prunable: view.prunable && spyView(view.prunable),
    factory(support, host) {
      offer('support', support);
      const body = view.factory(spyObject('support', support), spyObject('host', host));
      return function (frame, ...data) {
        return body.call(this, spyObject('frame', frame), ...data);
      };
    },
  });

  vi.doMock('polyview/runtime', () => ({
    builtViews: (build, options) => builtViews({ ...build, views: build.views.map(spyView) }, options),
  }));
  try {
    vi.resetModules();
    return { build: (await import(url)).default, offered, used };
  } finally {
    vi.doUnmock('polyview/runtime');
    vi.resetModules();
  }
}
