import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { linkPackages, runPolyview, runScript } from '../lib/project.js';
import { scratchFolder } from '../lib/scratch.js';
import { PAGES } from '../pages/pages.js';
import { lodash } from '../pages/text-languages.js';
import { writePage } from '../pages/write.js';
import { inTurns } from './contest.js';
import { printResults } from './results.js';

const INDEXES = Array.from({ length: 500 }, (_, index) => index);

const MODEL = `export interface Item { id: number; name: string; summary: string; price: number; sale: boolean; tags: string[] }
export interface List { title: string; user: { name: string }; items: Item[] }`;

/** The list page as one would write it in TypeScript. */
const moduleOf = (index) => `import type { List } from './model.js';
export function page${index}({ title, user, items }: List): string {
  let html = \`<title>\${title}</title><h1>\${title}</h1><p>Signed in as \${user.name}</p><ul>\`;
  for (const item of items) {
    html += \`<li><a href="/items/\${item.id}">\${item.name}</a><p>\${item.summary}</p><span>\${item.price}</span>\`;
    if (item.sale) html += '<b>On sale</b>';
    for (const tag of item.tags) html += \`<li>\${tag}</li>\`;
  }
  return html + '</ul>';
}`;

function projectOf(files) {
  const folder = scratchFolder();
  const compilerOptions = { strict: true, noEmit: true, module: 'nodenext', types: [], skipLibCheck: true };
  const all = { 'tsconfig.json': JSON.stringify({ compilerOptions }), 'model.ts': MODEL, ...files };
  for (const [name, text] of Object.entries(all)) writeFileSync(join(folder, name), text);
  linkPackages(folder, ['polyview', 'typescript']);
  return folder;
}

export async function types() {
  const members = INDEXES.map((index) => `page${index}: import('./model.js').List;`).join('\n');
  const views = projectOf({
    'views.d.ts': `import 'polyview';\ndeclare module 'polyview' { interface ViewData { ${members} } }`,
  });
  mkdirSync(join(views, 'views'));
  for (const index of INDEXES)
    writePage(join(views, 'views'), `page${index}`, lodash, [...PAGES.list.nodes, `View ${index}`]);
  const modules = projectOf(Object.fromEntries(INDEXES.map((index) => [`page${index}.ts`, moduleOf(index)])));

  const entrants = [
    { name: 'polyview check --types', ours: true, run: () => runPolyview(views, ['check', '--types']) },
    { name: 'tsc', run: () => runScript(modules, 'node_modules/typescript/bin/tsc', []) },
  ];
  if (!entrants[0].run().includes(`(${INDEXES.length} typed)`)) throw new Error('not all views were checked');
  await inTurns(entrants, 5, ({ run }) => {
    const start = performance.now();
    run();
    return performance.now() - start;
  });
  printResults(`Checking ${INDEXES.length} views, and as many small modules`, entrants, { tsc: 0.5 });
}
