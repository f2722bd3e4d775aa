import type { Language } from '../../common/formats.js';
import { decodeReferences } from '../escape/character-references.js';
import {
  ACTIVE_ATTRIBUTES,
  ACTIVE_ELEMENTS,
  DIRECTIVE,
  DIRECTIVE_NAME,
  DIRECTIVE_STARTS,
  HANDLER,
  HTML_DIRECTIVE,
  OTHER_NAME,
  RAW_ELEMENTS,
  URL_ATTRIBUTES,
} from '../escape/tag.js';
import { MARKUP_CALL, readScript, SCRIPT, scriptAfterValue, type ScriptContext } from './script.js';
import { readStyle, STYLE, type StyleContext } from './style.js';
import { readUrl, URL, urlAfterValue, type UrlContext } from './url.js';

/** The language within an attribute's value or a raw element; `null` for plain text. */
export type Inner = Context | ScriptContext | StyleContext | UrlContext | DataUrlContext | null;

/** A context: as much of the state of the HTML standard's tokenizer as decides how a value is escaped. */
export interface Context {
  readonly language: 'html';
  /** `open` is just after `<`; `declaration` is within `<!…>` or `<?…>`; `content` is within a raw element. */
  readonly mode:
    | ('text' | 'comment' | 'declaration' | 'content')
    | ('open' | 'element' | 'tag' | 'attribute' | 'afterAttribute' | 'beforeValue' | 'value');
  /** The name of the element so far, after a `/` in an end tag. All names that make no difference are `OTHER_NAME`. */
  readonly element: string;
  /** The name of the attribute so far, in the same way. All handlers are `HANDLER`. */
  readonly attribute: string;
  readonly quote: '"' | "'" | '';
  /** The value of a script's `type`, so far. */
  readonly type: string | null;
  /** How many levels of SVG or MathML this is in, or `XML`. There `/>` closes an element, and a title holds markup. */
  readonly foreign: number;
  /** In a script, 1 after `<!--`, and 2 after a `<script>` within that, where `</script>` does not end it. */
  readonly hidden: 0 | 1 | 2;
  /** The end of the text so far, where a value could complete it to an end tag, a reference or an operator. */
  readonly tail: string;
  readonly inner: Inner;
}

/** Within the document that a `data:` URL of the template's own spells out. */
export interface DataUrlContext {
  readonly language: 'data';
  readonly document: Context;
}

/** Ordinary text, in which every view starts. */
const TEXT: Context = {
  language: 'html',
  mode: 'text',
  element: '',
  attribute: '',
  quote: '',
  type: null,
  foreign: 0,
  hidden: 0,
  tail: '',
  inner: null,
};

/** The `foreign` of a view in the format XML, in which no element or attribute holds another language. */
export const XML = -1;

/** Stands for the element in a CDATA section of XML, whose content is taken for HTML. */
export const CDATA = '![cdata[';

/** An element that nothing ends. */
const whole = (inner: Inner): Context => ({ ...TEXT, mode: 'content', element: 'plaintext', inner });

/** The context in which output in each language starts. */
export const START: Readonly<Record<Language, Context>> = {
  html: TEXT,
  xml: { ...TEXT, foreign: XML },
  js: whole(SCRIPT),
  json: whole({ ...SCRIPT, kind: 'json' }),
  css: whole(STYLE),
  txt: whole(null),
  csv: whole(null),
};

const MEDIA_ELEMENTS = ['img', 'video', 'audio', 'source'];

/** The elements whose names make a difference. */
const KNOWN_ELEMENTS = [...ACTIVE_ELEMENTS, ...MEDIA_ELEMENTS];

const DEEPEST_FOREIGN = 3;

/** The last three are words, which only look like handlers. */
const KNOWN_ATTRIBUTES = [
  ...ACTIVE_ATTRIBUTES,
  ...DIRECTIVE_STARTS,
  ...DIRECTIVE_STARTS.map((start) => `data-${start}`),
  'type',
  'once',
  'online',
  'only',
];

/** Text and plainly written tags that leave the context as it is. Most of a page is skipped this way. */
const ORDINARY = new RegExp(
  `(?:[^<]*</?(?!${ACTIVE_ELEMENTS.map((name) => `${name}\\b`).join('|')})[a-z][\\w-]*(?: [\\w-]+(?:="[^"]*")?){0,32}>){0,64}`,
  'iy',
);

/** The types of script that hold JavaScript, something compiled to it, or JSON. */
const SCRIPT_TYPE =
  /^\s*$|(?:java|ecma|j|live|type)script|module|babel|jsx|json|importmap|speculationrules|partytown|mathjax-config/i;

/** The context after some more of the template's own text. */
export function readHtml(from: Context, text: string): Context {
  return new Reader(from, text).read();
}

/** The context after a value. It is taken to hold no markup of its own. */
export function afterValue(context: Context): Context {
  const { mode, inner } = context;
  if (mode === 'open') return { ...context, mode: 'element' };
  if (mode === 'tag' || mode === 'afterAttribute') return { ...context, mode: 'attribute', attribute: '' };
  // The value may have ended the name, so that another starts after it.
  if (mode === 'attribute' && (context.attribute === OTHER_NAME || context.attribute.startsWith('data-')))
    return { ...context, attribute: '' };
  if (mode === 'attribute' && context.attribute.startsWith('on')) return { ...context, attribute: HANDLER };
  if (mode === 'beforeValue') return afterValue(enterValue(context, ''));
  // A script whose type is data may be JavaScript.
  if (mode === 'value' && context.attribute === 'type') return { ...context, type: 'module' };
  if (inner?.language === 'html') return { ...context, inner: afterValue(inner) };
  if (inner?.language === 'data') return { ...context, inner: { ...inner, document: afterValue(inner.document) } };
  if (inner?.language === 'url') return { ...context, inner: urlAfterValue(inner) };
  if (inner?.language === 'script' && inner.mode === 'code')
    return { ...context, tail: '', inner: scriptAfterValue(inner) };
  return context;
}

/** The context at the start of an attribute's value. */
export function enterValue(context: Context, quote: Context['quote']): Context {
  const isType = context.attribute === 'type' && context.element === 'script' && context.type === null;
  const type = isType ? '' : context.type;
  return { ...context, mode: 'value', quote, attribute: isType ? 'type' : '', type, inner: languageOf(context) };
}

/** The innermost language that a context is within. */
export function innermost(context: Context): NonNullable<Inner> {
  const { inner } = context;
  if (inner?.language === 'data') return innermost(inner.document);
  return inner?.language === 'html' ? innermost(inner) : (inner ?? context);
}

/** Whether entities alone protect a value here, as in text, a comment or an ordinary quoted attribute. */
export function takesEntities({ mode, inner, quote, element, foreign }: Context): boolean {
  if (foreign === XML && element === CDATA) return true;
  return inner === null && (mode === 'value' ? quote !== '' : /^(?:text|comment|declaration|content)$/.test(mode));
}

/** Whether the very text of a value decides the context after it, as in a tag or at the start of a URL. */
export function dependsOnValue(context: Context): boolean {
  const inner = innermost(context);
  if (inner.language !== 'html') return inner.language === 'url';
  return inner.mode === 'value'
    ? inner.attribute === 'type'
    : !/^(?:text|comment|declaration|content)$/.test(inner.mode);
}

function languageOf({ element, attribute, foreign }: Context): Inner {
  if (foreign === XML) return null;
  if (attribute === DIRECTIVE) return { ...SCRIPT, kind: 'directive' };
  if (attribute === HTML_DIRECTIVE) return { ...SCRIPT, kind: 'directive', open: MARKUP_CALL };
  if (MEDIA_ELEMENTS.includes(element) && /^src(?:set)?$/.test(attribute)) return { ...URL, isMedia: true };
  if (attribute === HANDLER) return SCRIPT;
  if (attribute === 'style') return STYLE;
  if (attribute === 'srcdoc') return TEXT;
  if (attribute === 'data') return element === 'object' ? URL : null;
  if (/^(?:to|from|values)$/.test(attribute)) return element === 'animate' || element === 'set' ? URL : null;
  return URL_ATTRIBUTES.includes(attribute) ? URL : null;
}

function readInner(inner: Inner, text: string): Inner {
  if (inner === null) return null;
  if (inner.language === 'html') return readHtml(inner, text);
  if (inner.language === 'script') return readScript(inner, text);
  if (inner.language === 'style') return readStyle(inner, text);
  if (inner.language === 'data') return { ...inner, document: readHtml(inner.document, percentDecoded(text)) };
  const next = readUrl(inner, text);
  if (next?.language !== 'document') return next;
  return { language: 'data', document: readHtml(START[next.kind], percentDecoded(next.text)) };
}

function percentDecoded(text: string): string {
  return text.replace(/%([0-7][\da-f])/gi, (_, digits: string) => String.fromCharCode(parseInt(digits, 16)));
}

/** A name, if it is the start of a known one. This keeps the number of distinct contexts small. */
function known(name: string, names: readonly string[]): string {
  return names.some((other) => other.startsWith(name)) ? name : OTHER_NAME;
}

function attributeNamed(name: string): string {
  if (/^[xv]-html$/.test(name)) return HTML_DIRECTIVE;
  if (DIRECTIVE_NAME.test(name)) return DIRECTIVE;
  const start = known(name, KNOWN_ATTRIBUTES);
  return start === OTHER_NAME && /^on[a-z]/.test(name) ? HANDLER : start;
}

/** The end of some raw text, if a value could complete it to a mark that changes where the element ends. */
function tailOf(text: string, element: string): string {
  const [tail = ''] = /<[!/]?[a-z-]*$/.exec(text) ?? [];
  const isOpen = tail !== '' && [`</${element}`, '<script', '<!-'].some((mark) => mark.startsWith(tail));
  return isOpen ? tail : text.endsWith('-') ? '-' : '';
}

/** Moves through one stretch of text. Each method reads on from one mode, and gives the next context. */
export class Reader {
  position = 0;

  constructor(
    private context: Context,
    private readonly source: string,
  ) {}

  read(): Context {
    while (this.position < this.source.length) this.context = this[this.context.mode](this.context);
    return this.context;
  }

  text(context: Context): Context {
    this.take(ORDINARY);
    this.takeUntil(/</g);
    return this.take(/</y) ? { ...context, mode: 'open' } : context;
  }

  open(context: Context): Context {
    if (this.take(/!--(?!-?>)/y)) return { ...context, mode: 'comment' };
    if (context.foreign === XML && this.take(/!\[CDATA\[/y))
      return { ...context, mode: 'content', element: CDATA, inner: TEXT };
    // What a feed has in such a section is HTML in the end, and its escapers are as safe in a page's bogus comment.
    if (this.take(/!\[CDATA\[/y)) return { ...context, mode: 'text' };
    if (this.take(/\?xml\s/y)) return { ...context, mode: 'declaration', foreign: context.foreign || 1 };
    if (this.take(/[!?]|\/(?=[^a-z])/iy)) return { ...context, mode: 'declaration' };
    const slash = this.take(/\//y);
    return slash || this.take(/(?=[a-z])/iy) === ''
      ? { ...context, mode: 'element', element: slash ?? '' }
      : { ...context, mode: 'text' };
  }

  comment(context: Context): Context {
    this.takeUntil(/--!?>/g);
    return this.take(/--!?>/y) ? { ...context, mode: 'text' } : context;
  }

  declaration(context: Context): Context {
    this.takeUntil(/>/g);
    return this.take(/>/y) ? { ...context, mode: 'text' } : context;
  }

  element(context: Context): Context {
    const name = context.element + this.takeUntil(/[\t\n\f\r />]/g).toLowerCase();
    const element = name.startsWith('/') ? `/${known(name.slice(1), KNOWN_ELEMENTS)}` : known(name, KNOWN_ELEMENTS);
    return { ...context, element, mode: this.isDone() ? 'element' : 'tag' };
  }

  tag(context: Context): Context {
    const gap = this.take(/[\t\n\f\r /]*/y)!;
    if (this.take(/>/y)) return afterTag(context, gap.endsWith('/'));
    return this.isDone() ? context : { ...context, mode: 'attribute', attribute: this.take(/=/y) ? OTHER_NAME : '' };
  }

  attribute(context: Context): Context {
    const name = context.attribute + this.takeUntil(/[\t\n\f\r />=]/g).toLowerCase();
    return { ...context, attribute: attributeNamed(name), mode: this.isDone() ? 'attribute' : 'afterAttribute' };
  }

  afterAttribute(context: Context): Context {
    this.take(/[\t\n\f\r ]*/y);
    if (this.take(/=/y)) return { ...context, mode: 'beforeValue' };
    return this.isDone() ? context : { ...context, mode: 'tag', attribute: '' };
  }

  beforeValue(context: Context): Context {
    this.take(/[\t\n\f\r ]*/y);
    return this.isDone() ? context : enterValue(context, (this.take(/["']/y) ?? '') as Context['quote']);
  }

  value(context: Context): Context {
    const html = this.takeUntil(context.quote === '' ? /[\t\n\f\r >]/g : context.quote === '"' ? /"/g : /'/g);
    const type = context.attribute === 'type' ? (context.type! + html).slice(0, 64) : context.type;
    if (this.isDone()) {
      const inner = readInner(context.inner, decodeReferences(html));
      const tail = inner && /(?:&#?\w{0,32}|-)$/.exec(context.tail + html.slice(-40))?.[0][0];
      return { ...context, type, inner, tail: tail ?? '' };
    }
    this.position += context.quote.length;
    return { ...context, mode: 'tag', attribute: '', quote: '', type, tail: '', inner: null };
  }

  content(context: Context): Context {
    if (context.element === CDATA) {
      const inner = readInner(context.inner, this.takeUntil(/\]\]>/g));
      return this.take(/\]\]>/y) ? START.xml : { ...context, inner };
    }
    const start = this.position;
    let { hidden } = context;
    const marks = new RegExp(`<(/?)${context.element}(?=[\\t\\n\\f\\r />])|<!(?=--)|-->`, 'gi');
    marks.lastIndex = start;
    for (const { 0: mark, 1: slash, index } of context.element === 'plaintext' ? [] : this.source.matchAll(marks)) {
      if (slash && hidden < 2) {
        this.position = index;
        return { ...TEXT, foreign: context.foreign };
      }
      if (context.element !== 'script' || mark === '-->') hidden = 0;
      else if (mark === '<!') hidden ||= 1;
      else if (hidden) hidden = slash ? 1 : 2;
    }
    this.position = this.source.length;
    const text = this.source.slice(start);
    const tail = tailOf(context.tail + text.slice(-12).toLowerCase(), context.element);
    return { ...context, hidden, tail, inner: readInner(context.inner, text) };
  }

  /** Moves past what a sticky pattern matches here, if it does. */
  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    const [found] = pattern.exec(this.source) ?? [];
    this.position += found?.length ?? 0;
    return found;
  }

  /** Moves up to the next match of a global pattern, or to the end. */
  private takeUntil(pattern: RegExp): string {
    const start = (pattern.lastIndex = this.position);
    this.position = pattern.exec(this.source)?.index ?? this.source.length;
    return this.source.slice(start, this.position);
  }

  private isDone(): boolean {
    return this.position === this.source.length;
  }
}

function afterTag({ element, type, foreign }: Context, closesItself: boolean): Context {
  if (foreign === XML) return START.xml;
  if (/^(?:svg|math|\/foreignobject)$/.test(element) && !closesItself)
    return { ...TEXT, foreign: Math.min(foreign + 1, DEEPEST_FOREIGN) };
  if (/^(?:\/svg|\/math|foreignobject)$/.test(element) && !closesItself)
    return { ...TEXT, foreign: Math.max(foreign - 1, 0) };
  // `<title/>` is closed in XML and open in HTML. No escaper prints a `<`, so to go on as if closed is safe in both.
  const isRaw = /^(?:script|style)$/.test(element)
    ? !(foreign && closesItself)
    : RAW_ELEMENTS.includes(element) && !foreign && !closesItself;
  if (!isRaw) return { ...TEXT, foreign };
  const inner = element === 'script' ? scriptOfType(decodeReferences(type ?? '')) : element === 'style' ? STYLE : null;
  return { ...TEXT, mode: 'content', element, foreign, inner };
}

function scriptOfType(type: string): ScriptContext | null {
  if (!SCRIPT_TYPE.test(type)) return null;
  if (/json|importmap|speculationrules/i.test(type)) return { ...SCRIPT, kind: 'json' };
  return /babel|jsx/i.test(type) ? { ...SCRIPT, kind: 'jsx' } : SCRIPT;
}
