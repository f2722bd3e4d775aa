import { once } from 'node:events';

export const HOST = '127.0.0.1';

const describe = (error) => `${error.code} ${error.message}`;

/** Each makes an app, and gives its HTTP server. */
const FRAMEWORKS = {
  async Express({ options, peer, choose }) {
    const app = (await import('express')).default();
    if (peer) {
      app.set('views', peer.root).set('view engine', peer.extension);
      app.engine(peer.extension, (_path, data, callback) => callback(null, peer.render(data)));
    } else {
      (await import('polyview/express')).expressViews(app, options);
    }
    app.get('/', (request, response) => response.render(...choose(request)));
    app.use((error, _request, response, next) => {
      if (response.headersSent) return next(error);
      response.status(500).send(describe(error));
    });
    return app.listen(0, HOST);
  },

  async Koa({ options, peer, choose }) {
    const app = new (await import('koa')).default();
    if (peer) {
      app.use((ctx, next) => {
        ctx.render = async (_name, data) => {
          ctx.set('Content-Type', 'text/html; charset=utf-8');
          ctx.body = peer.render({ ...ctx.state, ...data });
        };
        return next();
      });
    } else {
      app.use((await import('polyview/koa')).koaViews(options));
    }
    app.use(async (ctx) => {
      try {
        await ctx.render(...choose(ctx));
      } catch (error) {
        ctx.status = 500;
        ctx.body = describe(error);
      }
    });
    return app.listen(0, HOST);
  },

  async Fastify({ options, peer, choose }) {
    const app = (await import('fastify')).default();
    if (peer) {
      // The plugin calls a compiled function as it is, whichever engine it was registered with.
      await app.register(import('@fastify/view'), { engine: { pug: {} } });
      app.get('/', (request, reply) => reply.viewAsync(peer.render, choose(request)[1]));
    } else {
      await app.register((await import('polyview/fastify')).fastifyViews, options);
      app.get('/', (request, reply) => reply.viewAsync(...choose(request)));
    }
    app.setErrorHandler((error, _request, reply) => reply.code(500).send(describe(error)));
    await app.listen({ port: 0, host: HOST });
    return app.server;
  },
};

export const FRAMEWORK_NAMES = Object.keys(FRAMEWORKS);

/**
 * Serves views at `/` on loopback, and gives the port. A failure is answered with its code and its message.
 *
 * @param app.choose from something with the request's `query` to the name of a view and its data
 * @param app.options those of polyview's adapter
 * @param app.peer in their place, another engine's compiled view: `{ render, root, extension }`. It is joined to the
 *   framework's view layer by the least code that will do, which the engine's own adapter can at best equal.
 */
export async function listen(framework, app) {
  const server = await FRAMEWORKS[framework](app);
  if (!server.listening) await once(server, 'listening');
  server.keepAliveTimeout = 0;
  return server.address().port;
}
