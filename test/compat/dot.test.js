import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import doT, { compile, doU, encodeHTMLSource, template } from 'polyview/dot';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { failureOf, folderOf } from '../support.js';

const require = createRequire(import.meta.url);
const revive = (render) => runInNewContext(`'use strict'; (${render})`);

test('require gives the modules in their original shapes', () => {
  expect(require('polyview/dot')).toMatchObject({
    name: 'doT',
    version: '1.1.1',
    log: true,
    template: expect.any(Function),
  });
  expect(require('polyview/dot/doU.js')).toMatchObject({ version: '0.1.2', templateSettings: { begin: '{{' } });
});

describe('template', () => {
  const settings = (more) => ({ ...doT.templateSettings, ...more });
  test.each([
    ['the defaults', '{{?it}}\n{{~it :v:i}}{{=i}}{{!v}}{{~}}{{?}}', undefined, [['<', 0]], '0&#60;10'],
    ['a Buffer', Buffer.from('é{{=it}}'), null, [1], 'é1'],
    ['several arguments', '{{=a}}{{=b}}{{=arguments.length}}', settings({ varname: 'a, b' }), [1, 2, 3], '123'],
    [
      'a missing key is off',
      ' {{=it}}\n{{!it}}',
      { interpolate: /\{\{=(.+?)\}\}/g, varname: 'it' },
      [1],
      ' 1\n{{!it}}',
    ],
    ['inherited settings', '{{=it}}\n', Object.create(settings()), [1], '1'],
    ['doNotSkipEncoded', '{{!it}}', settings({ doNotSkipEncoded: 1 }), ['&a;'], '&#38;a;'],
    ['no data', '{{=it}}', undefined, [], 'undefined'],
    ['the output so far', 'a{{ out += "b"; // c }}{{ if (it) return out; }}d', undefined, [true], 'ab'],
  ])('%s', (_, text, given, args, html) => {
    const render = template(text, given);
    expect(render(...args)).toBe(html);
    expect(revive(render)(...args)).toBe(html);
  });

  test('the receiver is `this`', () => {
    expect(template('{{=this.a}}').call({ a: 1 })).toBe('1');
  });

  test('its source starts as that of `new Function`, which build scripts rewrite', () => {
    const source = String(template('{{=extra}}')).replace(/^function anonymous\(it\s*\)/, 'function (it, extra)');
    expect(revive(source)({}, 2)).toBe('2');
  });

  test('defines are read from defs and written to it', () => {
    const defs = { file: Buffer.from('<{{#def.own}}>'), twice: (text) => text + text };
    expect(compile('{{##def.own:{{=it}}#}}{{##def.call:v:[v]#}}{{#def.twice(def.file)}}', defs)(1)).toBe('<1><1>');
    expect(defs).toMatchObject({ own: '{{=it}}', call: { arg: 'v', text: '[v]' } });
    expect(compile('{{#def.call:2}}', defs)()).toBe('[2]');
    expect(compile('{{##def.b:2#}}{{#def.a}}{{#def.b}}', Object.freeze({ a: 1 }))()).toBe('12');
  });

  test('templateSettings may be changed or replaced', () => {
    const before = doT.templateSettings;
    onTestFinished(() => void (doT.templateSettings = before));
    doT.templateSettings = settings({ varname: 'd' });
    doT.templateSettings.strip = false;
    expect(compile('{{=d}}\n')(1)).toBe('1\n');
  });

  test('nothing on Object.prototype is a setting', () => {
    Object.prototype.templateSettings = { varname: 'other' };
    Object.prototype.strip = true;
    try {
      expect(template('a\n', {})()).toBe('a\n');
    } finally {
      delete Object.prototype.templateSettings;
      delete Object.prototype.strip;
    }
  });

  test.each([
    [() => template('\n{{?it}}'), 'template:2:1: "{{?it}}" is never closed'],
    [() => template('\n{{=nope}}')(), 'template:2:4: nope is not defined'],
    [() => template(undefined), 'the template is undefined'],
  ])('fails with a place: %#', async (work, message) => expect((await failureOf(work)).message).toBe(message));
});

test.each([
  [false, `&a;&<>"'/`, '&a;&#38;&#60;&#62;&#34;&#39;&#47;'],
  [true, '&a;', '&#38;a;'],
  [false, 0, '0'],
  [false, null, ''],
  [false, ['<'], '&#60;'],
])('encodeHTMLSource(%j) of %j', (doNotSkipEncoded, value, html) => {
  expect(encodeHTMLSource(doNotSkipEncoded)(value)).toBe(html);
  expect(revive(encodeHTMLSource)(doNotSkipEncoded)(value)).toBe(html);
});

describe('process', () => {
  const run = (files, options) => {
    const path = folderOf(files);
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    const functions = doT.process({ path, ...options });
    const script = (name, context) =>
      runInNewContext(readFileSync(join(options?.destination ?? path, name), 'utf8'), context) ?? context;
    return { path, functions, script, lines: log.mock.calls.flat() };
  };

  test('compiles a folder and says so', () => {
    const { path, functions, lines } = run({
      'a.dot': '{{##def.own: a#}}{{#def.z}}{{#def.both}}',
      'b.dot.jst': '{{##def.own: b#}}{{#def.z}}',
      'both.def.dot': '!',
      'empty.dot': '',
      'z.def': '<{{#def.own}}>',
      'sub.dot/c.dot': 'c',
    });
    expect(Object.entries(functions).map(([name, render]) => `${name}=${render()}`)).toEqual([
      'a=< a>!',
      'b=< b>',
      'both=!',
      'empty=',
    ]);
    expect(readdirSync(path).filter((file) => file.endsWith('.js'))).toEqual(['b.js']);
    expect(lines).toEqual([
      'Compiling all doT templates...',
      'Loaded def both.def.dot',
      'Loaded def z.def',
      'Compiling a.dot to function',
      'Compiling b.dot.jst to function',
      'Compiling b.dot.jst to file',
      'Compiling both.def.dot to function',
      'Compiling empty.dot to function',
    ]);
  });

  test('merges settings, fills rendermodule, and is quiet without log', () => {
    doT.log = false;
    onTestFinished(() => void (doT.log = true));
    const rendermodule = {};
    const { functions, lines } = run({ 'a.dot': '{{=d}}\n' }, { rendermodule, templateSettings: { varname: 'd' } });
    expect(functions).toBe(rendermodule);
    expect([rendermodule.a(1), lines]).toEqual(['1', []]);
  });

  test('a script exports through CommonJS, AMD or a global', () => {
    const { script } = run({ 'my-page.jst': '{{!it}}' }, { destination: join(folderOf(), 'new'), global: 'app.views' });
    let defined;
    script('my-page.js', { define: (factory) => void (defined = factory()) });
    const context = { app: {} };
    script('my-page.js', context);
    const module = { exports: {} };
    script('my-page.js', { module });
    expect([defined, context.app.views['my-page'], module.exports].map((render) => render('<'))).toEqual(
      Array(3).fill('&#60;'),
    );
  });

  test("a script's defines are its properties, and in its scope", () => {
    const source =
      '{{##name:<{{=it}}>#}}{{##module:v:[{{=v}}]#}}{{##up=(s) => s.toUpperCase()#}}{{##n=1#}}{{=up(it)}}{{#def.file}}';
    const module = { exports: {} };
    run({ 'a.jst': source, 'file.def': '{{=itself.name(it)}}' }).script('a.js', { module });
    const render = module.exports;
    expect(Object.keys(render).sort()).toEqual(['module', 'name', 'up']);
    expect([render('a'), render.module(2)]).toEqual(['A<a>', '[2]']);
  });

  test('an error names its file', async () => {
    const error = await failureOf(() => run({ 'a.dot': '{{#def.b}}', 'b.def': '\n{{~}}' }));
    expect(error.message).toBe('b.def:2:1: "{{~}}" closes nothing');
  });
});

describe('doU', () => {
  test.each([
    ['{{=1}}{{=1}} }}', undefined, '11 }}'],
    ['{{ for (const v of [0, false, null]) { }}[{{!v}}]{{ } }}', undefined, '[0][false][]'],
    ['{{!it}}', undefined, '&#x2F;&a;&#38;#38;&#60;'],
    ['a \n<![CDATA[ b\t  c\r\n/* {{=x}} */ ]]> d', undefined, 'ab  cd'],
    ['<%=d.length%>{{=d}}', { begin: '<%', end: '%>', varname: 'd' }, '10{{=d}}'],
  ])('%j', (text, settings, html) => {
    const render = doU.template(text, settings);
    expect([render('/&a;&#38;<'), revive(render)('/&a;&#38;<')]).toEqual([html, html]);
  });

  test('an unclosed tag is an error', async () => {
    expect((await failureOf(() => doU.template('\n a {{=it'))).message).toBe('template:2:4: "{{" is never closed');
  });
});
