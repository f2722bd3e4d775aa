import type { FastifyInstance, FastifyReply } from 'fastify';
import { OWN_PATHS } from '../../src/dev/client.js';
import { LiveReload, type Visit } from '../../src/dev/live-reload.js';
import type { Views } from '../../src/index.js';

/** Shared by all scopes, so that a reply which renders with the views of two gets one script. */
const visits = new WeakMap<FastifyReply, Visit>();

/** Adds live reload to a scope. Each reply that starts to render is to be given to the function that it returns. */
export function addLiveReload(app: FastifyInstance, views: Views): (reply: FastifyReply) => Visit | undefined {
  const live = new LiveReload(views);
  const prefix = app.prefix.replace(/\/$/, '');
  const start = ({ request, raw }: FastifyReply): Visit | undefined =>
    live.visit(request.raw, raw, baseOf(request.url, prefix));

  for (const url of OWN_PATHS) {
    if (app.hasRoute({ method: 'GET', url: prefix + url })) continue;
    app.get(url, { logLevel: 'silent', exposeHeadRoute: false }, (request, reply) => {
      if (start(reply)?.answer(request.url)) reply.hijack();
      else reply.callNotFound();
    });
  }
  // Watching starts with the scope's first request, whether or not that renders.
  app.addHook('onRequest', (_request, reply, done) => (start(reply), done()));
  app.addHook('preClose', (done) => (live.close(), done()));

  return (reply) => {
    const visit = start(reply);
    if (visit && !visits.has(reply)) addScript(reply, visit);
    return visit && visits.get(reply);
  };
}

/** The script goes in at `reply.send`: after the plugin's minifier, and before any hook makes an ETag or compresses. */
function addScript(reply: FastifyReply, visit: Visit): void {
  visits.set(reply, visit);
  const send = reply.send.bind(reply);
  reply.send = (body?: unknown) => send(typeof body === 'string' ? visit.withScript(body, reply) : body);
}

/** The start of a URL that a prefix has matched, which differs from the prefix where that has parameters. */
function baseOf(url: string, prefix: string): string {
  return url.split('?', 1)[0]!.split('/', prefix.split('/').length).join('/');
}
