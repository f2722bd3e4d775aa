import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { useChromium } from './chromium.js';

const open = useChromium();

/** Each program leaves its HTML in `html`. */
test.each([
  ['lodash', "const html = api.template('<p><%- text %></p>')({ text })"],
  ['underscore', "const html = api.template('<p><%- text %></p>')({ text })"],
  ['dot', "const html = api.template('<p>{{!it.text}}</p>')({ text })"],
])('polyview/%s renders in a bundle', async (name, program) => {
  const text = '<img src=x onerror=alert(1)> & é';
  const contents = `import api from 'polyview/${name}';
    const text = ${JSON.stringify(text)};
    ${program};
    document.body.innerHTML = html;`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    platform: 'browser',
    bundle: true,
    minify: true,
    write: false,
  });

  const { tab, problems } = await open('about:blank');
  await tab.addScriptTag({ content: outputFiles[0].text });
  expect(problems).toEqual([]);
  expect(await tab.locator('p').allTextContents()).toEqual([text]);
});
