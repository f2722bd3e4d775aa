import { unicodeEscape } from '../output/safe.js';

/** How a dialect writes the special characters of HTML. */
export interface Entities {
  /** From ASCII characters to what replaces them. */
  readonly table: Readonly<Record<string, string>>;
  /** The source of a pattern. An `&` that it matches right after is left alone. Empty for none. */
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

/** Up to this length, a loop finds a special character sooner than a pattern starts up. */
const SHORT = 10;
/** From this length, one `indexOf` for each special character beats a pattern, since it compares many bytes at once. */
const LONG = 48;

/** Makes the function that escapes text by a table. Most of the time of a render is spent in it. */
export function entityEscaper({ table, spare }: Entities): (text: string) => string {
  const characters = Object.keys(table);
  const replacements = new Array<string>(128).fill('');
  const isSpecial = new Uint8Array(128);
  for (const character of characters) {
    replacements[character.charCodeAt(0)] = table[character]!;
    isSpecial[character.charCodeAt(0)] = 1;
  }
  const special = new RegExp(`[${characters.map(unicodeEscape).join('')}]`, 'g');
  const spared = spare === '' ? undefined : new RegExp(spare, 'y');

  const replacementAt = (text: string, index: number): string => {
    const code = text.charCodeAt(index);
    if (spared === undefined || code !== AMPERSAND) return replacements[code]!;
    spared.lastIndex = index + 1;
    return spared.test(text) ? '&' : replacements[code]!;
  };

  const byPattern = (text: string): string => {
    let escaped = '';
    let done = 0;
    // Unlike `exec` and `replace`, `test` allocates nothing.
    for (special.lastIndex = 0; special.test(text); done = special.lastIndex) {
      escaped += text.slice(done, special.lastIndex - 1) + replacementAt(text, special.lastIndex - 1);
    }
    return done === 0 ? text : escaped + text.slice(done);
  };

  const byIndexOf = (text: string): string => {
    let index = -1;
    for (let kind = 0; kind < characters.length; kind++) {
      const found = text.indexOf(characters[kind]!);
      if (found === -1) continue;
      if (index !== -1) return byPattern(text);
      index = found;
    }
    if (index === -1) return text;
    let escaped = '';
    let done = 0;
    for (const character = text[index]!; index !== -1; index = text.indexOf(character, done)) {
      escaped += text.slice(done, index) + replacementAt(text, index);
      done = index + 1;
    }
    return escaped + text.slice(done);
  };

  return (text) => {
    if (text.length > SHORT) return text.length < LONG ? byPattern(text) : byIndexOf(text);
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code < 128 && isSpecial[code] === 1) return byPattern(text);
    }
    return text;
  };
}
