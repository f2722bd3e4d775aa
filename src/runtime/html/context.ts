import { decodeReferences } from '../escape/character-references.js';
import {
  ACTIVE_ATTRIBUTES,
  ACTIVE_ELEMENTS,
  HANDLER,
  OTHER_NAME,
  RAW_ELEMENTS,
  URL_ATTRIBUTES,
} from '../escape/tag.js';
import { readScript, SCRIPT, type ScriptContext } from './script.js';
import { readStyle, STYLE, type StyleContext } from './style.js';
import { readUrl, URL, type UrlContext, urlAfterValue } from './url.js';

/** The language within an attribute's value or a raw element; `null` for plain text. */
export type Inner = Context | ScriptContext | StyleContext | UrlContext | null;

/** A point in some HTML: as much of the state of the standard's tokenizer as decides how a value is escaped. */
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
  /** How many levels of SVG, MathML or XML this is in. There `/>` closes an element, and a title holds markup. */
  readonly foreign: number;
  /** In a script, 1 after `<!--`, and 2 after a `<script>` within that, where `</script>` does not end it. */
  readonly hidden: 0 | 1 | 2;
  /** The end of the text so far, where a value could complete it to an end tag, a reference or an operator. */
  readonly tail: string;
  readonly inner: Inner;
}

/** Ordinary text, in which every view starts. */
export const TEXT: Context = {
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

const DEEPEST_FOREIGN = 3;

/** The last three are words, which only look like handlers. */
const KNOWN_ATTRIBUTES = [...ACTIVE_ATTRIBUTES, 'type', 'once', 'online', 'only'];

/** Text and plainly written tags that leave the state as it is. Most of a page is skipped this way. */
const ORDINARY = new RegExp(
  `(?:[^<]*</?(?!${ACTIVE_ELEMENTS.map((name) => `${name}\\b`).join('|')})[a-z][\\w-]*(?: [\\w-]+(?:="[^"]*")?){0,32}>){0,64}`,
  'iy',
);

/** The types of script that hold JavaScript, something compiled to it, or JSON. */
const SCRIPT_TYPE =
  /^\s*$|(?:java|ecma|j|live|type)script|module|babel|jsx|json|importmap|speculationrules|partytown|mathjax-config/i;

/** The point after some more of the template's own text. */
export function readHtml(from: Context, text: string): Context {
  return new Reader(from, text).read();
}

/** The point after a value. It is taken to hold no markup of its own. */
export function afterValue(state: Context): Context {
  const { mode, inner } = state;
  if (mode === 'open') return { ...state, mode: 'element' };
  if (mode === 'tag' || mode === 'afterAttribute') return { ...state, mode: 'attribute', attribute: '' };
  // The value may have ended the name, so that another starts after it.
  if (mode === 'attribute' && state.attribute === OTHER_NAME) return { ...state, attribute: '' };
  if (mode === 'attribute' && state.attribute.startsWith('on')) return { ...state, attribute: HANDLER };
  if (mode === 'beforeValue') return afterValue(enterValue(state, ''));
  // A script whose type is data may be JavaScript.
  if (mode === 'value' && state.attribute === 'type') return { ...state, type: 'module' };
  if (inner?.language === 'html') return { ...state, inner: afterValue(inner) };
  if (inner?.language === 'url') return { ...state, inner: urlAfterValue(inner) };
  if (inner?.language === 'script' && inner.mode === 'code')
    return { ...state, tail: '', inner: { ...inner, expectsValue: false } };
  return state;
}

/** The point at the start of an attribute's value. */
export function enterValue(state: Context, quote: Context['quote']): Context {
  const isType = state.attribute === 'type' && state.element === 'script' && state.type === null;
  const type = isType ? '' : state.type;
  return { ...state, mode: 'value', quote, attribute: isType ? 'type' : '', type, inner: languageOf(state) };
}

function languageOf({ element, attribute }: Context): Inner {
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
  return inner.language === 'style' ? readStyle(inner, text) : readUrl(inner, text);
}

/** A name, if it is the start of a known one. This keeps the number of distinct points small. */
function known(name: string, names: readonly string[]): string {
  return names.some((other) => other.startsWith(name)) ? name : OTHER_NAME;
}

/** The end of some raw text, if a value could complete it to a mark that changes where the element ends. */
function tailOf(text: string, element: string): string {
  const [tail = ''] = /<[!/]?[a-z-]*$/.exec(text) ?? [];
  const isOpen = tail !== '' && [`</${element}`, '<script', '<!-'].some((mark) => mark.startsWith(tail));
  return isOpen ? tail : text.endsWith('-') ? '-' : '';
}

/** Moves through one stretch of text. Each method reads on from one mode, and gives the next point. */
class Reader {
  private position = 0;

  constructor(
    private state: Context,
    private readonly source: string,
  ) {}

  read(): Context {
    while (this.position < this.source.length) this.state = this[this.state.mode](this.state);
    return this.state;
  }

  text(state: Context): Context {
    this.take(ORDINARY);
    this.takeUntil(/</g);
    return this.take(/</y) ? { ...state, mode: 'open' } : state;
  }

  open(state: Context): Context {
    if (this.take(/!--(?!-?>)/y)) return { ...state, mode: 'comment' };
    // What a feed has in such a section is HTML in the end, and its escapers are as safe in a page's bogus comment.
    if (this.take(/!\[CDATA\[/y)) return { ...state, mode: 'text' };
    if (this.take(/\?xml\s/y)) return { ...state, mode: 'declaration', foreign: 1 };
    if (this.take(/[!?]|\/(?=[^a-z])/iy)) return { ...state, mode: 'declaration' };
    const slash = this.take(/\//y);
    return slash || this.take(/(?=[a-z])/iy) === ''
      ? { ...state, mode: 'element', element: slash ?? '' }
      : { ...state, mode: 'text' };
  }

  comment(state: Context): Context {
    this.takeUntil(/--!?>/g);
    return this.take(/--!?>/y) ? { ...state, mode: 'text' } : state;
  }

  declaration(state: Context): Context {
    this.takeUntil(/>/g);
    return this.take(/>/y) ? { ...state, mode: 'text' } : state;
  }

  element(state: Context): Context {
    const name = state.element + this.takeUntil(/[\t\n\f\r />]/g).toLowerCase();
    const element = name.startsWith('/') ? `/${known(name.slice(1), ACTIVE_ELEMENTS)}` : known(name, ACTIVE_ELEMENTS);
    return { ...state, element, mode: this.isDone() ? 'element' : 'tag' };
  }

  tag(state: Context): Context {
    const gap = this.take(/[\t\n\f\r /]*/y)!;
    if (this.take(/>/y)) return afterTag(state, gap.endsWith('/'));
    return this.isDone() ? state : { ...state, mode: 'attribute', attribute: this.take(/=/y) ? OTHER_NAME : '' };
  }

  attribute(state: Context): Context {
    const name = state.attribute + this.takeUntil(/[\t\n\f\r />=]/g).toLowerCase();
    const start = known(name, KNOWN_ATTRIBUTES);
    const attribute = start === OTHER_NAME && /^on[a-z]/.test(name) ? HANDLER : start;
    return { ...state, attribute, mode: this.isDone() ? 'attribute' : 'afterAttribute' };
  }

  afterAttribute(state: Context): Context {
    this.take(/[\t\n\f\r ]*/y);
    if (this.take(/=/y)) return { ...state, mode: 'beforeValue' };
    return this.isDone() ? state : { ...state, mode: 'tag', attribute: '' };
  }

  beforeValue(state: Context): Context {
    this.take(/[\t\n\f\r ]*/y);
    return this.isDone() ? state : enterValue(state, (this.take(/["']/y) ?? '') as Context['quote']);
  }

  value(state: Context): Context {
    const html = this.takeUntil(state.quote === '' ? /[\t\n\f\r >]/g : state.quote === '"' ? /"/g : /'/g);
    const type = state.attribute === 'type' ? (state.type! + html).slice(0, 64) : state.type;
    if (this.isDone()) {
      const inner = readInner(state.inner, decodeReferences(html));
      const tail = inner && /(?:&#?\w{0,32}|-)$/.exec(state.tail + html.slice(-40))?.[0][0];
      return { ...state, type, inner, tail: tail ?? '' };
    }
    this.position += state.quote.length;
    return { ...state, mode: 'tag', attribute: '', quote: '', type, tail: '', inner: null };
  }

  content(state: Context): Context {
    const start = this.position;
    let { hidden } = state;
    const marks = new RegExp(`<(/?)${state.element}(?=[\\t\\n\\f\\r />])|<!(?=--)|-->`, 'gi');
    marks.lastIndex = start;
    for (const { 0: mark, 1: slash, index } of state.element === 'plaintext' ? [] : this.source.matchAll(marks)) {
      if (slash && hidden < 2) {
        this.position = index;
        return { ...TEXT, foreign: state.foreign };
      }
      if (state.element !== 'script' || mark === '-->') hidden = 0;
      else if (mark === '<!') hidden ||= 1;
      else if (hidden) hidden = slash ? 1 : 2;
    }
    this.position = this.source.length;
    const text = this.source.slice(start);
    const tail = tailOf(state.tail + text.slice(-12).toLowerCase(), state.element);
    return { ...state, hidden, tail, inner: readInner(state.inner, text) };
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
  if (/^(?:svg|math|\/foreignobject)$/.test(element) && !closesItself)
    return { ...TEXT, foreign: Math.min(foreign + 1, DEEPEST_FOREIGN) };
  if (/^(?:\/svg|\/math|foreignobject)$/.test(element) && !closesItself)
    return { ...TEXT, foreign: Math.max(foreign - 1, 0) };
  // `<title/>` is closed in XML and open in HTML. No escaper prints a `<`, so to go on as if closed is safe in both.
  const isRaw = /^(?:script|style)$/.test(element)
    ? !(foreign && closesItself)
    : RAW_ELEMENTS.includes(element) && !foreign && !closesItself;
  if (!isRaw) return { ...TEXT, foreign };
  const isScript = element === 'script' && SCRIPT_TYPE.test(decodeReferences(type ?? ''));
  return { ...TEXT, mode: 'content', element, foreign, inner: isScript ? SCRIPT : element === 'style' ? STYLE : null };
}
