/** The named references that stand for a character with a meaning in URLs, scripts or styles. */
const NAMED = new Map(
  Object.entries({
    ...{ amp: '&', AMP: '&', lt: '<', LT: '<', gt: '>', GT: '>', quot: '"', QUOT: '"', apos: "'", grave: '`' },
    ...{ Tab: '\t', NewLine: '\n', colon: ':', semi: ';', comma: ',', sol: '/', bsol: '\\', ast: '*', dollar: '$' },
    ...{ lpar: '(', rpar: ')', lsqb: '[', rsqb: ']', lbrace: '{', rbrace: '}', lcub: '{', rcub: '}' },
  }),
);

/** An attribute's value as a browser reads it, as far as ASCII goes. */
export function decodeReferences(html: string): string {
  return html.replace(/&(?:#(\d+|x[\da-f]+);?|(\w+);)/gi, (reference, digits?: string, name?: string) => {
    if (name !== undefined) return NAMED.get(name) ?? reference;
    const code = Number(`0${digits!.toLowerCase()}`);
    return code > 0 && code < 128 ? String.fromCharCode(code) : '\ufffd';
  });
}

/** A character as a numeric reference: `&#32;`. */
export function reference(character: string): string {
  return `&#${character.codePointAt(0)};`;
}
