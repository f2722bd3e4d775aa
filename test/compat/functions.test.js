// The originals that build a template with `new Function` give one that has a `this` and can be written to a file.

import { runInNewContext } from 'node:vm';
import chinstrap from 'polyview/chinstrap';
import doT from 'polyview/dot';
import dot2, { encodeHTML } from 'polyview/dot2';
import ktl from 'polyview/ktl';
import lodash from 'polyview/lodash';
import underscore from 'polyview/underscore';
import { template as zokugun } from 'polyview/zokugun';
import { describe, expect, test } from 'vitest';

describe.each([
  ['chinstrap', new Function('config', chinstrap.render('{{= this.a }}{{= b }}')), '1<'],
  ['doT', doT.template('{{=this.a}}{{!it.b}}'), '1&#60;'],
  ['doU', doT.doU.template('{{=this.a}}{{!it.b}}'), '1&#60;'],
  ['doT 2', dot2.template('{{=this.a}}{{!it.b}}', { encoders: { '': encodeHTML() } }), '1&#60;'],
  ['ktl', ktl('{{ this.a }}{{ b }}'), '1<'],
  ['lodash', lodash.template('${this.a}<%- b %>'), '1&lt;'],
  ['lodash with a variable', lodash.template('${this.a}<%- d.b %>', { variable: 'd' }), '1&lt;'],
  ['Underscore', underscore.template('<%= this.a %><%- b %>'), '1&lt;'],
  ['zokugun', zokugun.compile('{{:this.a}}{{!it.b}}'), '1&#60;'],
])('a function of %s', (_, render, expected) => {
  test("keeps its caller's `this`", () => {
    expect({ a: 1, render }.render({ b: '<' })).toBe(expected);
  });

  test('runs alone as a string', () => {
    expect(runInNewContext(`({ a: 1, render: ${render} }).render({ b: '<' })`)).toBe(expected);
  });
});
