import type { Page as Rendered, RenderOptions, Views } from '../../src/index.js';
import type { OnStream } from '../bodies.js';
import { ownOptions } from '../options.js';

/** What @fastify/view renders: a view's name, a template's source, or a function from the data to HTML. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each function types its data itself
export type Page = string | { raw: string | Buffer } | ((data: any) => string | Promise<string>);

const asHtml = (body: string): Rendered => ({
  body,
  contentType: 'text/html; charset=utf-8',
  bytes: () => Buffer.from(body),
});

/** Renders a page of any of those kinds, within its layout. */
export function renderPage(
  views: Views,
  page: Page,
  data: unknown,
  options?: RenderOptions,
  onStream?: OnStream,
): Promise<Rendered> {
  if (typeof page === 'function') return renderFunction(views, page, data, options).then(asHtml);
  if (typeof page !== 'object' || page === null || !Object.hasOwn(page, 'raw')) {
    return views.deliver(page as string, data, options, onStream);
  }
  return views.renderString(String(page.raw), data, options as RenderOptions & { dialect: string }).then(asHtml);
}

async function renderFunction(
  views: Views,
  page: (data: unknown, options?: object) => unknown,
  data: unknown,
  options: RenderOptions | undefined,
): Promise<string> {
  // Other options may be meant for the function.
  const { layout, locals, dialect, fragment } = ownOptions(options ?? {});
  return views.renderLayout(String(await page(data, options)), data, { layout, locals, dialect, fragment });
}
