import { TemplateError } from '../../common/errors.js';
import { Markup } from './safe.js';

/** Starts work that may have to wait. Gives its result at once where it did not, and a promise only where it did. */
export function eagerly(
  start: (done: (html: string) => void, fail: (error: unknown) => void) => unknown,
): string | Promise<string> {
  let outcome: (() => string) | undefined;
  let wake: (() => void) | undefined;
  const settle = (result: () => string): void => {
    outcome ??= result;
    wake?.();
  };
  start(
    (html) => settle(() => html),
    (error) =>
      settle(() => {
        throw error;
      }),
  );
  return outcome ? outcome() : new Promise<void>((resolve) => (wake = resolve)).then(() => outcome!());
}

/** Gives an error the place of the tag that asked for a part. */
type Blame = (error: TemplateError) => TemplateError;

/** Views that wait and include themselves multiply level by level, and would fill the memory before they nest too deep. */
const MOST_PENDING = 20_000;

/**
 * The parts of one render that are not ready yet. Each is printed as a placeholder and filled in at the end, which is
 * how a synchronous template includes a view that awaits. The placeholders hold a random key, so data cannot forge one.
 */
export class Waiting {
  private readonly key = crypto.getRandomValues(new Uint32Array(4)).join('');
  private readonly parts: Promise<string>[] = [];
  private readonly blames: Blame[] = [];
  /** The parts that a template awaited itself, and so may have caught the failure of. */
  private readonly claimed = new Set<Promise<string>>();
  private pending = 0;
  private readonly settled = (): number => this.pending--;
  private overflow: TemplateError | undefined = undefined;

  /** The placeholder for a part. */
  add(part: Promise<string>, blame: Blame): string {
    // A failure is reported by `finish`, unless another one comes first.
    part.then(this.settled, this.settled);
    this.pending++;
    this.blames.push(blame);
    // Any escaping or change of case spoils this shape, and `finish` then notices the bare digits.
    return `<Part "${this.key}${this.parts.push(part) - 1}">`;
  }

  /** Refuses a view that waits and is included within itself, from the time when too many parts are pending. */
  admitRecursion(name: string): void {
    if (this.pending < MOST_PENDING && !this.overflow) return;
    const reason = `${name} is included within itself while ${MOST_PENDING} views wait`;
    throw (this.overflow ??= new TemplateError('LIMIT', reason));
  }

  /** Whether some HTML holds a placeholder. */
  isIn(html: string): boolean {
    return html.includes(this.key);
  }

  /** HTML as a helper's result. If it holds placeholders, `await` gives it with them filled in. */
  markup(html: string): Markup {
    if (!this.isIn(html)) return new Markup(html);
    const then: PromiseLike<Markup>['then'] = (resolve, reject) =>
      this.fill(html)
        .then((filled) => new Markup(filled))
        .then(resolve, reject);
    return Object.assign(new Markup(html), { then });
  }

  /** Some HTML, once its placeholders are filled in. */
  async fill(html: string): Promise<string> {
    const pieces = html.split(new RegExp(`<Part "${this.key}(\\d+)">`));
    for (let index = 1; index < pieces.length; index += 2) {
      const part = this.parts[Number(pieces[index])]!;
      this.claimed.add(part);
      pieces[index] = await this.fill(await part);
    }
    return pieces.join('');
  }

  /** The whole page. It waits for parts that were never printed too, so that no failure goes unheard. */
  async finish(html: string): Promise<string> {
    const page = await this.fill(html);
    for (const part of this.parts) if (!this.claimed.has(part)) await part;
    if (!this.isIn(page)) return page;
    const error = new TemplateError(
      'ASYNC',
      'the result of a view that waits was changed before it was ready: print it as it is, or await it',
    );
    const blame = this.blames.at(parseInt(page.slice(page.indexOf(this.key) + this.key.length)));
    throw blame ? blame(error) : error;
  }
}
