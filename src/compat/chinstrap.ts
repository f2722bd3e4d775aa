import { chinstrap, type ChinstrapOptions } from '../dialects/chinstrap/chinstrap.js';
import { functionOf } from './chinstrap/function.js';
import { NativeTemplate } from './kit/native.js';

/** The body of a function that renders a template, and whose one parameter is the data, `config`. */
export function render(text: string): string {
  return functionOf(String(text), delimiters()).body;
}

/** Renders a template. With `returnSource`, gives what `render` gives instead. */
export function merge(text: string, data?: unknown, returnSource = false): string {
  if (returnSource) return render(text);
  return new NativeTemplate(chinstrap, String(text), delimiters()).call(data, [data ?? {}]) as string;
}

/** Sets what starts a tag, for all later calls. */
export function setOpen(open: string): void {
  engine.open = open;
}

/** Sets what ends a tag, for all later calls. */
export function setClose(close: string): void {
  engine.close = close;
}

function delimiters(): ChinstrapOptions {
  return { open: engine.open, close: engine.close };
}

/** The one engine, which all its users share. Its delimiters, `open` and `close`, may also be assigned to. */
const engine = { open: '{{', close: '}}', render, merge, setOpen, setClose };

export { engine as default, engine as 'module.exports' };
