import { join } from 'node:path';
import { expect, test } from 'vitest';
import { appOf, node } from '../cli/support.js';
import { writeFiles } from '../support.js';

const USES = `
const app = Fastify();
app.view.clearCache();
app.view.clearCache('home');
// @ts-expect-error -- no other function has it
Math.abs.clearCache();
app.addHook('preHandler', async (_request, reply) => {
  reply.locals = { user: 'Ann' };
  reply.locals.user = 'Bo';
});
app.get('/a', (_request, reply) => reply.view({ raw: '{{= 1}}' }, {}, { dialect: 'tem', layout: false }));
app.get('/b', (_request, reply) => reply.viewAsync(({ x }: { x: string }) => x, { x: '' }));
`;

test.each([
  ['the plugin', `import Fastify from 'fastify'; import 'polyview/fastify';`],
  [
    '@fastify/view, and locals that the app has declared',
    `import '@fastify/view'; import Fastify from 'fastify'; import 'polyview/fastify';
    declare module 'fastify' { interface FastifyReply { locals: { user?: string } | undefined } }`,
  ],
])("Fastify's members are typed with %s", (_, head) => {
  const folder = appOf({ 'a.mts': head + USES }, ['fastify']);
  const modules = join(import.meta.dirname, '../../node_modules');
  const options = { strict: true, noEmit: true, module: 'nodenext', types: [], skipLibCheck: true };
  const paths = { '@fastify/view': [join(modules, '@fastify/view/types/index.d.ts')] };
  writeFiles(folder, { 'tsconfig.json': JSON.stringify({ compilerOptions: { ...options, paths } }) });
  expect(node(folder, [join(modules, 'typescript/bin/tsc')]).stdout).toBe('');
});
