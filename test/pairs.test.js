import { describe, expect, test } from 'vitest';
import { HTML_DIALECTS } from './dialect-table.js';
import { elementsOf } from './escaping/support.js';
import { viewsOf } from './support.js';

/** Markup, and the tags of several dialects. */
const VALUE = `"'><script>go()</script> & {{=1}} {{v}} <%= 1 %> {$v} #{v} *v $&`;

/** An element that shows `v` as an attribute and as text. */
const showing = ({ page }, tag) => page(`<${tag} title="§">§</${tag}>`);

/** Each element and text of a page's body, in order. */
async function bodyOf(files) {
  const html = await viewsOf(files).render('page', { v: VALUE });
  const describe = ({ tagName, attrs, childNodes, value }) =>
    tagName ? [tagName, ...attrs.map((one) => one.value), ...childNodes.map(describe)] : value;
  return elementsOf(html)
    .find(({ tagName }) => tagName === 'body')
    .childNodes.map(describe);
}

const shown = (tag) => [tag, VALUE, VALUE];

describe.each(HTML_DIALECTS)('$name', (outer) => {
  const { means } = outer;

  test.each(HTML_DIALECTS)('includes $name, which adds to a slot', async (inner) => {
    const body = await bodyOf({
      ...inner.means.files,
      [`page${outer.extension}`]: outer.join([showing(outer, 'p'), means.include, showing(outer, 'div'), means.slot]),
      [`part${inner.extension}`]: inner.join([showing(inner, 'b'), inner.means.addToSlot]),
    });
    expect(body).toEqual([shown('p'), shown('b'), shown('div'), VALUE]);
  });

  test.each(HTML_DIALECTS)('is the layout of $name, and prints its slot', async (inner) => {
    const { layout, master, addToSlot, files } = inner.means;
    const pieces = [showing(inner, 'b'), addToSlot];
    const body = await bodyOf({
      ...files,
      [`page${inner.extension}`]: master ? master(inner.join(pieces)) : inner.join([layout, ...pieces]),
      [`shell${outer.extension}`]: outer.join([showing(outer, 'p'), means.slot, showing(outer, 'div'), means.page]),
    });
    expect(body).toEqual([shown('p'), VALUE, shown('div'), shown('b')]);
  });
});
