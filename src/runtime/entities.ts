/** How a dialect writes the special characters of HTML. */
export interface Entities {
  /** From ASCII characters to what replaces them. */
  readonly table: Readonly<Record<string, string>>;
  /** The source of a pattern. An `&` that it matches right after is left alone. Empty to spare none. */
  readonly spare: string;
}

/** The table of dialects whose originals have none. */
export const HTML_ENTITIES: Entities = {
  table: { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' },
  spare: '',
};

/** Numeric entities, for `/` too. An `&` that starts an entity already is left alone. */
export const SPARING_ENTITIES: Entities = {
  table: { '&': '&#38;', '<': '&#60;', '>': '&#62;', '"': '&#34;', "'": '&#39;', '/': '&#47;' },
  spare: '#?\\w+;',
};

const AMPERSAND = 38;

/** Makes the function that escapes text by a table. */
export function entityEscaper({ table, spare }: Entities): (text: string) => string {
  const characters = Object.keys(table);
  const replacements = Array.from({ length: 128 }, () => '');
  for (const character of characters) replacements[character.charCodeAt(0)] = table[character]!;
  const spared = spare === '' ? undefined : new RegExp(spare, 'y');

  return (text) => {
    let escaped = '';
    let done = 0;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code > 127 || replacements[code] === '') continue;
      if (spared && code === AMPERSAND) {
        spared.lastIndex = index + 1;
        if (spared.test(text)) continue;
      }
      escaped += text.slice(done, index) + replacements[code];
      done = index + 1;
    }
    return done === 0 ? text : escaped + text.slice(done);
  };
}
