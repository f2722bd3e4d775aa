import { TemplateError } from 'polyview';
import doT from 'polyview/dot';
import ktl from 'polyview/ktl';
import { template } from 'polyview/lodash';
import { Compiler, ParseError } from 'polyview/meta';
import { expect, test } from 'vitest';
import { failureOf, render } from '../support.js';

test.each([
  ['bad code', () => template('<% if ( %>'), SyntaxError],
  ['a stray closer', () => ktl('{{#}}'), SyntaxError],
  ['a missing name', () => template('${a}')({}), ReferenceError],
  ['a missing property', () => doT.template('{{=it.a.b}}')({}), TypeError],
  ['a bad formula', () => new Compiler().compileScript('1 +'), ParseError],
])("%s is a TemplateError of the original's class", async (_, work, kind) => {
  const error = await failureOf(work);
  expect(error).toBeInstanceOf(kind);
  expect(error.line).toBe(1);
});

test('such an error keeps its place when it is thrown within a view', async () => {
  const error = await failureOf(render({ 'page.us': '\n<%= f() %>' }, { f: template('${a}') }));
  expect(error).toMatchObject({ file: 'template', line: 1 });
});

test('other errors are neither', () => {
  expect(new SyntaxError('x')).not.toBeInstanceOf(TemplateError);
  expect(new TemplateError('SYNTAX', 'x')).not.toBeInstanceOf(ParseError);
});
