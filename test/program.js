import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

/** Starts a Node program, and waits for the first lines that it prints. */
export async function startProgram(args, { lines: count = 1, cwd, env } = {}) {
  const child = spawn(process.execPath, args, { cwd, env: { ...process.env, ...env } });
  const closed = once(child, 'close');
  const stop = () => (child.kill(), closed);
  let errors = '';
  child.stderr.on('data', (chunk) => (errors += chunk));

  const lines = [];
  for await (const line of createInterface(child.stdout)) if (lines.push(line) === count) return { lines, stop };
  await closed;
  throw new Error(`the program ended early:\n${errors}`);
}

/** Starts the example app on free ports. `urls` has the address of each framework. */
export async function startExample(env) {
  const cwd = new URL('..', import.meta.url);
  const { lines, stop } = await startProgram(['example-app/start.js'], { lines: 3, cwd, env: { PORT: '0', ...env } });
  return { urls: Object.fromEntries(lines.map((line) => line.split(/ +/))), stop };
}
