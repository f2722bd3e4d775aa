import { TemplateError } from '../common/errors.js';
import { didYouMean } from '../common/suggest.js';
import type { Dialect } from '../dialects/dialect.js';
import { parseTem, tem as dialect, TEM_ENTITIES, type TemCommand, type TemOptions } from '../dialects/tem.js';
import { textPrinter } from '../runtime/render/print.js';
import type { View } from '../runtime/resolve/catalog.js';
import { Finder } from '../runtime/resolve/finder.js';
import { nativeStore, NativeTemplate } from './kit/native.js';

export type { TemCommand };

/** A compiled template. `model` is its `it`, and `body` is what `{{yield}}` prints. */
export type TemFunction = (model?: unknown, body?: unknown) => string;

/** The views that have been added. Their names are no paths: any string will do, and only the same string finds it. */
class Registry extends Finder {
  private readonly templates = new Map<string, string | NativeTemplate<TemOptions>>();

  add(name: string, source: string): void {
    this.templates.set(name, source);
    this.outdate();
  }

  get(name: string): NativeTemplate<TemOptions> {
    const found = this.templates.get(name);
    if (found === undefined) {
      throw new TemplateError('VIEW_NOT_FOUND', `View ${name} not found.${didYouMean(name, this.templates.keys())}`);
    }
    if (typeof found !== 'string') return found;
    const template = compile(found, name);
    this.templates.set(name, template);
    return template;
  }

  override find(name: string): View {
    return this.get(String(name)).view;
  }
}

/** The original is a global in browsers, where its templates call it by name, and `tem.esc` anew for each value. */
const withTemInScope: Dialect<TemOptions> = {
  ...dialect,
  parse: (source, options, { unit }) => ({
    ...parseTem(
      source,
      options,
      unit,
      unit.value((value: unknown) => api.esc(value), 'tem.esc', source.at),
    ),
    imports: new Map([['tem', (at) => unit.value(api, 'tem itself', at)]]),
  }),
};

const registry = new Registry(nativeStore(dialect, {}));
const commands = Object.create(null) as Record<string, TemCommand>;
const escape = textPrinter({ blank: 'none', prefer: 'valueOf' }, TEM_ENTITIES);

/** Renders a view that has been added. `model` is its `it`, and `body` is what `{{yield}}` prints. */
function tem(name: string, model?: unknown, body?: unknown): string {
  return run(registry.get(String(name)), model, body);
}

/** Adds a view, or replaces one. It is compiled on first use. */
export function add(name: string, source: string): void {
  registry.add(String(name), checked(source));
}

/** Compiles a template. Its partials and masters are the views that have been added by the time they are reached. */
export function build(source: string): TemFunction {
  const template = compile(checked(source), undefined);
  return (model, body) => run(template, model, body);
}

/** Adds a command, or replaces one, for all templates that are compiled from now on. */
export function cmd(name: string, command: TemCommand): void {
  if (typeof command !== 'function') throw new TemplateError('OPTION', `the command "${name}" must be a function`);
  commands[name] = command;
}

/** Escapes a value for `{{= … }}`. To replace it in all templates, assign to the default export's. */
export function esc(value: unknown): string {
  return escape(value);
}

function compile(source: string, name: string | undefined): NativeTemplate<TemOptions> {
  return new NativeTemplate(withTemInScope, source, { commands }, { name, finder: registry });
}

function run(template: NativeTemplate<TemOptions>, model: unknown, body: unknown): string {
  return template.call(undefined, [model], String(body ?? '')) as string;
}

function checked(source: unknown): string {
  if (typeof source === 'string') return source;
  throw new TemplateError('OPTION', 'the source of a template must be a string');
}

/** Renders a view that has been added, and holds the rest of the API. */
const api: typeof tem & { add: typeof add; build: typeof build; cmd: typeof cmd; esc: typeof esc } = Object.assign(
  tem,
  { add, build, cmd, esc },
);

export { api as default, api as 'module.exports', api as tem };
