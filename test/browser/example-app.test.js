import { beforeAll, describe, expect, test } from 'vitest';
import { startExample } from '../program.js';
import { useChromium } from './chromium.js';

const NAME = `"><img src=x onerror=alert(1)> O'Neil &amp; Zoë 🌱`;
const QUESTION = '</textarea><script>alert(2)</script>\n{{=1}} <%= 1 %> ${1} #{1} $& \\ <!-- 日本語';

const open = useChromium();

let urls;
beforeAll(async () => {
  const example = await startExample({ NODE_ENV: 'development' });
  urls = example.urls;
  return example.stop;
});

describe.each(['Express', 'Koa', 'Fastify'])('%s', (framework) => {
  test('swaps the results of a search as it is typed, and keeps the rest of the page', async () => {
    const { tab, problems } = await open(urls[framework]);
    await tab.evaluate('document.querySelector("h1").isOld = true');
    await tab.getByLabel('Search').pressSequentially('aloe');
    await tab.getByText('1 plant for “aloe”').waitFor();
    expect(await tab.locator('#results .card').count()).toBe(1);
    expect([await tab.evaluate('document.querySelector("h1").isOld'), problems]).toEqual([true, []]);
  });

  test('shows the head of a streamed page while its rows are still to come', async () => {
    const { tab, problems } = await open(urls[framework]);
    await tab.addInitScript(`new MutationObserver(() => {
      if (document.querySelector('h1')) globalThis.rowsWithHeading ??= document.querySelectorAll('main li').length;
    }).observe(document, { childList: true, subtree: true })`);
    await tab.goto(`${urls[framework]}/stock`);
    expect(await tab.evaluate('rowsWithHeading')).toBeLessThan(6);
    expect([await tab.locator('main li').count(), problems]).toEqual([6, []]);
  });

  test('leads from a search to a plant and to the form, which keeps awkward text as it is', async () => {
    const { tab, problems } = await open(urls[framework]);
    await tab.getByLabel('Search').fill('fern');
    await tab.getByRole('button').click();
    await tab.waitForURL('**/?q=fern');
    await tab.locator('.card').click();
    await tab.getByText('Ask about this plant').click();
    expect(await tab.getByLabel('Your plant').inputValue()).toBe('boston-fern');

    await tab.getByLabel('Your name').fill(NAME);
    await tab.getByLabel('Your plant').selectOption('');
    await tab.getByLabel('Your question').fill(QUESTION);
    await tab.getByRole('button').click();
    expect(await tab.getByRole('alert').textContent()).toBe('Choose one of our plants.');
    await tab.waitForLoadState();
    expect(await tab.getByLabel('Your name').inputValue()).toBe(NAME);
    expect(await tab.getByLabel('Your question').inputValue()).toBe(QUESTION);

    await tab.getByLabel('Your plant').selectOption('aloe');
    await tab.getByRole('button').click();
    await tab.getByText('Ask another').waitFor();
    expect(await tab.locator('#name').textContent()).toBe(NAME);
    expect(await tab.locator('#question').textContent()).toBe(QUESTION);
    expect(await tab.title()).toBe(`Thank you, ${NAME} · Windowsill`);
    expect(problems).toEqual([]);
  });
});

test.each(['/', '/plants/aloe', '/ask', '/dialects', '/nowhere'])('%s fits the screen of a phone', async (path) => {
  const { tab } = await open(urls.Express + path);
  await tab.setViewportSize({ width: 360, height: 700 });
  expect(await tab.evaluate('document.documentElement.scrollWidth')).toBe(360);
});
