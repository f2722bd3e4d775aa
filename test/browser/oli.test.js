import { once } from 'node:events';
import { createServer } from 'node:http';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { useChromium } from './chromium.js';

const open = useChromium();

const PAGE = `<script src="/bundle.js"></script>
  <script type="text/oli" src="/remote.oli"></script>
  <script type="text/oli">broken: ]</script>
  <script type="text/oli">inline: yes</script>
  <script type="text/oli" data-ignore>ignored: yes</script>`;

test('polyview/oml and polyview/oli work in a page', async () => {
  const { outputFiles } = await build({
    stdin: { contents: "import oml from 'polyview/oml'; globalThis.oml = oml;", resolveDir: import.meta.dirname },
    platform: 'browser',
    bundle: true,
    minify: true,
    write: false,
  });
  const files = { '/': PAGE, '/bundle.js': outputFiles[0].text, '/remote.oli': 'remote: - 1, 2' };
  const server = createServer(({ url }, response) => {
    response.writeHead(url in files ? 200 : 404, { 'content-type': `text/${url === '/' ? 'html' : 'javascript'}` });
    response.end(files[url]);
  }).listen(0, '127.0.0.1');
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');

  const { tab, problems } = await open(`http://127.0.0.1:${server.address().port}/`);
  await expect
    .poll(() => tab.evaluate('oml.oli.scripts'))
    .toEqual([
      { id: 0, filename: '/remote.oli', source: 'remote: - 1, 2', result: { remote: [1, 2] } },
      { id: 2, filename: null, source: 'inline: yes', result: { inline: true } },
    ]);
  expect(await tab.evaluate("oml.render('p.a: *x', { locals: { x: 1 } })")).toBe('<p class="a">1</p>');
  expect(await tab.evaluate("new Promise((done) => oml.oli.load('/remote.oli', done))")).toBe('remote: - 1, 2');

  await tab.evaluate("oml.oli.load('/missing.oli', () => {})");
  await expect
    .poll(() => problems)
    .toEqual([expect.stringContaining('expected a value'), 'cannot load /missing.oli: status 404']);
});
