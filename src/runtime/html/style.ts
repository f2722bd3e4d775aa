/** A context in some CSS. */
export interface StyleContext {
  readonly language: 'style';
  readonly mode: 'code' | "'" | '"' | 'url(' | '/*';
}

/** The start of a style sheet or of a `style` attribute. */
export const STYLE: StyleContext = { language: 'style', mode: 'code' };

/** What ends each mode, or is skipped within it. */
const STOPS: Record<StyleContext['mode'], RegExp> = {
  code: /\\[^]|['"]|\/\*|\burl\((?!\s*['"])/gi,
  "'": /\\\r?[^]|['\n]/g,
  '"': /\\\r?[^]|["\n]/g,
  'url(': /\\[^]|\)/g,
  '/*': /\*\//g,
};

/** The context after some more CSS. */
export function readStyle({ mode }: StyleContext, text: string): StyleContext {
  for (let position = 0; ;) {
    const stops = STOPS[mode];
    stops.lastIndex = position;
    const [token] = stops.exec(text) ?? [];
    if (token === undefined) return { language: 'style', mode };
    position = stops.lastIndex;
    if (!token.startsWith('\\')) mode = mode === 'code' ? (token.toLowerCase() as StyleContext['mode']) : 'code';
  }
}
