import { TemplateError } from '../../common/errors.js';
import { ownProperty } from '../../common/values.js';
import type { Dialect } from '../../dialects/dialect.js';
import { OliSyntaxError } from '../../dialects/oli/reader.js';
import type { Document } from '../../dialects/oli/tree.js';
import { oml, type OmlOptions, omlProgram } from '../../dialects/oml/oml.js';
import { sourceOf } from '../../engine/dependencies.js';
import { fileLoader } from '../../loaders/files.js';
import { NativeTemplate } from '../kit/native.js';
import { oliError } from '../oli/errors.js';

/** How OML is rendered. */
export interface Options extends Partial<OmlOptions> {
  /** The data. */
  locals?: object | null;
  /** The folder from which includes are taken, and which they cannot leave. Default: the working directory. */
  basePath?: string | null;
}

/** What a command knows about a template that it has read. */
interface Origin {
  /** What errors call it. */
  readonly name: string;
  /** In place of `basePath`: the first that has a file wins. */
  readonly folders: readonly string[];
  /** Of included files without a byte order mark. */
  readonly encoding: string | undefined;
}

/** Renders source, or a document. What Oli would have thrown is thrown as Oli does. */
export function renderNative(
  template: string | Document,
  options: Options | null | undefined,
  origin?: Origin,
): string {
  const given = Object.fromEntries(Object.entries(options ?? {}).filter(([, value]) => value !== null));
  const hasFiles = typeof (globalThis as Partial<typeof globalThis>).process?.getBuiltinModule === 'function';
  const folders = origin?.folders ?? [(ownProperty(given, 'basePath') as string | undefined) ?? '.'];
  const loader = hasFiles ? fileLoader(folders, origin?.encoding ?? 'utf-8') : undefined;
  const [dialect, text]: [Dialect<OmlOptions>, string] =
    typeof template === 'string'
      ? [oml, template]
      : [{ ...oml, parse: (_, settings, context) => omlProgram(template, settings, context) }, ''];
  const name = origin?.name ?? 'template';
  try {
    return new NativeTemplate(dialect, text, given, { loader, name }).call(undefined, [
      ownProperty(given, 'locals') ?? {},
    ]) as string;
  } catch (error) {
    throw error instanceof TemplateError && isOlis(error) ? oliError(error, sourceOf(name, text)) : error;
  }
}

/** Whether a failure is one of Oli's syntax or references. Those of references have a cause, however early they are met. */
function isOlis(error: TemplateError): boolean {
  const { code, cause } = error;
  return (
    error instanceof OliSyntaxError || code === 'RUNTIME' || (['SYNTAX', 'LIMIT'].includes(code) && cause !== undefined)
  );
}
