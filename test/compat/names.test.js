import chinstrap from 'polyview/chinstrap';
import doT from 'polyview/dot';
import dot2 from 'polyview/dot2';
import ktl from 'polyview/ktl';
import lodash from 'polyview/lodash';
import Template from 'polyview/mojo';
import tem from 'polyview/tem';
import underscore from 'polyview/underscore';
import { template as zokugun } from 'polyview/zokugun';
import { afterEach, describe, expect, test, vi } from 'vitest';

afterEach(() => vi.unstubAllGlobals());

describe.each([
  ['chinstrap', (code) => chinstrap.merge(`{{= ${code} }}`, {})],
  ['dot', (code) => doT.template(`{{= ${code} }}`)({})],
  ['dot2', (code) => dot2.template(`{{= ${code} }}`)({})],
  ['ktl', (code) => ktl(`{{ ${code} }}`)({})],
  ['lodash', (code) => lodash.template(`<%= ${code} %>`)({})],
  ['mojo', (code) => Template.render(`<%= ${code} %>`, {})],
  ['tem', (code) => tem.build(`{{= ${code}}}`)({})],
  ['underscore', (code) => underscore.template(`<%= ${code} %>`)({})],
  ['zokugun', (code) => zokugun.compile(`{{:${code}}}`)({})],
])('polyview/%s', (_, print) => {
  test.each(['include', 'layout', 'content', 'contentFor', 'mixin', 'safe', 'json'])(
    'calls a global %s',
    async (name) => {
      vi.stubGlobal(name, (n) => n + 1);
      expect(await print(`${name}(1)`)).toBe('2');
    },
  );

  test('has no helpers', async () => {
    await expect(async () => print('json(1)')).rejects.toThrow(/is not (defined|a function)/);
  });

  test('keeps an undeclared name to the render', async () => {
    expect(await print('(leaked = 1, leaked + 1)')).toBe('2');
    expect(globalThis).not.toHaveProperty('leaked');
  });
});
