import type { Alias } from './options.js';

/** Where a mold lies in some text, and the name in it. */
export interface Mold {
  readonly start: number;
  readonly end: number;
  readonly name: string;
}

const NAME = /[\w$.[\]-]*/y;
/** After a prefix, these are punctuation where they end a name. */
const PUNCTUATION = '.-[';

/** The molds of a text, from left to right. Delimiters may be made of the characters of names, as `[[` and `$` are. */
export function* moldsOf(text: string, alias: Alias): Generator<Mold> {
  const [opener, closer] = typeof alias === 'string' ? [alias, ''] : alias;
  // Both only move forward, which keeps the time linear among openers that start no mold.
  let runEnd = -1;
  let nameEnd = -1;
  for (let start = text.indexOf(opener); start !== -1;) {
    const nameStart = start + opener.length;
    if (runEnd < nameStart) {
      NAME.lastIndex = nameStart;
      runEnd = nameStart + NAME.exec(text)![0].length;
      if (closer === '') nameEnd = beforePunctuation(text, nameStart, runEnd);
    }
    if (closer !== '' && nameEnd <= nameStart) nameEnd = text.indexOf(closer, nameStart + 1);
    if (nameEnd === -1) return;

    const isMold = nameStart < nameEnd && nameEnd <= runEnd;
    if (isMold && endsInsideBrackets(text.slice(nameStart, nameEnd)) && text.startsWith(`]${closer}`, nameEnd))
      nameEnd++;
    if (isMold) yield { start, end: nameEnd + closer.length, name: text.slice(nameStart, nameEnd) };
    start = text.indexOf(opener, isMold ? nameEnd + closer.length : start + 1);
  }
}

/** The name in a value that is one mold and nothing else. */
export function soleMold(value: unknown, alias: Alias): string | undefined {
  if (typeof value !== 'string') return undefined;
  const [mold] = moldsOf(value, alias);
  return mold?.start === 0 && mold.end === value.length ? mold.name : undefined;
}

function beforePunctuation(text: string, start: number, end: number): number {
  while (end > start && PUNCTUATION.includes(text[end - 1]!)) end--;
  return end;
}

/** As `list[0` does, which is where the first closer of `[[list[0]]]` falls. */
function endsInsideBrackets(name: string): boolean {
  return name.lastIndexOf('[') > name.lastIndexOf(']');
}
