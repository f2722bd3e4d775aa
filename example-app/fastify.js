import Fastify from 'fastify';
import { fastifyViews } from 'polyview/fastify';
import options from './options.js';
import { ask, feed, gallery, home, htmx, plant, stock, stylesheet } from './pages.js';

const app = Fastify();
await app.register(fastifyViews, { ...options, liveReload: true, defaultContext: { framework: 'Fastify' } });

// A larger app would use @fastify/formbody.
app.addContentTypeParser('application/x-www-form-urlencoded', { parseAs: 'string' }, async (request, body) =>
  Object.fromEntries(new URLSearchParams(body)),
);

app.get('/', (request, reply) => reply.view('plants/list', home(request.query)));
app.get('/results', (request, reply) => reply.view('plants/list#results', home(request.query)));
app.get('/stock', (request, reply) => reply.view('stock', stock(), { stream: true }));

app.get('/plants/:slug', (request, reply) => {
  const data = plant(request.params.slug);
  return data ? reply.view('plants/show', data) : reply.callNotFound();
});

app.get('/ask', (request, reply) => reply.view('ask', ask.blank(request.query)));

app.post('/ask', (request, reply) => {
  const data = ask.filled(request.body);
  return data.thanks ? reply.view('thanks', data.thanks) : reply.code(422).view('ask', data);
});

app.get('/feed.xml', (request, reply) => reply.view('feed.rss', feed(request.host)));
app.get('/dialects', (request, reply) => reply.view('dialects', gallery()));
app.get('/style.css', (request, reply) => reply.type('text/css').send(stylesheet));
app.get('/htmx.js', (request, reply) => reply.type('text/javascript').send(htmx));
app.setNotFoundHandler((request, reply) => reply.code(404).view('not-found', { path: request.url.split('?')[0] }));

export default app;
