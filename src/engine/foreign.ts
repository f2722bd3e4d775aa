import { asTemplateError, TemplateError } from '../common/errors.js';
import type { Source } from '../common/location.js';
import { baseOf } from '../common/paths.js';
import { type Data, isObject, ownProperty } from '../common/values.js';
import type { Frame } from '../runtime/render/frame.js';
import { eagerly } from '../runtime/render/waiting.js';
import { opaqueOutline, type View } from '../runtime/resolve/catalog.js';
import type { ViewFile } from '../runtime/resolve/names.js';

/** A template engine as Express takes one, such as `ejs.__express`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each engine types its data and its errors differently
export type Engine = (path: string, data: any, callback: (error: any, html?: string) => void) => unknown;

/** How EJS and Pug word a failure: the path and the position, an excerpt, an empty line, and the reason. */
const EXCERPTED = /^(.*?):(\d+)(?::(\d+))?\n[^]*\n\n(.+)/;

/** By engine and path, the text that the engine's own cache holds, which nothing here can clear. */
const cachedTexts = new WeakMap<Engine, Map<string, string>>();

/** Whether an engine may use its cache for a file: not once the file differs from what it first cached. */
function mayCache(engine: Engine, path: string, text: string): boolean {
  const texts = cachedTexts.get(engine) ?? new Map<string, string>();
  if (!texts.has(path)) cachedTexts.set(engine, texts.set(path, text));
  return texts.get(path) === text;
}

/** A view that another engine renders. */
export function foreignView(
  engine: Engine,
  source: Source,
  file: ViewFile,
  roots: readonly string[],
  reload: boolean,
): View {
  const cache = !reload && mayCache(engine, file.path, source.text);
  return {
    ...file,
    name: source.name,
    waits: true,
    covers: undefined,
    prunable: undefined,
    format: 'html',
    outline: opaqueOutline(source.text),
    sites: [{ source, offset: 0 }],
    body: (frame, data) =>
      eagerly((done, fail) => {
        const failed = (error: unknown): void => fail(explain(error, source, roots));
        try {
          // Such engines take their options from the data, so the caller's must not get through.
          const ofApp = expressSettingsOf(frame);
          const settings = { __proto__: ofApp, ...ofApp, views: [...roots], 'view cache': cache };
          const options = { settings, cache, filename: file.path };
          const given = { ...frame.render.names, ...(isObject(data) && data), ...options };
          const result = engine(file.path, given, (error, html) => (error ? failed(error) : done(String(html ?? ''))));
          if (result instanceof Promise) result.catch(failed);
        } catch (error) {
          failed(error);
        }
      }),
  };
}

/**
 * The settings of the Express app that renders a page, where engines look for `view options`. They are known by the
 * class in `view`, since no JSON or query string can hold a function.
 */
function expressSettingsOf(frame: Frame): Data | null {
  if (frame.parent) return expressSettingsOf(frame.parent);
  const candidates = [frame.data, frame.render.names].map((data) => ownProperty(data, 'settings'));
  return candidates.filter(isObject).find((settings) => typeof ownProperty(settings, 'view') === 'function') ?? null;
}

/** An engine's failure with the line that it names, and without its excerpt or any absolute path. */
function explain(thrown: unknown, source: Source, roots: readonly string[]): TemplateError {
  const error = asTemplateError(thrown, 'RUNTIME');
  if (error === thrown || error.code !== 'RUNTIME') return error;
  const prefixes = roots.flatMap((root) => [`${root}/`, `${root}/`.replaceAll('/', '\\')]);
  const message = prefixes.reduce((text, prefix) => text.replaceAll(prefix, ''), error.reason);
  const [, path = '', line = 1, column = 1, reason = message.split('\n')[0]!] = EXCERPTED.exec(message) ?? [];
  const isOwn = baseOf(path) === baseOf(source.name);
  const before = isOwn ? source.text.split(/(?<=\n)/, Number(line) - 1).join('').length + Number(column) - 1 : 0;
  const isSyntax = thrown instanceof SyntaxError || /^PUG:/.test(String((thrown as { code?: unknown } | null)?.code));
  const location = { source, offset: Math.min(before, source.text.length) };
  const elsewhere = path && !isOwn ? `${baseOf(path)}:${line}: ` : '';
  return new TemplateError(isSyntax ? 'SYNTAX' : 'RUNTIME', elsewhere + reason, location, thrown);
}
