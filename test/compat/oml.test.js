import { createRequire } from 'node:module';
import oli from 'polyview/oli';
import oml, { Engine, htgen, render } from 'polyview/oml';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { folderOf } from '../support.js';

test('require and import give the same API', () => {
  expect(createRequire(import.meta.url)('polyview/oml').render('b: x')).toBe('<b>x</b>');
  expect(oml).toEqual({ version: '0.1.0', render, Engine, htgen, oli });
});

describe('render', () => {
  test.each([
    ['p: *s', { locals: { s: '<&>' } }, '<p><&></p>'],
    ['p: b: x', { pretty: true, tabs: true, size: 1, locals: null, other: 1 }, '\t<p>\n\t\t<b>x</b>\n\t</p>'],
    ['p: b: x', undefined, '<p><b>x</b></p>'],
    [Buffer.from('p: é'), undefined, '<p>é</p>'],
  ])('%j with %j', (code, options, expected) => {
    expect(render(code, options)).toBe(expected);
  });

  test('takes includes from basePath, or else from the working directory', () => {
    const basePath = folderOf({ 'in/a.oli': 'b: *x\nrequire: *next', 'c.oli': 'i: y' });
    const locals = { x: 1, next: 'c' };
    expect(render('include: in/a', { basePath, locals })).toBe('<b>1</b><i>y</i>');
    const cwd = vi.spyOn(process, 'cwd').mockReturnValue(basePath);
    onTestFinished(() => cwd.mockRestore());
    expect(render('include: c')).toBe('<i>y</i>');
  });

  test.each([
    ['p:\n x', { name: 'SyntaxError', line: 1 }],
    ['p: *x', { name: 'ReferenceError', message: 'x is not defined', offset: 3 }],
    ['a = b: 1\np: *a.c', { name: 'ReferenceError', message: 'a.c is not defined', line: 2 }],
    ['a = b: 1\np: is *a', { name: 'TypeError' }],
    ['a = 1\np >> a: b: 1', { name: 'TypeError' }],
    ['a = *b\nb = *a\np: *a', { name: 'CompileError', message: 'Circular reference detected' }],
    ['+m', { name: 'TemplateError', reason: 'there is no mixin "m".' }],
    ['include: no-such-file', { code: 'VIEW_NOT_FOUND' }],
    [undefined, { name: 'TypeError' }],
  ])('%j throws', (code, expected) => {
    expect(() => render(code)).toThrow(expect.objectContaining(expected));
  });
});

describe('Engine', () => {
  test.each([
    'doctype\nhtml:\n p.a(x: 1, y, z: [a, b]): 2\n br!:\nend',
    'nav:\n a(href: x): X\n a(href: y)\nend\nb(k: 1): 1\nb(k: 2): 2',
    'ul:\n li: b: 1\n li: i: 2\nend',
    'mixin m(a: d): b: $a\np: +m\n+m(x)',
    '',
  ])('renders the value and the tree of %j', (code) => {
    expect(new Engine(oli.parse(code), { pretty: true }).compile()).toBe(render(code, { pretty: true }));
    expect(new Engine(oli.ast(code)).compile()).toBe(render(code));
  });

  test('renders source, and what compile is given', () => {
    expect(Engine.render('p: *a', { locals: { a: 1 } })).toBe('<p>1</p>');
    expect([new Engine().compile({ p: 'a' }), new Engine({ b: 1 }).compile({ i: 2 })]).toEqual([
      '<p>a</p>',
      '<i>2</i>',
    ]);
  });

  test('its options are the defaults', () => {
    const defaults = { locals: null, basePath: null, pretty: false, size: 0, indent: 2, tabs: false };
    expect(Engine.options).toEqual(defaults);
    onTestFinished(() => void (Engine.options = defaults));
    Object.assign(Engine.options, { pretty: true, indent: 1 });
    expect(render('p: b: x', { indent: undefined })).toBe('<p>\n <b>x</b>\n</p>');
    expect(new Engine({ p: { b: 'x' } }, { tabs: true }).compile()).toBe('<p>\n\t<b>x</b>\n</p>');
  });

  test.each(['a(href: x)', 'p: x'])('refuses the meta form of %j', (code) => {
    expect(() => new Engine(oli.meta(code)).compile()).toThrow('pass the result of oli.parse or oli.ast');
  });

  test('reads no reference in a value, and refuses one without an end', () => {
    const value = { p: '*x' };
    expect(new Engine(value).compile()).toBe('<p>*x</p>');
    value.p = value;
    expect(() => new Engine(value).compile()).toThrow('256 levels');
  });
});

describe('htgen', () => {
  test.each([
    [htgen('a.x#y.z', { href: '/', off: false, on: null }, 'go', 1), '<a class="x z" id="y" href="/" on>go 1</a>'],
    [htgen('#top', htgen('!x'), [htgen('br'), null, ' +m *r']), '<div id="top"><x/><br/> +m *r</div>'],
    [htgen('include', { style: { top: 0, left: '1px' } }), '<include style="top: 0; left: 1px"></include>'],
    [htgen('doctype'), '<!DOCTYPE html>'],
    [htgen('doctype xml').child('feed'), '<?xml version="1.0" encoding="utf-8" ?><feed></feed>'],
    [htgen('ul').child('li', 'a').attr('id', 'x'), '<ul id="x"><li>a</li></ul>'],
    [htgen('p', 'a').child(htgen('br')).child('b', { id: 1 }, 'c'), '<p>a<br/><b id="1">c</b></p>'],
    [
      htgen('a', Object.freeze({ x: 1, y: 2 }))
        .attr({ x: 3, y: false })
        .attr('z'),
      '<a x="3" z></a>',
    ],
  ])('%s', (element, expected) => {
    expect(`${element}`).toBe(expected);
  });

  test('renders with options', () => {
    expect(htgen('ul', htgen('li', 'a')).render({ pretty: true, indent: 1 })).toBe('<ul>\n <li>a</li>\n</ul>');
    expect(htgen('p', htgen('b', 'x')).render(true)).toBe('<p>\n  <b>x</b>\n</p>');
  });

  test.each([
    [() => htgen('p').attr(1), 'attr needs a name'],
    [() => htgen('p').child(), 'the selector must be a string'],
    [() => htgen('doctype nothing').render(), 'doctype'],
  ])('%s throws', (work, message) => expect(work).toThrow(message));
});
