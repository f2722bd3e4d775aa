import { fork } from 'node:child_process';
import { once } from 'node:events';

/**
 * Starts a module that calls `serve` in a process of its own, in production mode. The process inherits Node's flags,
 * such as `--cpu-prof`, and ends when its parent does.
 */
export function startChild(module, flags = []) {
  const child = fork(module, {
    execArgv: [...process.execArgv, '--expose-gc', ...flags],
    env: { ...process.env, NODE_ENV: 'production' },
    serialization: 'advanced',
  });
  const exit = once(child, 'exit');
  let waiting;
  child.on('message', (reply) => ('error' in reply ? waiting.reject(reply.error) : waiting.resolve(reply.result)));
  exit.then(([code, signal]) => waiting?.reject(new Error(`the process ended with ${signal ?? `code ${code}`}`)));

  return {
    /** Calls one of the child's functions. One call at a time. */
    call: (name, ...args) =>
      new Promise((resolve, reject) => {
        waiting = { resolve, reject };
        child.send({ name, args }, (error) => error && reject(error));
      }),
    async stop() {
      if (child.connected) child.disconnect();
      await exit;
    },
    /** For a child that is stuck. */
    async kill() {
      child.kill('SIGKILL');
      await exit;
    },
  };
}

/** Offers functions to the parent process. */
export function serve(functions) {
  process.on('disconnect', () => process.exit());
  // A reply can only fail because the parent has hung up.
  const reply = (message) => process.send(message, () => {});
  process.on('message', async ({ name, args }) => {
    try {
      reply({ result: await functions[name](...args) });
    } catch (error) {
      reply({ error });
    }
  });
}
