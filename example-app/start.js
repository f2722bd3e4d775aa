// Serves the site with all three frameworks, on PORT (3000) and the two ports after it, or on free ones.

import { once } from 'node:events';
import { createServer } from 'node:http';
import express from './express.js';
import fastify from './fastify.js';
import koa from './koa.js';

await fastify.ready();
const servers = { Express: createServer(express), Koa: createServer(koa.callback()), Fastify: fastify.server };

let port = Number(process.env.PORT ?? 3000);
for (const [name, server] of Object.entries(servers)) {
  const listen = (wanted) => once(server.listen(wanted, '127.0.0.1'), 'listening');
  await listen(port && port++).catch(() => listen(0));
  console.log(`${name.padEnd(8)} http://127.0.0.1:${server.address().port}`);
}
