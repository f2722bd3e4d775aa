import { entityEscaper, HTML_ENTITIES } from '../runtime/escape/entities.js';
import type { TemplateError } from '../common/errors.js';
import type { Position } from '../common/location.js';

/** Text as HTML. */
export const escapeHtml = entityEscaper(HTML_ENTITIES);

const STYLE = `
:root { color-scheme: light dark; --page: #faf9f7; --card: #fff; --ink: #1f2328; --soft: #656d76; --line: #e4e1db; --red: #c2261d; --tint: #fdecea; }
@media (prefers-color-scheme: dark) {
  :root { --page: #16181c; --card: #1e2127; --ink: #e8e6e3; --soft: #9aa1ab; --line: #33373f; --red: #ff8178; --tint: #3b2124; }
}
body { margin: 0; border-top: 4px solid var(--red); background: var(--page); color: var(--ink); font: 16px/1.5 system-ui, sans-serif; }
main { max-width: 60rem; margin: 0 auto; padding: 3rem 1.25rem; }
h1 { margin: .4rem 0 1.75rem; font-size: 1.5rem; line-height: 1.35; overflow-wrap: anywhere; }
h2, summary { margin: 1.75rem 0 .5rem; color: var(--soft); font-size: .9rem; font-weight: 600; }
summary { cursor: pointer; }
pre, figcaption, ol, .code { font: 14px/1.7 ui-monospace, Menlo, Consolas, monospace; }
.code { margin: 0; color: var(--red); font-weight: 700; letter-spacing: .05em; }
figure, ol, details pre { margin: 0; border: 1px solid var(--line); border-radius: 8px; background: var(--card); overflow: hidden; }
figcaption { padding: .6rem 1rem; border-bottom: 1px solid var(--line); font-weight: 700; }
pre { margin: 0; padding: .75rem 0; overflow-x: auto; }
pre span, pre mark { display: inline-block; box-sizing: border-box; min-width: 100%; padding: 0 1rem; vertical-align: top; }
pre span { color: var(--soft); }
pre mark { background: var(--tint); color: var(--ink); }
pre mark + mark { color: var(--red); font-weight: 700; }
ol { max-height: 18rem; padding: .6rem 1rem; overflow-y: auto; list-style: none; }
details pre { padding: .75rem 1rem; overflow-x: auto; color: var(--soft); }
footer { margin-top: 2rem; color: var(--soft); font-size: .9rem; }
`;

/** A failed render as a whole page: the message, the source around the location, and the views that led there. */
export function errorPage(error: TemplateError): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(error.message)}</title>
<style>${STYLE}</style>
</head>
<body>
<main>
<p class="code">${escapeHtml(error.code)}</p>
<h1>${escapeHtml(error.reason)}</h1>
${frameOf(error)}${chainOf(error)}${causeOf(error)}
<footer>This page refreshes when you save a view.</footer>
</main>
</body>
</html>
`;
}

function frameOf(error: TemplateError): string {
  if (error.frame === undefined) return '';
  const rows = error.frame.split('\n');
  const marked = rows.findIndex((row) => row.startsWith('>'));
  const lines = rows.map((row, index) => {
    const tag = index === marked || index === marked + 1 ? 'mark' : 'span';
    return `<${tag}>${escapeHtml(row)}</${tag}>`;
  });
  return `<figure><figcaption>${locationOf(error as Position)}</figcaption><pre>${lines.join('\n')}</pre></figure>`;
}

function chainOf({ chain }: TemplateError): string {
  if (chain.length === 0) return '';
  return `<h2>Reached from</h2><ol>${chain.map((position) => `<li>${locationOf(position)}</li>`).join('')}</ol>`;
}

/** The fault may lie in one of the app's helpers, which only the stack shows. */
function causeOf({ code, cause }: TemplateError): string {
  if (code !== 'RUNTIME' || !(cause instanceof Error) || typeof cause.stack !== 'string') return '';
  return `<details><summary>JavaScript stack</summary><pre>${escapeHtml(cause.stack)}</pre></details>`;
}

function locationOf({ file, line, column }: Position): string {
  return escapeHtml(`${file}:${line}:${column}`);
}
