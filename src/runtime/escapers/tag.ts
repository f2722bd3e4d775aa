import { reference } from './references.js';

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

/**
 * Text among a tag's attributes: names, such as `selected`, and pairs such as `size=3`.
 *
 * @param before the start of a name that the text continues
 * @param next what may follow: the end of the attribute, more of its name, or its value
 */
export function attributes(before: string, next: 'end' | 'name' | 'value'): (text: string) => string {
  const shape = next === 'end' ? /^([\w:.-]+)(?:=[\w#%.,:+-]+)?$/ : /^([\w:.-]+)$/;
  const check = (word: string, start: string): string => {
    const name = shape.exec(word)?.[1];
    if (name === undefined) return REFUSED_ATTRIBUTE;
    // A template that spells `on` itself asks for a handler, and its value is escaped as a script.
    if (start === 'on') return name;
    const whole = (start + name).toLowerCase();
    return whole.startsWith('on') || isAmong(['on', ...ACTIVE_ATTRIBUTES], whole, next === 'name')
      ? REFUSED_ATTRIBUTE
      : word;
  };
  return (text) => {
    const checked = text.replace(/[^\t\n\f\r ]+/g, (word, index: number) => check(word, index === 0 ? before : ''));
    // With no name before it, a quoted value would be read as more attributes.
    return next === 'value' && before === '' && checked.trim() === '' ? REFUSED_ATTRIBUTE : checked;
  };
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
      !/^[!?]|[\t\n\f\r /]/.test(html) && !isAmong(ACTIVE_ELEMENTS, (before + html).toLowerCase(), continues);
    return isName ? html : html.replace(/^[^&]|[\t\n\f\r /]/gu, reference);
  };
}

function isAmong(names: readonly string[], name: string, continues: boolean): boolean {
  return names.some((other) => (continues ? other.startsWith(name) : other === name));
}
