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
