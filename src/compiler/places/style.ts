/** A point in some CSS. */
export interface Style {
  readonly language: 'style';
  readonly mode: 'code' | "'" | '"' | 'url(' | '/*';
}

/** The start of a style sheet or of a `style` attribute. */
export const STYLE: Style = { language: 'style', mode: 'code' };

/** What ends each mode, or is skipped within it. */
const STOPS: Record<Style['mode'], RegExp> = {
  code: /\\[^]|['"]|\/\*|\burl\((?!\s*['"])/gi,
  "'": /\\\r?[^]|['\n]/g,
  '"': /\\\r?[^]|["\n]/g,
  'url(': /\\[^]|\)/g,
  '/*': /\*\//g,
};

/** The point after some more CSS. */
export function readStyle({ mode }: Style, text: string): Style {
  for (let position = 0; ;) {
    const stops = STOPS[mode];
    stops.lastIndex = position;
    const [token] = stops.exec(text) ?? [];
    if (token === undefined) return { language: 'style', mode };
    position = stops.lastIndex;
    if (!token.startsWith('\\')) mode = mode === 'code' ? (token.toLowerCase() as Style['mode']) : 'code';
  }
}
