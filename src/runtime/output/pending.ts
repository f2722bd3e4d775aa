import type { TemplateError } from '../../common/errors.js';
import type { Placeholders } from './placeholders.js';

/** What a `Pending` needs of the render to which it belongs. */
export interface PendingSource {
  /** The output so far, with placeholders. */
  readonly html: string;
  readonly placeholders: Placeholders;
  /** Whether the real value is a plain string, which an escaping tag escapes, rather than a safe one. */
  readonly isText: boolean;
  /** Waits for the real value. Whoever asks takes on the failures of its parts. */
  value(): Promise<unknown>;
  /** A string that stands for the value for as long as it is only joined and printed. */
  lend(): string;
  /** The error for code that looks at the value. */
  refuse(key: string): TemplateError;
}

/**
 * The result of an include, a slot or a block that has parts which are not ready. It can be printed, joined and awaited.
 * Whatever would look at its text is an `ASYNC` error, so that no code mistakes a placeholder for the real thing.
 */
export class Pending {
  readonly #source: PendingSource;
  #value: Promise<unknown> | undefined = undefined;

  constructor(source: PendingSource) {
    this.#source = source;
  }

  /** The output with its placeholders, provided that those are a render's own. */
  static htmlOf(pending: Pending, placeholders: Placeholders | undefined): string | undefined {
    const source = pending.#source;
    return placeholders === undefined || placeholders === source.placeholders ? source.html : undefined;
  }

  /** A stand-in for the same output as a plain string. */
  static asText(pending: Pending): Pending {
    const source = pending.#source;
    const value = (): Promise<string> => pending.then(String);
    return new Pending({ __proto__: source, isText: true, value } as unknown as PendingSource);
  }

  /** See `PendingSource.isText`. */
  static isText(pending: Pending): boolean {
    return pending.#source.isText;
  }

  static {
    const isTextual = (key: string): boolean => key in String.prototype || key === 'html' || /^\d+$/.test(key);
    const guard: ProxyHandler<object> = {
      get(target, key, receiver: object): unknown {
        const looks =
          typeof key === 'string' ? isTextual(key) && !Object.hasOwn(Object.prototype, key) : key === Symbol.iterator;
        if (looks && #source in receiver) throw receiver.#source.refuse(String(key));
        return Reflect.get(target, key, receiver);
      },
    };
    Object.setPrototypeOf(this.prototype, new Proxy({}, Object.setPrototypeOf(guard, null) as typeof guard));
  }

  then<Fulfilled, Rejected>(
    fulfil?: (value: unknown) => Fulfilled,
    reject?: (error: unknown) => Rejected,
  ): Promise<Fulfilled | Rejected> {
    return (this.#value ??= this.#source.value()).then(fulfil, reject);
  }

  catch(reject: (error: unknown) => unknown): Promise<unknown> {
    return this.then(undefined, reject);
  }

  finally(work: () => void): Promise<unknown> {
    return this.then().finally(work);
  }

  toString(): string {
    return this.#source.lend();
  }

  toJSON(): never {
    throw this.#source.refuse('JSON');
  }
}
