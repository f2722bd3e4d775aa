import type { Page } from '../src/index.js';

/** By response, the content type that it has because of a page. */
const pageTypes = new WeakMap<object, string>();

/** Whether a page is HTML, which is what each framework takes a rendered view for. */
export function isHtml({ contentType }: Page): boolean {
  return contentType.startsWith('text/html');
}

/** Notes the content type that a page gives a response. A later page, such as an error page, may replace that. */
export function notePageType(response: object, type: string): string {
  pageTypes.set(response, type);
  return type;
}

/** Whether a response's content type is one that a page gave it, rather than the route. */
export function isPageType(response: object, type: unknown): boolean {
  return pageTypes.get(response) === type;
}

/** Whether a page holds values that were not escaped, and that a browser would run if it took the page for HTML. */
function isUnsafeAsHtml({ body, contentType }: Page): boolean {
  return /^text\/(?:plain|csv)/.test(contentType) && body.includes('<');
}

/** How many of a text page's tags are looked for in what is sent. */
const MOST_TAGS = 100;

/** Whether some text is a page but for case and white space, or holds a piece of it that would be unsafe as HTML. */
export function isMadeOf(text: string, page: Page): boolean {
  if (text === page.body) return true;
  const [sent, body] = [text, page.body].map((one) => one.replace(/\s+/g, '').toLowerCase()) as [string, string];
  const tags = isUnsafeAsHtml(page) ? [...new Set(body.match(/<[^<]{0,15}/g))] : [];
  return (
    sent === body ||
    (tags.length > 0 && sent.includes(body)) ||
    tags.slice(0, MOST_TAGS).some((tag) => tag.length > 2 && sent.includes(tag))
  );
}

let hasWarned = false;

/** The text of a page for an engine that cannot set the response's type, and whose framework would send it as HTML. */
export function untyped(page: Page): string {
  if (!isUnsafeAsHtml(page)) return page.body;
  if (!hasWarned) {
    const remedy = 'use expressViews or fastifyViews, which set the content type';
    process.emitWarning(`polyview wrote "<" as "&lt;" in a text view that may be sent as HTML: ${remedy}`);
  }
  hasWarned = true;
  return page.body.replaceAll('<', '&lt;');
}
