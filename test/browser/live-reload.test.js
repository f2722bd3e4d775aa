import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import express from 'express';
import { expressViews } from 'polyview/express';
import { describe, expect, test } from 'vitest';
import { ADAPTERS, listen } from '../adapters/hosts.js';
import { folderOf, writeFiles } from '../support.js';
import { useChromium } from './chromium.js';

const open = useChromium();

const optionsOf = () => ({
  root: folderOf({
    'shell.dot': `<!doctype html><html><head>
      <meta http-equiv="Content-Security-Policy" content="default-src 'self'">
      </head><body>{{=content()}}</body></html>`,
    'page.dot': "<h1>{{=include('row')}}</h1><form method=post><button>Send</button></form>",
    'row.lodash': 'first',
  }),
  layout: 'shell',
  reload: true,
  liveReload: true,
});

const heading = (tab, name) => tab.getByRole('heading', { name, exact: true }).waitFor();

describe.each(ADAPTERS)('$label', ({ start }) => {
  test('refreshes on a save, shows a failure, and heals', async () => {
    const options = optionsOf();
    const { tab, problems } = await open(`${(await start(options)).url}/page?name=page`);
    writeFiles(options.root, { 'row.lodash': 'second' });
    await heading(tab, 'second');

    writeFiles(options.root, { 'row.lodash': '<script>alert(1)</script>\n<%= missing %>' });
    await heading(tab, 'missing is not defined');
    expect(await tab.locator('mark').first().textContent()).toBe('> 2 | <%= missing %>');
    expect(await tab.getByRole('listitem').allTextContents()).toEqual([expect.stringMatching(/^page\.dot:1:\d+$/)]);

    writeFiles(options.root, { 'row.tmp': 'healed' });
    renameSync(join(options.root, 'row.tmp'), join(options.root, 'row.lodash'));
    await heading(tab, 'healed');
    expect(problems).toEqual([]);
  });

  test('reconnects after a restart', async () => {
    const options = optionsOf();
    const { url, close } = await start(options);
    const { tab } = await open(`${url}/page?name=page`);
    await close();
    writeFiles(options.root, { 'row.lodash': 'while down' });
    await start(options, { port: Number(new URL(url).port) });
    await heading(tab, 'while down');
    await tab.waitForLoadState();
    writeFiles(options.root, { 'row.lodash': 'after' });
    await heading(tab, 'after');
  });
});

test("refreshes under a policy of nonces with 'strict-dynamic'", async () => {
  const options = optionsOf();
  const app = express();
  expressViews(app, { ...options, layout: 'bare' });
  writeFiles(options.root, { 'bare.dot': '<!doctype html>{{=content()}}' });
  const policy = "script-src 'nonce-c2VjcmV0' 'strict-dynamic'";
  app.get('/', (req, res) => res.set('content-security-policy', policy).render('page'));
  const { tab, problems } = await open((await listen(app)).url);
  writeFiles(options.root, { 'row.lodash': 'second' });
  await heading(tab, 'second');
  expect(problems).toEqual([]);
});

test('loads a page once for a burst of saves, and never sends a form again', async () => {
  const options = optionsOf();
  const app = express();
  expressViews(app, options);
  const methods = [];
  app.all('/', (req, res) => (methods.push(req.method), res.render('page')));
  const { tab } = await open((await listen(app)).url);
  await Promise.all([tab.waitForEvent('load'), tab.getByRole('button').click()]);
  for (const text of ['one', 'two', 'three']) writeFiles(options.root, { 'row.lodash': text });
  await heading(tab, 'three');
  await sleep(1000);
  expect(methods).toEqual(['GET', 'POST', 'GET']);
});
