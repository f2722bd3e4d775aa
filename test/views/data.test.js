import { setTimeout as sleep } from 'node:timers/promises';
import { createViews, withOptions } from 'polyview';
import { describe, expect, test } from 'vitest';
import { failureOf, folderOf, render, viewsOf } from '../support.js';

class User {
  #name = 'Ann';
  get name() {
    return this.#name;
  }
  greet() {
    return `Hi ${this.#name}`;
  }
}

describe('precedence', () => {
  test.each([
    ['page.us', '<%= a %><%= b %><%= c %>'],
    ['page.tem', '{{= it.a}}{{= it.b}}{{= it.c}}'],
    ['page.tem', '{{tem own {c: it.c} }}'],
  ])('in %s, %s has globals under locals under data', async (file, source) => {
    const views = viewsOf({ [file]: source, 'own.us': '<%= a + b + c %>' }, { globals: { a: 'G', b: 'G', c: 'G' } });
    expect(await views.render('page', { c: 'D' }, { locals: { b: 'L', c: 'L' } })).toBe('GLD');
  });

  test.each([
    ['an array', [1, 2], '{{= Array.isArray(it)}} {{= site}}', 'true S'],
    ['a string', 'text', '{{= typeof it}} {{= site}}', 'string S'],
    ['zero', 0, '{{= it}} {{= site}}', '0 S'],
    ['an instance', new User(), '{{= it.greet()}} {{= this.name}} {{= site}}', 'Hi Ann Ann S'],
    ['an instance under an include', new User(), '{{= include("row", {n: 1})}}', 'Hi Ann Ann S 1'],
    ['an instance in a layout', new User(), '{{= layout("row", {n: 2})}}', 'Hi Ann Ann S 2'],
    ['an instance that carries options', withOptions(new User(), {}), '{{= it.greet()}}', 'Hi Ann'],
    ['an object without a prototype', { __proto__: null, a: 1 }, '{{= it.a}}{{= it.site}}', '1S'],
  ])('%s stays what it is', async (_, data, source, expected) => {
    const files = { 'page.tem': source, 'row.us': '<%= greet() %> <%= name %> <%= site %> <%= n %>' };
    expect(await render(files, data, { globals: { site: 'S' } })).toBe(expected);
  });

  test.each([
    ['its members and the locals', '{{= it.greet()}} {{= it.name}} {{= it.user}} {{= it.site}}', 'Hi Ann Ann U S'],
    ['them in an include', '{{= include("row", {n: 1})}}', 'Hi Ann U 1'],
    ['its class', '{{= it.constructor.name}} {{= it instanceof it.constructor}}', 'Named true'],
    ['a method that it overrides', '{{= String(it)}}', 'Ann!'],
  ])('an instance beside locals has %s', async (_, source, expected) => {
    class Named extends User {
      toString() {
        return `${super.name}!`;
      }
    }
    const files = { 'page.tem': source, 'row.us': '<%= greet() %> <%= user %> <%= n %>' };
    const views = viewsOf(files, { globals: { site: 'S' } });
    const locals = { user: 'U', name: 'local' };
    expect(await views.render('page', new Named(), { locals })).toBe(expected);
    expect(await views.render('page', withOptions(new Named(), { locals }))).toBe(expected);
  });

  test.each([
    ['globals', { globals: new User() }, undefined],
    ['globals under locals', { globals: new User() }, { locals: { a: 1 } }],
    ['locals', { globals: { a: 1 } }, { locals: new User() }],
  ])('an instance as %s keeps its getters and methods', async (_, options, renderOptions) => {
    const views = viewsOf({ 'page.us': '<% fresh = 1 %><%= greet() %> <%= obj.name %> <%= obj.greet() %>' }, options);
    for (const data of [undefined, {}])
      expect(await views.render('page', data, renderOptions)).toBe('Hi Ann Ann Hi Ann');
  });

  test('data that throws for unknown keys is asked for none', async () => {
    const get = (target, key) => (typeof key === 'symbol' ? undefined : target[key].valueOf());
    expect(await render({ 'page.us': '<%= a %>' }, new Proxy({ a: 1 }, { get }))).toBe('1');
  });

  test.each(['data', 'locals', 'globals'])('a getter of the %s that throws is a located error', async (where) => {
    const cause = new Error('no session');
    const thrower = {
      get user() {
        throw cause;
      },
    };
    const { data, locals, globals } = { data: {}, locals: {}, globals: {}, [where]: thrower };
    const error = await failureOf(viewsOf({ 'page.us': '<%= user %>' }, { globals }).render('page', data, { locals }));
    expect(error).toMatchObject({ code: 'RUNTIME', file: 'page.us', reason: 'no session', cause });
  });

  test('a getter runs at each read, and not before', async () => {
    let reads = 0;
    const data = Object.defineProperty({}, 'next', { get: () => ++reads, enumerable: true });
    const files = {
      'page.us': '<%= next %><%= include("row", {}) %>',
      'row.us': '<%= next %>',
      'shell.us': '<%= body %>',
    };
    expect(await render(files, data, { globals: { a: 1 }, layout: 'shell' })).toBe('12');
    expect(reads).toBe(2);
  });
});

describe('isolation', () => {
  const WRITES = [
    'site = 2',
    'site++',
    'var site = 2',
    'delete site',
    'user = 2',
    '[user] = [2]',
    'fresh = 2',
    'obj.site = 2',
    'eval("site = 2")',
  ];
  const SHAPES = { none: () => undefined, plain: () => ({}), array: () => [], instance: () => new User() };

  test.each(WRITES.flatMap((code) => Object.keys(SHAPES).map((shape) => [code, shape])))(
    '%s with data that is %s ends with its render',
    async (code, shape) => {
      const [globals, locals] = [{ site: 1 }, { user: 1 }];
      const views = viewsOf(
        { 'writes.us': `<% ${code} %>`, 'reads.us': '<%= typeof fresh %><%= site %>' },
        { globals },
      );
      await views.render('writes', SHAPES[shape]());
      await views.render('writes', SHAPES[shape](), { locals });
      expect(await views.render('reads')).toBe('undefined1');
      expect([globals, locals]).toEqual([{ site: 1 }, { user: 1 }]);
      expect(Object.keys(globalThis).filter((key) => /^(site|user|fresh)$/.test(key))).toEqual([]);
    },
  );

  test("nothing is added to the caller's data, which may be frozen", async () => {
    const files = { 'page.us': '<% layout("shell", {b: 1}) %><%= include("row", {c: 1}) %>', 'row.us': '<%= a %>' };
    const views = viewsOf({ ...files, 'shell.us': '<%= body %>' }, { globals: { site: 1 } });
    for (const data of [{ a: 1 }, Object.freeze({ a: 1 })]) {
      expect(await views.render('page', data)).toBe('1');
      expect(Reflect.ownKeys(data)).toEqual(['a']);
    }
  });

  test('renders that wait at the same time share no names, slots or layouts', async () => {
    const views = viewsOf({
      'page.tmpl': '<% mine = n; contentFor("s", n); layout(n % 2 ? "shell" : false); await sleep(n % 7) %><%= mine %>',
      'shell.tem': '{{yield s}}:{{yield}}',
    });
    const numbers = [...Array(100).keys()];
    const pages = await Promise.all(numbers.map((n) => views.render('page', { n, sleep })));
    expect(pages).toEqual(numbers.map((n) => (n % 2 ? `${n}:${n}` : `${n}`)));
  });

  test('a failed render leaves nothing behind', async () => {
    const views = viewsOf({ 'page.us': 'a<% contentFor("s", 1); if (fails) missing %><%= content("s") %>' });
    await failureOf(views.render('page', { fails: true }));
    expect(await views.render('page', { fails: false })).toBe('a1');
  });

  test('a helper may start a render of its own', async () => {
    const views = viewsOf({ 'page.us': 'a<%= n ? again(n - 1) : "" %><%= n %>' });
    const again = (n) => views.renderSync('page', { n, again });
    expect(again(2)).toBe('aaa012');
  });
});

describe('data is only data', () => {
  const FILES = {
    'page.us':
      '<% layout("parts/main", {t: 1}) %><%- v %><%= include("parts/row", new Set()) %><%= include("block") %>',
    'parts/main.tem': '{{for [1] x}}{{= it.v}}{{/}}{{yield}}',
    'parts/row.lodash': '<%- v %><% Object.keys(obj) %>',
    'block.tmpl': '<{b}><%= v %><{/b}><%= await b() %>',
    'other.tem': 'other',
  };
  const EXPECTED = '&lt;'.repeat(4);
  const KEYS = `layout locals dialect settings cache filename root escape escaper globals extensions engines encoding
    interpolate variable imports commands body html role folder extension path at optional fault get set value recursive
    signal flag 0 __polyviewOptions __$out __$frame __$data __$runtime __$scope`.split(/\s+/);

  test.each([...KEYS, '__proto__', 'constructor', 'hasOwnProperty', 'toString'])(
    'the key %s changes nothing',
    async (key) => {
      const views = viewsOf(FILES, { globals: { site: 1 } });
      for (const value of ['"other"', 'false', '{"layout": "other", "v": "x", "options": {"layout": "other"}}']) {
        expect(await views.render('page', JSON.parse(`{"v": "<", "${key}": ${value}}`))).toBe(EXPECTED);
      }
      expect({}.layout).toBeUndefined();
    },
  );

  test.each(KEYS)('Object.prototype.%s changes nothing', async (key) => {
    const root = folderOf(FILES);
    // The property is gone before anything is awaited, so that the test runner never meets it.
    for (const value of ['other', true]) {
      let html;
      Object.prototype[key] = value;
      try {
        html = createViews({ root }).render('page', { v: '<' }, {});
      } finally {
        delete Object.prototype[key];
      }
      expect(await html).toBe(EXPECTED);
    }
  });

  test('a value is never read as a template', async () => {
    const v = '<%= 1 %>{{= 1}}${1}$&<Part "1" 0>';
    const files = { 'page.lodash': '<% layout("shell") %>${v}${include("slow")}', 'slow.tmpl': '<%== await v %>' };
    expect(await render({ ...files, 'shell.tem': '{{yield}}' }, { v })).toBe(v + v);
  });
});
