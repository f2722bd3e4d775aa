import { excerptOf, type Location, type Position, positionOf } from './location.js';
import { memberOf } from './values.js';

/** Why a view failed. `docs/errors.md` gives the remedy for each. */
export type ErrorCode =
  | 'VIEW_NOT_FOUND'
  | 'VIEW_OUTSIDE_ROOT'
  | 'VIEW_AMBIGUOUS'
  | 'VIEW_UNREADABLE'
  | 'FRAGMENT_NOT_FOUND'
  | 'SYNTAX'
  | 'TYPE'
  | 'RUNTIME'
  | 'ASYNC'
  | 'ENCODING'
  | 'LIMIT'
  | 'OPTION'
  | 'MISSING_LIBRARY'
  | 'BUILD';

/** Every failure of a view. Its `message` is one line that is fit to send to a client; `stack` shows the frame. */
export class TemplateError extends Error {
  override readonly name: string = 'TemplateError';
  /** The view at fault, as a path from its root. */
  file: string | undefined = undefined;
  /** The line in that view, from 1. */
  line: number | undefined = undefined;
  /** The column in that line, from 1. */
  column: number | undefined = undefined;
  /** The source around that location, with a caret. */
  frame: string | undefined = undefined;
  /** Where the view was included or chosen as a layout, from the nearest view out to the page. */
  chain: readonly Position[] = [];
  /** Kept from an error that the app's own code threw, for the framework's error handler. */
  declare status?: number;
  /** Kept from an error that the app's own code threw, for the framework's error handler. */
  declare statusCode?: number;
  #calls: string;

  /** @internal By birth rather than by prototype, so that the drop-in APIs can make one a `SyntaxError` too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== TemplateError) return super[Symbol.hasInstance](value);
    return typeof value === 'object' && value !== null && #calls in value;
  }

  /**
   * @param code why the view failed
   * @param reason the message without the location
   */
  constructor(
    readonly code: ErrorCode,
    readonly reason: string,
    at?: Location,
    cause?: unknown,
  ) {
    super('', cause === undefined ? undefined : { cause });
    this.#calls = (this.stack ?? '').replace(/^.*/, '');
    for (const key of ['status', 'statusCode'] as const) {
      const status = memberOf(cause, key);
      if (typeof status === 'number') this[key] = status;
    }
    this.locate(at ? [at] : []);
  }

  /** @internal Adds lines to `stack` alone, for what a log should show and a client should not see. */
  annotate(notes: readonly string[]): this {
    this.#calls = notes.map((note) => `\n    ${note}`).join('') + this.#calls;
    return this.locate([]);
  }

  /** @internal Adds the locations that led here, nearest first. An error that has no location yet takes the first. */
  locate(locations: readonly Location[]): this {
    const chain = locations.map(positionOf);
    if (this.file === undefined && locations.length > 0) {
      const position = chain.shift()!;
      Object.assign(this, position, { frame: excerptOf(locations[0]!.source, position) });
    }
    this.chain = [...this.chain, ...chain];
    const reason = oneLine(this.reason);
    this.message = this.file === undefined ? reason : `${showPosition(this as Position)}: ${reason}`;
    this.stack = `${this.name}: ${describeError(this)}${this.#calls}`;
    return this;
  }
}

/** The message, the frame and the chain of an error, as text for a terminal. */
export function describeError({ message, frame, chain }: TemplateError): string {
  const callers = chain.map((position) => `\n    from ${showPosition(position)}`).join('');
  return `${message}${frame === undefined ? '' : `\n\n${frame}\n`}${callers}`;
}

/** Whatever a template or a hook threw, as a `TemplateError`. The original is its `cause`, unchanged. */
export function asTemplateError(thrown: unknown, code: ErrorCode, at?: Location): TemplateError {
  if (thrown instanceof TemplateError) return at && thrown.file === undefined ? thrown.locate([at]) : thrown;
  const reason = reasonOf(thrown);
  if (/^Maximum call stack size|^too much recursion|^Not enough stack space/.test(reason)) {
    return new TemplateError('LIMIT', 'nesting or recursion goes too deep', at, thrown);
  }
  return new TemplateError(reason === 'Invalid string length' ? 'LIMIT' : code, reason, at, thrown);
}

/** How V8 quotes what compiled code puts before a member: the choice of the object that holds it, or a check. */
const GENERATED = /(?:(?:\(intermediate value\)){3,}|__\$[\w.]+\(\.\.\.\))\./g;

function reasonOf(thrown: unknown): string {
  try {
    const { message, path } = Object(thrown) as { message?: unknown; path?: unknown };
    const reason = (typeof message === 'string' && message ? message : String(thrown)).replace(GENERATED, '');
    // Node's file errors quote the whole path, which is not for clients.
    const isFileError = typeof path === 'string' && 'syscall' in (thrown as object);
    return isFileError ? reason.replaceAll(path, path.split(/[\\/]/).at(-1)!) : reason;
  } catch {
    return 'a value that cannot be shown was thrown';
  }
}

function oneLine(text: string): string {
  const lines = text.split(/[\n\r\u2028\u2029]/).map((line) => line.trim());
  return lines.filter(Boolean).join(' ');
}

/** `file:line:column`. */
export function showPosition({ file, line, column }: Position): string {
  return `${file}:${line}:${column}`;
}

/** Does some work while compiling. A failure that has no location gets this one. */
export function located<Result>(at: Location | undefined, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw asTemplateError(error, 'SYNTAX', at);
  }
}
