import { once } from 'node:events';
import { get as httpGet } from 'node:http';
import { expect, onTestFinished, vi } from 'vitest';

export const PAGE = '<!doctype html><html><body>page</body></html>';
export const SCRIPT = /<script src="([^"]*)\/client\.js" data-version="(\w+)" data-method="GET"><\/script>/;
export const LIVE = { reload: true, liveReload: true };

const until = (check) => vi.waitFor(check, { timeout: 20_000 });

/** Opens an event stream, as a page would. */
export async function subscribe(url, path = '/__polyview/events') {
  const request = httpGet(url + path, { headers: { connection: 'keep-alive', 'accept-encoding': 'gzip' } });
  onTestFinished(() => request.destroy());
  const [response] = await once(request, 'response');
  expect(response.headers['content-type']).toBe('text/event-stream');
  let text = '';
  response.on('data', (chunk) => (text += chunk)).on('error', () => {});
  const ended = new Promise((end) => response.on('end', end));
  const reloads = () => text.split('data: reload\n\n').length - 1;
  return {
    headers: response.headers,
    ended,
    reloads,
    reloaded: (count = 1) => until(() => expect(reloads()).toBe(count)),
  };
}
