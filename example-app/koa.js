import { text } from 'node:stream/consumers';
import Koa from 'koa';
import { koaViews } from 'polyview/koa';
import options from './options.js';
import { ask, feed, gallery, home, htmx, plant, stock, stylesheet } from './pages.js';

const app = new Koa();
app.use(koaViews({ ...options, liveReload: true }));

// A larger app would use @koa/router and @koa/bodyparser.
app.use(async (ctx) => {
  ctx.state.framework = 'Koa';
  const route = `${ctx.method === 'HEAD' ? 'GET' : ctx.method} ${ctx.path}`;

  if (route === 'GET /') return ctx.render('plants/list', home(ctx.query));
  if (route === 'GET /results') return ctx.render('plants/list#results', home(ctx.query));
  if (route === 'GET /stock') return ctx.render('stock', stock(), { stream: true });

  const found = plant(/^GET \/plants\/(.+)/.exec(route)?.[1]);
  if (found) return ctx.render('plants/show', found);

  if (route === 'GET /ask') return ctx.render('ask', ask.blank(ctx.query));

  if (route === 'POST /ask') {
    ctx.assert(ctx.request.length <= 100_000, 413);
    const data = ask.filled(Object.fromEntries(new URLSearchParams(await text(ctx.req))));
    if (data.thanks) return ctx.render('thanks', data.thanks);
    ctx.status = 422;
    return ctx.render('ask', data);
  }

  if (route === 'GET /feed.xml') return ctx.render('feed.rss', feed(ctx.host));
  if (route === 'GET /dialects') return ctx.render('dialects', gallery());
  if (route === 'GET /style.css') return Object.assign(ctx, { type: 'css', body: stylesheet });
  if (route === 'GET /htmx.js') return Object.assign(ctx, { type: 'js', body: htmx });

  ctx.status = 404;
  return ctx.render('not-found', { path: ctx.path });
});

export default app;
