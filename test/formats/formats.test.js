// Each folder holds modules that `polyview build` wrote in that format, each with its pages and what they gave then.
// Users keep such modules, so these files are never written again: a new format gets a new folder. The templates, which
// are in each module's `sources`, are model-written, and the results are recorded.
//
// A page has a `name`, and what it `gives` or the members of the error with which it `fails`. It may have `data` or
// `dataJs`, the `options` of the render, `viewsJs` for those of the module, and `sync` to ask for `renderSync`.

import { readdirSync, readFileSync } from 'node:fs';
import { runInThisContext } from 'node:vm';
import { builtViews } from 'polyview/runtime';
import { describe, expect, test } from 'vitest';
import { FORMAT } from '../../src/runtime/abi/built.ts';
import { FRAME_MEMBERS, RENDER_MEMBERS } from '../../src/runtime/abi/format-2.ts';
import { dataOf } from '../cases.js';
import { spyOn } from './spy.js';

/** What only code that `polyview build` refuses can call: a view with `eval`, and a command, which is a function. */
const NEVER_BUILT = ['support.evalScope', 'support.runCommand', 'support.chibiprint.runCommand'];

const here = new URL('.', import.meta.url);

function modulesOf(format) {
  const files = readdirSync(new URL(format, here)).filter((file) => file.endsWith('.mjs'));
  return files.map((file) => {
    const pagesFile = file === 'views.mjs' ? 'pages.json' : file.replace(/\.mjs$/, '.json');
    const pages = JSON.parse(readFileSync(new URL(`${format}/${pagesFile}`, here), 'utf8'));
    return { file, url: new URL(`${format}/${file}`, here).href, pages };
  });
}

async function checkPage(build, page) {
  const { name, options, viewsJs, sync, gives, fails } = page;
  const render = async () => {
    const views = build(viewsJs && runInThisContext(`(${viewsJs})`));
    return views[sync ? 'renderSync' : 'render'](name, dataOf(page), options);
  };
  if (fails) await expect(render()).rejects.toMatchObject(fails);
  // The oldest pages have an error's message as what they give.
  else expect(await render().catch((error) => error.message)).toBe(gives);
}

describe.each(Array.from({ length: FORMAT }, (_, index) => String(index + 1)))('format %s', (format) => {
  const modules = modulesOf(format);

  describe.each(modules)('$file', ({ url, pages }) => {
    test.each(pages)('$name', async (page) => checkPage((await import(url)).default, page));
  });

  test('its pages use all the support that its modules are given', async () => {
    const [offered, used] = [new Set(), new Set()];
    for (const { url, pages } of modules) {
      const spy = await spyOn(url);
      for (const page of pages) await checkPage(spy.build, page);
      for (const name of spy.offered) offered.add(name);
      for (const name of spy.used) used.add(name);
    }
    expect(offered.size).toBeGreaterThan(0);
    if (Number(format) === FORMAT) {
      for (const name of FRAME_MEMBERS) offered.add(`frame.${name}`);
      for (const name of RENDER_MEMBERS) offered.add(`render.${name}`);
    }
    expect([...offered].filter((name) => !used.has(name) && !NEVER_BUILT.includes(name))).toEqual([]);
  });
});

test('a module in a later format says to upgrade', () => {
  expect(() => builtViews({ format: FORMAT + 1 })).toThrow(
    expect.objectContaining({ code: 'BUILD', message: expect.stringContaining('upgrade polyview') }),
  );
});
