import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cutPage, filesOf } from '../escaping/cuts.js';
import { AWKWARD } from '../escaping/support.js';
import { viewsOf } from '../support.js';
import { useChromium } from './chromium.js';

const open = useChromium();

/** Runs in the browser: the elements of a page with their attributes' names, and all that its code passes to `got`. */
function outcomeOf(html) {
  const frame = globalThis.document.body.appendChild(globalThis.document.createElement('iframe'));
  const [calls, page] = [[], frame.contentDocument];
  page.open();
  frame.contentWindow.got = (value) => calls.push(value);
  page.write(html);
  page.close();
  for (const element of page.querySelectorAll('b')) element.click();
  const elements = [...page.querySelectorAll('*')].map((element) => [
    element.localName,
    ...element.getAttributeNames(),
  ]);
  const protocols = [...page.links].map((link) => link.protocol);
  frame.remove();
  return { elements, calls, runsLink: protocols.includes('javascript:') };
}

test('in Chromium, data changes no element and no call of a page that is cut into views', async () => {
  const { tab, problems } = await open('about:blank');
  const value = fc.constantFrom(...AWKWARD, 'javascript:got(2)');
  let calls = 0;
  for (const [given, x] of fc.sample(fc.tuple(cutPage, value), { seed: 1, numRuns: 60 })) {
    const views = viewsOf(filesOf(given));
    const plain = await tab.evaluate(outcomeOf, await views.render('page', { x: 'x' }));
    const html = await views.render('page', { x });
    expect(await tab.evaluate(outcomeOf, html), html).toEqual({ ...plain, calls: plain.calls.map(() => x) });
    calls += plain.calls.length;
  }
  expect(calls).toBeGreaterThan(0);
  expect(problems).toEqual([]);
});
