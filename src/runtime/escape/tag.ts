import { type Entities, entityEscaper } from './entities.js';
import { reference } from './character-references.js';

/** What may follow text among attributes: the end of the attribute, more of its name, or its value. */
export type Follower = 'end' | 'name' | 'value';

/** Stands for every name that is not the start of one that matters. */
export const OTHER_NAME = '-';

/** Stands for the name of every event handler. */
export const HANDLER = 'onevent';

/** What may be one attribute. */
const WORD = /[^\t\n\f\r =]*=(?:"[^"]*"|'[^']*')(?![^\t\n\f\r ])|[^\t\n\f\r ]+/g;

/** A name, perhaps with a value that holds nothing of HTML or of code. */
const PLAIN_ATTRIBUTE = /^([\w:.-]+)(?:=(?:[\w#%.,:+-]+|(["'])[\p{L}\w #%.,:+/-]*\2))?$/u;

/** What an attribute that data must not add becomes. */
const REFUSED_ATTRIBUTE = 'data-refused';

/** The attributes that hold a URL, whatever their element. */
export const URL_ATTRIBUTES = (
  'href xlink:href xml:base src srcset action formaction poster background cite ping ' +
  'codebase classid archive longdesc manifest usemap icon profile'
).split(' ');

/** With the handlers, these are the attributes whose value can be more than text. */
export const ACTIVE_ATTRIBUTES = [...URL_ATTRIBUTES, 'data', 'to', 'from', 'values', 'style', 'srcdoc', 'http-equiv'];

/** The elements whose content is not HTML. */
export const RAW_ELEMENTS = 'script style title textarea xmp iframe noembed noframes plaintext'.split(' ');

/** The elements that load or run something, or change how what follows is read. */
export const ACTIVE_ELEMENTS = [
  ...RAW_ELEMENTS,
  ...'svg math foreignobject animate set object embed applet frame frameset base link meta noscript template'.split(
    ' ',
  ),
];

/** Escaped text in a value without quotes, which white space would end. */
export function unquoted(html: string): string {
  return html.replace(/[\t\n\f\r =`]/g, reference);
}

/** Keeps escaped text from finishing a character reference that the template's own text began. */
export function afterAmpersand(html: string): string {
  return html.replace(/^[\w#;]/, reference);
}

/** Keeps escaped text in a comment from making `-->` of the template's `>`. */
export function beforeCommentEnd(html: string): string {
  return html.replace(/-(?=!?$)|^!$/, reference);
}

/**
 * Text among a tag's attributes: names, such as `selected`, and pairs such as `size=3` or `class="a b"`.
 *
 * @param before the start of a name that the text continues
 */
export function attributes(element: string, before: string, next: Follower): (text: string) => string {
  // A type could make code of a script whose values are escaped as text.
  const active = ['on', ...ACTIVE_ATTRIBUTES, ...(element === 'script' ? ['type'] : [])];
  const check = (word: string, index: number): string => {
    const name = PLAIN_ATTRIBUTE.exec(word)?.[1];
    if (name === undefined || (next === 'value' && name !== word)) return REFUSED_ATTRIBUTE;
    const start = index === 0 ? before : '';
    // A template that spells `on` itself asks for a handler, and its value is escaped as a script.
    if (start.startsWith('on') && name === word) return word;
    // An earlier value may have ended the name that the template began.
    const names = start === OTHER_NAME ? [] : [name.toLowerCase(), start + name.toLowerCase()];
    const continues = next === 'name' && name === word;
    if (names.some((one) => one.startsWith('on') || isAmong(active, one, continues))) return REFUSED_ATTRIBUTE;
    return next === 'name' && !continues ? `${word} ` : word;
  };
  return (text) => {
    // The value after a name that the template began belongs to that name.
    if (next === 'value' && before !== '' && /\s/.test(text)) return REFUSED_ATTRIBUTE;
    const checked = text.replace(WORD, check);
    // With no name before it, a quoted value would be read as more attributes.
    return next === 'value' && before === '' && checked.trim() === '' ? REFUSED_ATTRIBUTE : checked;
  };
}

/** Text straight after the start of a tag's name: more of it, or after a blank attributes, as in `<option{{ x }}>`. */
export function nameOrAttributes(
  entities: Entities,
  before: string,
  continues: boolean,
  next: Follower,
): (text: string) => string {
  const [escape, asName, asAttributes] = [
    entityEscaper(entities),
    tagName(before, continues),
    attributes(before, '', next),
  ];
  return (text) => (/^[\t\n\f\r ]/.test(text) ? asAttributes(text) : asName(escape(text)));
}

/**
 * Escaped text in the name of a tag, as in `<h{{ level }}>`. A reference spoils a name that data must not supply.
 *
 * @param before the name so far
 * @param continues whether more of the name may follow
 */
export function tagName(before: string, continues: boolean): (html: string) => string {
  return (html) => {
    const isName =
      !/^[!?]|[\t\n\f\r /=]/.test(html) && !isAmong(ACTIVE_ELEMENTS, (before + html).toLowerCase(), continues);
    return isName ? html : html.replace(/^[^&]|[\t\n\f\r /=]/gu, reference);
  };
}

function isAmong(names: readonly string[], name: string, continues: boolean): boolean {
  return names.some((other) => (continues ? other.startsWith(name) : other === name));
}
