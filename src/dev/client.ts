/** Where a page gets its script. */
export const SCRIPT_PATH = '/__polyview/client.js';

/** Where that script listens. */
export const EVENTS_PATH = '/__polyview/events';

/** All that live reload serves. */
export const OWN_PATHS: readonly string[] = [SCRIPT_PATH, EVENTS_PATH];

/** Which of those a URL asks for, below any prefix. */
export function ownPathOf(url: string): string | undefined {
  const [path] = url.split('?', 1);
  return OWN_PATHS.find((own) => path!.endsWith(own));
}

/**
 * The script in each page. It listens only while the page is visible, since browsers allow six connections to a host,
 * and it reconnects by itself, since `EventSource` gives up on a proxy's error. A form is never sent a second time.
 */
export const CLIENT_SCRIPT = `(() => {
  const { src, dataset } = document.currentScript;
  let events, timer;

  function connect() {
    clearTimeout(timer);
    events?.close();
    if (document.hidden) return;
    events = new EventSource(new URL('events?version=' + dataset.version, src));
    events.onmessage = () => {
      if (dataset.method === 'GET') location.reload();
      else location.replace(location.href.split('#')[0]);
    };
    events.onerror = () => {
      events.close();
      timer = setTimeout(connect, 500);
    };
  }

  document.addEventListener('visibilitychange', connect);
  connect();
})();
`;

const PAGE_START = /^\s*(?:<!--(?:(?!-->)[^])*-->\s*)*<(?:!doctype\s+html|html|head|body)[\s>]/i;
const PAGE_END = /(?:<\/body>\s*(?:<\/html>\s*)?|<\/html>\s*)$/i;

/** Whether some HTML starts as a whole page does. */
export function startsPage(html: string): boolean {
  return PAGE_START.test(html);
}

/** Whether it ends as one does. */
export function endsPage(html: string): boolean {
  return PAGE_END.test(html);
}

/** Some HTML with a tag at the end of its body, if it is a whole page. A fragment stays as it is. */
export function addToPage(html: string, tag: string): string {
  const end = html.search(PAGE_END);
  if (end !== -1) return html.slice(0, end) + tag + html.slice(end);
  return startsPage(html) ? html + tag : html;
}
