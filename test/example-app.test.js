import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { parse } from 'parse5';
import { createViews } from 'polyview';
import supertest from 'supertest';
import { beforeAll, describe, expect, test } from 'vitest';
import { startExample } from './program.js';

const AWKWARD = `</textarea><script>alert("é")</script> &amp; ' {{=1}} <%= 1 %> $&`;

const descendantsOf = (node) => (node.childNodes ?? []).flatMap((child) => [child, ...descendantsOf(child)]);
const attributeOf = (node, name) => node.attrs?.find((attribute) => attribute.name === name)?.value;
const textOf = (node) => node.value ?? (node.childNodes ?? []).map(textOf).join('');
const select = (root, name, value) => descendantsOf(root).filter((node) => attributeOf(node, name) === value);

let urls;
beforeAll(async () => {
  const example = await startExample({ NODE_ENV: 'production' });
  urls = example.urls;
  return example.stop;
});

test('prints a loopback address for each framework', () => {
  const address = expect.stringMatching(/^http:\/\/127\.0\.0\.1:\d+$/);
  expect(urls).toEqual({ Express: address, Koa: address, Fastify: address });
});

test('moves to free ports where its own are taken', async () => {
  const second = await startExample({ PORT: new URL(urls.Express).port });
  await second.stop();
  expect(second.urls.Express).not.toBe(urls.Express);
});

test('its views pass check --types --strict', async () => {
  const bin = fileURLToPath(new URL('../dist/src/cli/bin.js', import.meta.url));
  const config = fileURLToPath(new URL('../example-app/options.js', import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, [
    bin,
    'check',
    '--types',
    '--strict',
    '--config',
    config,
  ]);
  expect(stdout).toMatch(/^\d+ views \(\d\d typed\), no errors\n$/m);
});

describe.each(['Express', 'Koa', 'Fastify'])('%s', (framework) => {
  const site = () => supertest(urls[framework]);

  test.each([
    ['/', 200, 'Houseplants', 'href="/plants/aloe"'],
    ['/?q=FERN', 200, 'Houseplants', '1 plant for “FERN”'],
    ['/?q=%3Cb%3E', 200, 'Houseplants', 'No plants for “&lt;b&gt;”'],
    ['/?q=a&q=b', 200, 'Houseplants', 'href="/plants/aloe"'],
    ['/plants/aloe', 200, 'Aloe', '<div class="fact"><dt>Light</dt><dd>Sun</dd></div>'],
    ['/plants/aloe', 200, 'Aloe', '12 in stock'],
    ['/ask?about=aloe', 200, 'Ask us', '<option value="aloe" selected>'],
    ['/plants/triffid', 404, 'Not found', '<code>/plants/triffid</code>'],
    ['/nowhere', 404, 'Not found', '<code>/nowhere</code>'],
  ])('serves %s', async (path, status, title, part) => {
    const { text } = await site().get(path).expect(status).expect('content-type', 'text/html; charset=utf-8');
    for (const html of [`<title>${title} · Windowsill</title>`, `served by ${framework}`, part]) {
      expect(text).toContain(html);
    }
    expect(text).not.toContain('__polyview');
  });

  test('serves the results of a search alone', async () => {
    const { text } = await site().get('/results?q=fern').expect(200);
    expect(text).toMatch(/^<div id="results">[^]*1 plant for “fern”[^]*<\/div>$/);
  });

  test('serves the stylesheet', async () => {
    await site()
      .get('/style.css')
      .expect(200, /:root/)
      .expect('content-type', /^text\/css/);
  });

  test('serves the feed without the layout', async () => {
    const response = await fetch(`${urls[framework]}/feed.xml`);
    expect(response.headers.get('content-type')).toBe('application/rss+xml; charset=utf-8');
    expect(await response.text()).toMatch(/^<\?xml[^]*<title>Aloe<\/title>[^]*<\/rss>\n$/);
  });

  test('gives a wrong form back as it was typed', async () => {
    const { text } = await site().post('/ask').type('form').send({ name: AWKWARD, question: AWKWARD }).expect(422);
    const page = parse(text);
    expect(attributeOf(select(page, 'id', 'name')[0], 'value')).toBe(AWKWARD);
    expect(select(page, 'id', 'question').map(textOf)).toEqual([AWKWARD]);
    expect(select(page, 'class', 'error').map(textOf)).toEqual(['Choose one of our plants.']);
  });

  test('names every field of an empty form', async () => {
    const { text } = await site().post('/ask').type('form').send('').expect(422);
    expect(select(parse(text), 'class', 'error')).toHaveLength(3);
  });

  test('shows a right form back as text', async () => {
    const form = { name: AWKWARD, about: 'aloe', question: AWKWARD };
    const page = parse((await site().post('/ask').type('form').send(form).expect(200)).text);
    for (const id of ['name', 'question']) expect(select(page, 'id', id).map(textOf)).toEqual([AWKWARD]);
    expect(textOf(select(page, 'id', 'mail')[0])).toContain(`Dear ${AWKWARD},`);
  });

  test('has every dialect in its gallery', async () => {
    const samples = select(parse((await site().get('/dialects').expect(200)).text), 'class', 'sample');
    const dialects = new Set(createViews().extensions.values());
    expect(samples.map((sample) => attributeOf(sample, 'id')).sort()).toEqual([...dialects].sort());
    for (const sample of samples) {
      const output = textOf(select(sample, 'class', 'output')[0]);
      const isJson = attributeOf(sample, 'id') === 'oli';
      expect(isJson ? JSON.stringify(JSON.parse(output)) : output).toMatch(
        /Ferns & <friends>[^]*Mist daily[^]*Keep > 15 °C/,
      );
    }
  });
});
