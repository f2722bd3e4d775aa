import express from 'express';
import { withOptions } from 'polyview';
import { expressViews } from 'polyview/express';
import options from './options.js';
import { ask, feed, gallery, home, htmx, plant, stock, stylesheet } from './pages.js';

const app = express();
expressViews(app, { ...options, liveReload: true });
app.locals.framework = 'Express';

app.get('/', (req, res) => res.render('plants/list', home(req.query)));
app.get('/results', (req, res) => res.render('plants/list#results', home(req.query)));
app.get('/stock', (req, res) => res.render('stock', withOptions(stock(), { stream: true })));

app.get('/plants/:slug', (req, res, next) => {
  const data = plant(req.params.slug);
  if (data) res.render('plants/show', data);
  else next();
});

app.get('/ask', (req, res) => res.render('ask', ask.blank(req.query)));

app.post('/ask', express.urlencoded({ extended: false }), (req, res) => {
  const data = ask.filled(req.body);
  if (data.thanks) res.render('thanks', data.thanks);
  else res.status(422).render('ask', data);
});

app.get('/feed.xml', (req, res) => res.render('feed.rss', feed(req.get('host'))));
app.get('/dialects', (req, res) => res.render('dialects', gallery()));
app.get('/style.css', (req, res) => res.type('css').send(stylesheet));
app.get('/htmx.js', (req, res) => res.type('js').send(htmx));
app.use((req, res) => res.status(404).render('not-found', { path: req.path }));

export default app;
