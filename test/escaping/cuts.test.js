import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEARCH } from '../properties/support.js';
import { viewsOf } from '../support.js';
import { cutPage, filesOf, sourceOf } from './cuts.js';
import { AWKWARD, elementsOf, structureOf } from './support.js';

/** All that a page's scripts and handlers pass to `got`, and all that its elements of class `v` show. */
function valuesIn(html) {
  const values = [];
  for (const { tagName, attrs, childNodes } of elementsOf(html)) {
    const text = childNodes.map((node) => node.value).join('');
    const scripts = attrs.filter(({ name }) => name.startsWith('on')).map(({ value }) => value);
    for (const script of tagName === 'script' ? [text] : scripts)
      new Function('got', script)((value) => values.push(value));
    for (const { name, value } of attrs) if (name === 'href') expect(value).not.toMatch(/^javascript:/);
    if (!attrs.some(({ value }) => value === 'v')) continue;
    values.push(
      ...attrs.filter(({ name }) => /title|lang|id/.test(name)).map(({ value }) => value),
      ...(attrs.length === 1 ? [text] : []),
    );
  }
  return values;
}

test('however a page is cut into views, slots and mixins, data changes nothing but what is shown', async () => {
  const value = fc.constantFrom(...AWKWARD, 'javascript:got(2)');
  const holds = async (given, x) => {
    const files = filesOf(given);
    const views = viewsOf({ ...files, 'whole.us': sourceOf(given.page) }, { reload: false });
    const [plain, html] = [await views.render('page', { x: 'x' }), await views.render('page', { x })];
    const message = JSON.stringify({ files, html }, null, 1);
    expect(structureOf(html), message).toBe(structureOf(plain));
    expect(valuesIn(html), message).toEqual(valuesIn(plain).map(() => x));
    expect(html, message).toBe(await views.render('whole', { x }));
  };
  await fc.assert(fc.asyncProperty(cutPage, value, holds), SEARCH);
});
