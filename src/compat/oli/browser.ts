/** A `<script type="text/oli">` of the page. */
export interface Script {
  /** Its index among such scripts. */
  id: number;
  /** Its `src`; null for one that holds its source. */
  filename: string | null;
  source: string;
  /** Its value. */
  result: unknown;
}

/** As much of a browser as is used here. */
interface Browser {
  document?: {
    readyState: string;
    addEventListener(type: string, listener: () => void): void;
    getElementsByTagName(name: string): ArrayLike<{ textContent: string; getAttribute(name: string): string | null }>;
  };
  XMLHttpRequest?: new () => {
    status: number;
    responseText: string;
    onloadend: () => void;
    open(method: string, url: string): void;
    send(): void;
  };
}

const browser = globalThis as Browser;

/** Fetches a file in a browser, and hands its text to the callback. A failure is thrown, to the page's error handler. */
export function load(url: string, callback: (text: string) => void): void {
  if (!browser.XMLHttpRequest) throw new Error('load works only in a browser');
  const request = new browser.XMLHttpRequest();
  request.onloadend = () => {
    const { status, responseText } = request;
    // A local file has no status.
    if (status === 0 ? responseText === '' : status >= 400) throw new Error(`cannot load ${url}: status ${status}`);
    callback(responseText);
  };
  request.open('GET', url);
  request.send();
}

/** A list that fills, in the page's order, as its Oli scripts are read. Outside a browser it stays empty. */
export function readScripts(parse: (source: string) => unknown): Script[] {
  const { document } = browser;
  const scripts: Script[] = [];
  const read = (): void => {
    Array.from(document!.getElementsByTagName('script'))
      .filter((tag) => tag.getAttribute('type') === 'text/oli' && tag.getAttribute('data-ignore') === null)
      .forEach((tag, id) => {
        const filename = tag.getAttribute('src');
        const add = (source: string): void => {
          scripts.push({ id, filename, source, result: parse(source) });
          scripts.sort((one, other) => one.id - other.id);
        };
        if (filename !== null) return load(filename, add);
        try {
          add(tag.textContent);
        } catch (error) {
          // One bad script must stop neither the others nor the import of this module.
          setTimeout(() => {
            throw error;
          });
        }
      });
  };
  if (document?.readyState === 'loading') document.addEventListener('DOMContentLoaded', read);
  else if (document) read();
  return scripts;
}
