import { createRequire } from 'node:module';
import Original from '@mojojs/template';
import Template, { SafeString, tmpl, xmlEscape } from 'polyview/mojo';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { failureOf } from '../support.js';

const thrownBy = async (work) => {
  try {
    await work();
  } catch (error) {
    return error;
  }
  expect.unreachable();
};

test('loads by require as by import', () => {
  expect(createRequire(import.meta.url)('polyview/mojo')).toMatchObject({
    default: Template,
    SafeString,
    tmpl,
    xmlEscape,
  });
});

describe('Template', () => {
  test.each([
    ['both kinds of output', '<%= a %> <%== a %>', { a: '<' }, '&lt; <'],
    ['no data', 'plain', undefined, 'plain'],
    ['await', '<%= await a %>', { a: Promise.resolve(1) }, '1'],
    ['code lines', '% for (const n of [1, 2]) {\n%= n\n% }\n', {}, '1\n2\n'],
    ['blocks', "<{bold(text)}><b><%= text %></b><{/bold}><%= await bold('&') %>", {}, '<b>&amp;</b>'],
    ['a SafeString', '<%= a %>', { a: new SafeString('<hr>') }, '<hr>'],
  ])('renders %s', async (_, source, data, html) => {
    const template = new Template(source);
    const results = [
      Template.render(source, data),
      Template.render(template, data),
      template.render(data),
      template.compile()(data),
    ];
    for (const result of results) await expect(result).resolves.toBe(html);
  });

  test('compiles once', () => {
    const template = new Template('');
    expect(template.compile()).toBe(template.compile());
  });

  test('renders that overlap keep apart', async () => {
    const render = new Template('<%= a %><%= await b %><%= a %>').compile();
    const later = new Promise((resolve) => setImmediate(resolve, '-'));
    expect(await Promise.all([render({ a: 1, b: later }), render({ a: 2, b: '+' })])).toEqual(['1-1', '2+2']);
  });

  test('a copy takes over the options that it is not given', async () => {
    const first = new Template('<%= a %>', { escape: (value) => `[${typeof value}]`, name: 'first' });
    expect(await new Template(first).render({ a: 1 })).toBe('[number]');
    expect(await Template.render(first, { a: '<' }, { escape: xmlEscape })).toBe('&lt;');
    await expect(new Template(first).render()).rejects.toThrow(/^first:1\n/);
    await expect(new Template(first, { name: 'second' }).render()).rejects.toThrow(/^second:1\n/);
  });

  test('refuses bad arguments', async () => {
    expect((await failureOf(() => new Template())).code).toBe('OPTION');
    expect((await failureOf(() => new Template('', { escape: 1 }).compile())).code).toBe('OPTION');
  });
});

test('tmpl makes a template of a literal', async () => {
  expect(await tmpl`<%= a %>\t${'dropped'}!`.render({ a: 1 })).toBe('1\t!');
});

test('xmlEscape escapes all but a SafeString', () => {
  expect([`<&"'>`, null, new SafeString('<')].map(xmlEscape)).toEqual(['&lt;&amp;&quot;&#39;&gt;', 'null', '<']);
  expect(new SafeString('a')).toBeInstanceOf(String);
});

describe('errors', () => {
  test('the error that was thrown is kept, and gains the lines around its place', async () => {
    const error = new RangeError('too\nfar');
    const template = new Template('1\n2\n3\r\n% throw error;\n5\n\n7', { name: 'list.tmpl' });
    expect(await thrownBy(() => template.render({ error }))).toBe(error);
    expect(error.message).toBe('list.tmpl:4\n    2| 2\n    3| 3\n >> 4| % throw error;\n    5| 5\n    6| \n\ntoo\nfar');
  });

  test.each([
    ['a missing name', '<%= gone %>'],
    ['a property of nothing', 'a\n<%= user.a.b %>\n'],
    ['what is no function', '<%= user.greet() %>'],
    ["the app's own function", 'a\nb\n<%= fail() %>'],
    ['a throw after waiting', '% await null;\n% throw new Error();'],
    ['a throw in a block', '<{part}>\n<%= gone %>\n<{/part}>\n<%= await part() %>'],
  ])('%s is reported as by the original', async (_, source) => {
    const data = { user: {}, fail: () => new URL('') };
    const ours = await thrownBy(() => Template.render(source, data));
    const theirs = await thrownBy(() => Original.render(source, data));
    expect([ours.name, ours.message]).toEqual([theirs.name, theirs.message]);
  });

  test.each([['text'], [{ status: 404 }], [Object.freeze(new Error('frozen'))]])(
    '%o passes unchanged',
    async (value) => {
      expect(await thrownBy(() => Template.render('% throw value', { value }))).toBe(value);
    },
  );

  test('bad source is thrown by compile', async () => {
    const template = new Template('a\n<%= 1 2 %>');
    const error = await thrownBy(() => void template.compile());
    expect(error).toBeInstanceOf(SyntaxError);
    expect(error.message).toBe('template:2\n    1| a\n >> 2| <%= 1 2 %>\n\nunexpected "2"');
  });
});

test.each([
  ['1', [[expect.stringMatching(/^-- Template \(shown\)\n[^]*"Hello"/)]]],
  ['0', []],
])('MOJO_TEMPLATE_DEBUG=%s', (value, calls) => {
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  vi.stubEnv('MOJO_TEMPLATE_DEBUG', value);
  onTestFinished(() => {
    write.mockRestore();
    vi.unstubAllEnvs();
  });
  new Template('Hello', { name: 'shown' }).compile();
  expect(write.mock.calls).toEqual(calls);
});
