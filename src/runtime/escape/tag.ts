import { reference } from './character-references.js';
import { type Entities, entityEscaper } from './entities.js';
import type { Escaper } from './steps.js';
import { runsCode } from './url.js';

/** What may follow text among attributes: the end of the attribute, more of its name, or its value. */
export type Follower = 'end' | 'name' | 'value';

/** Stands for every name that is not the start of one that matters. */
export const OTHER_NAME = '-';

/** Stands for the name of every event handler. */
export const HANDLER = 'onevent';

/** Stands for the name of every attribute that Alpine, Vue or htmx runs. */
export const DIRECTIVE = 'x-directive';

/** The same for one whose result becomes markup. */
export const HTML_DIRECTIVE = 'x-html';

/** How the names of such attributes start, but for those that hold no code. */
export const DIRECTIVE_NAME =
  /^(?:[@:]|x-(?!ref|transition|teleport|mask$|cloak|ignore)[a-z]|v-(?!cloak|pre|once)[a-z]|(?:data-)?hx-(?:on|vals|vars|headers|request))/;

/** Starts of those names that are not yet enough to tell. */
export const DIRECTIVE_STARTS = [
  'x-',
  'v-',
  ...['on', 'vals', 'vars', 'headers', 'request'].map((name) => `hx-${name}`),
];

/** What may be one attribute. */
const WORD = /[^\t\n\f\r =]*=(?:"[^"]*"|'[^']*')(?![^\t\n\f\r ])|[^\t\n\f\r ]+/g;

/** A name, perhaps with a value. */
const ATTRIBUTE = /^([\w:.-]+)(?:=(?:"([^"]*)"|'([^']*)'|([^"'`<>]+)))?$/;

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
 * Text among a tag's attributes: names, such as `selected`, and pairs such as `href="/a"`, as long as they run nothing.
 *
 * @param before the start of a name that the text continues
 */
export function attributes(element: string, before: string, next: Follower): Escaper {
  const passes = (word: string, start: string, follower: Follower): string | undefined => {
    const [, name, ...values] = ATTRIBUTE.exec(word) ?? [];
    if (name === undefined || (next === 'value' && name !== word)) return undefined;
    // A template that spells `on` itself asks for a handler, and its value is escaped as a script.
    if ((start.startsWith('on') || start === DIRECTIVE) && name === word) return word;
    // An earlier value may have ended the name that the template began.
    const names =
      start === OTHER_NAME
        ? []
        : [start + name.toLowerCase(), ...(start.startsWith('data-') ? [] : [name.toLowerCase()])];
    const value = name === word ? undefined : values.join('');
    if (names.some((one) => runsSomething(element, one, value, follower))) return undefined;
    if (value === undefined) return word;
    // Within a `<script type="text/template">` or a CDATA section, these could end that.
    return word.replace(/[<>]/g, reference) + (next === 'name' ? ' ' : '');
  };
  return (text, witness) => {
    const refuse = (): string => {
      witness?.warn(
        'REFUSED_MARKUP',
        `an attribute that could run code was printed as ${REFUSED_ATTRIBUTE}: spell its name in the view`,
      );
      return REFUSED_ATTRIBUTE;
    };
    // The value after a name that the template began belongs to that name.
    if (next === 'value' && before !== '' && /\s/.test(text)) return refuse();
    const checked = text.replace(WORD, (word, index: number) => {
      const isLast = index + word.length === text.length;
      return passes(word, index === 0 ? before : '', isLast || next === 'value' ? next : 'end') ?? refuse();
    });
    // With no name before it, a quoted value would be read as more attributes.
    return next === 'value' && before === '' && checked.trim() === '' ? refuse() : checked;
  };
}

/** Whether an attribute from data could run code. Without a value, what follows may add to its name or give it one. */
function runsSomething(element: string, name: string, value: string | undefined, next: Follower): boolean {
  if (name.startsWith('on') || DIRECTIVE_NAME.test(name)) return true;
  // A type could make code of a script whose values are escaped as text.
  const active = [...ACTIVE_ATTRIBUTES, ...(element === 'script' ? ['type'] : [])];
  if (value === undefined) return isAmong(['on', ...active, ...DIRECTIVE_STARTS], name, next === 'name');
  // Whatever a script's URL is, it runs.
  if (element === 'script' || element === 'base') return active.includes(name);
  if (URL_ATTRIBUTES.includes(name) || name === 'data') return runsCode(value, '', [''], element === 'img');
  return active.includes(name);
}

/** Text straight after the start of a tag's name: more of it, or after a blank attributes, as in `<option{{ x }}>`. */
export function nameOrAttributes(entities: Entities, before: string, continues: boolean, next: Follower): Escaper {
  const [escape, asName, asAttributes] = [
    entityEscaper(entities),
    tagName(before, continues),
    attributes(before, '', next),
  ];
  return (text, witness) => (/^[\t\n\f\r ]/.test(text) ? asAttributes(text, witness) : asName(escape(text), witness));
}

/**
 * Escaped text in the name of a tag, as in `<h{{ level }}>`. A reference spoils a name that data must not supply.
 *
 * @param before the name so far
 * @param continues whether more of the name may follow
 */
export function tagName(before: string, continues: boolean): Escaper {
  return (html, witness) => {
    const isName =
      !/^[!?]|[\t\n\f\r /=]/.test(html) && !isAmong(ACTIVE_ELEMENTS, (before + html).toLowerCase(), continues);
    if (isName) return html;
    witness?.warn('REFUSED_MARKUP', 'a value that cannot name this element was escaped: spell the name in the view');
    return html.replace(/^[^&]|[\t\n\f\r /=]/gu, reference);
  };
}

function isAmong(names: readonly string[], name: string, continues: boolean): boolean {
  return names.some((other) => (continues ? other.startsWith(name) : other === name));
}
