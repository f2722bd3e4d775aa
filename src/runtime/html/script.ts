/** A context in some JavaScript. */
export interface ScriptContext {
  readonly language: 'script';
  /** A `directive` is an attribute that a client-side framework runs. */
  readonly kind: 'js' | 'json' | 'jsx' | 'directive';
  /** In `unknown`, the script could be read in two ways, and so is not read any further. */
  readonly mode:
    | ('code' | "'" | '"' | '`' | 'pattern' | 'class' | '//' | '/*' | 'unknown')
    | ('jsxTag' | "jsx'" | 'jsx"' | 'jsxText');
  /** What comes next in code. Before a statement or a value, `/` starts a regular expression. */
  readonly expects: 'statement' | 'value' | 'operator' | 'condition' | 'either';
  /** Whether only a name, or more of one, can stand here: after `var`, `a.` or `chart_`. */
  readonly inName: boolean;
  /** What is open around it, from the outermost: a character of those below for each. */
  readonly open: string;
  /** Whether this is the rest of a `javascript:` URL. */
  readonly inUrl: boolean;
}

// A plain bracket stands for itself, `{` being a block.
const CONDITION = 'c';
const OBJECT = 'o';
const BLOCK_OR_OBJECT = 'u';
const SUBSTITUTION = '$';
/** The head of a function or a class that is a value. Its body closes as an object does. */
const FUNCTION = 'f';
const [JSX_ELEMENT, JSX_CHILD, JSX_ATTRIBUTE] = ['x', 'e', 'a'];
/** An expression whose value is markup, or becomes that. */
const MARKUP = 'm';
/** The arguments of a call that takes markup. */
export const MARKUP_CALL = 'M';
/** The brackets of `a[key]` within markup. The key is no part of that. */
const KEY = 'k';
/** The expression that `isMarkup` asks about. */
const ASKED = '?';

const DEEPEST = 16;

/** The start of a script. */
export const SCRIPT: ScriptContext = {
  language: 'script',
  kind: 'js',
  mode: 'code',
  expects: 'statement',
  inName: false,
  open: '',
  inUrl: false,
};

/** Outside ASCII, all but white space passes for a letter: V8 takes milliseconds to build the true class. */
const LETTER = String.raw`[^\s\0-#%-/:-@[-^\x60{-\x7f]`;

/** What ends each mode, or is skipped within it. A line break also ends what cannot span lines, to limit any misreading. */
const STOPS: Record<ScriptContext['mode'], RegExp> = {
  code: new RegExp(
    String.raw`\/[/*]|<!--|\+\+|--|\.\.\.|=>|[=!]==?|(?:\+|\|\||&&|\?\?)=|\?[?.]|\d[\w.]*|\.?${LETTER}+|\S`,
    'g',
  ),
  "'": /\\\r?[^]|['\n]/g,
  '"': /\\\r?[^]|["\n]/g,
  '`': /\\[^]|`|\$\{/g,
  pattern: /\\[^]|[/[\n]/g,
  class: /\\[^]|[\]\n]/g,
  '//': /[\n\r\u2028\u2029]/g,
  '/*': /\*\//g,
  unknown: /(?!)/g,
  jsxTag: /\/?>|["'{]/g,
  "jsx'": /'/g,
  'jsx"': /"/g,
  jsxText: /\{|<\/[^>]{0,80}>|</g,
};

const BEFORE_VALUE = /^(?:return|typeof|instanceof|in|new|delete|void|throw|case|extends)$/;
const BEFORE_STATEMENT = /^(?:do|else|try|finally|=>|;)$/;
const BEFORE_CONDITION = /^(?:if|while|for|with)$/;
const BEFORE_NAME = /^(?:var|let|const|function|class|\.|\?\.)$/;
/** Keywords that may as well be variables. */
const CONTEXTUAL = /^(?:await|yield|of)$/;
const WORD = new RegExp(String.raw`^\.?(?:\d[\w.]*|${LETTER}+)$`);

const MARKUP_PROPERTY = /^\.?(?:innerHTML|outerHTML|srcdoc|__html)$/;
const MARKUP_METHOD =
  /^\.?(?:insertAdjacentHTML|createContextualFragment|setHTML(?:Unsafe)?|parseHTML(?:Unsafe)?|parseFromString)$|^\.(?:html|write|writeln)$/;
/** These take markup in jQuery, and text in the DOM. */
const JQUERY_METHOD = /^\.(?:append|prepend|after|before|replaceWith|wrap(?:All|Inner)?)$/;
/** What leads up to such a method in jQuery: its own call or variable, or the end of a selector that holds a value. */
const JQUERY_RECEIVER = /(?:\$\w*|\bjQuery)\s*[(.][^;]*$|^[^(;]*\)\s*\.\w+\s*\($/;
const JQUERY_VARIABLE = /\b(\w+)\s*=\s*(?:\$|jQuery)\(/g;
const MARKUP_KEY = /(['"`])(?:innerHTML|outerHTML|srcdoc)\1\s*\]\s*[+|&?]*=$/;
/** As in `setAttribute('srcdoc',` and jQuery's `prop('innerHTML',`. */
const MARKUP_SETTER = /\(\s*(['"`])(?:innerHTML|outerHTML|srcdoc)\1\s*,$/;
/** jQuery takes a string for markup if it starts with `<`, and here a value is about to start it. */
const JQUERY_START = /(?<![\w$.])(?:\$|jQuery)\(\s*['"`]$/;
/** A tag in a string, or as much of one as stands before a value. */
const TAG = /<(?:\\?\/)?[a-z][\w-]{0,40}(?:\s*\/?>|\s*$|\s+[\w:@.-]{1,40}(?:\s*[=>]|\s+[\w-]{1,40}\s*[=>]))|<!--/i;

/** The context after some more of a script. */
export function readScript(from: ScriptContext, text: string): ScriptContext {
  return text === '' ? from : new Reader(from, text).read();
}

/** The context after a value in code. */
export function scriptAfterValue(context: ScriptContext): ScriptContext {
  return { ...context, expects: 'operator' };
}

/** Whether a value is part of a string of markup, or of what goes to `innerHTML` or its kin. */
export function isMarkup(context: ScriptContext, ahead: () => string): boolean {
  if (isWithinMarkup(context.open)) return true;
  const after = context.mode === 'code' ? scriptAfterValue(context) : context;
  const reader = new Reader({ ...after, open: context.open + ASKED }, ahead());
  reader.read();
  return reader.isAskedMarkup;
}

function isWithinMarkup(open: string): boolean {
  return Math.max(open.lastIndexOf(MARKUP), open.lastIndexOf(MARKUP_CALL)) > open.lastIndexOf(KEY);
}

/** Moves through one stretch of a script. */
class Reader {
  isAskedMarkup = false;
  private mode: ScriptContext['mode'];
  private expects: ScriptContext['expects'];
  private open: string;
  private previous = '';
  private position = 0;

  constructor(
    private readonly from: ScriptContext,
    private readonly text: string,
  ) {
    ({ mode: this.mode, expects: this.expects, open: this.open } = from);
  }

  read(): ScriptContext {
    const { text } = this;
    for (;;) {
      const { mode, position } = this;
      const stops = STOPS[mode];
      stops.lastIndex = position;
      let match = stops.exec(text);
      while (match && mode !== 'code' && match[0].startsWith('\\')) match = stops.exec(text);
      if (/^['"`]$/.test(mode) && TAG.test(text.slice(position, match ? match.index + 1 : undefined))) this.markUp();
      if (!match) break;
      this.position = stops.lastIndex;
      if (mode === 'code') this.code(match[0]);
      else if (mode.startsWith('jsx')) this.jsx(match[0]);
      else this.literal(match[0]);
    }

    if (this.position === text.length && /^['"`]$/.test(this.mode) && JQUERY_START.test(this.behind)) this.markUp();
    const { mode, expects, previous } = this;
    const touchesName = this.position === text.length && WORD.test(previous) && expects === 'operator';
    const inName = mode === 'code' && (touchesName || BEFORE_NAME.test(previous));
    // Plain brackets at the start close just as they would if they had never been seen to open.
    const open = this.open.slice(-DEEPEST).replace(/^[([{]+/, '');
    return {
      ...this.from,
      mode,
      expects: mode === 'code' || mode === '//' || mode === '/*' ? expects : 'value',
      inName,
      open,
    };
  }

  private code(token: string): void {
    const { expects, previous } = this;
    if (token === '//' || token === '<!--') return void (this.mode = '//');
    if (token === '/*') return void (this.mode = token);
    this.previous = token;
    this.expects = 'value';
    switch (token) {
      case "'":
      case '"':
      case '`':
        return void (this.mode = token);
      case '/':
        return void (this.mode = expects === 'operator' ? 'code' : expects === 'either' ? 'unknown' : 'pattern');
      case '<':
        return void (this.from.kind === 'jsx' && expects !== 'operator' && (this.mode = 'jsxTag'));
      case '++':
      case '--':
        return void (this.expects = expects === 'operator' ? expects : 'value');
      case '(':
        return this.push(expects === 'condition' ? CONDITION : this.takesMarkup(previous) ? MARKUP_CALL : token);
      case '[':
        return this.push(expects === 'operator' && isWithinMarkup(this.open) ? KEY : token);
      case '{':
        return this.openBrace(expects, previous);
      case ')':
      case ']':
      case '}':
        return this.close(token);
      case ':':
        // A label or a case may stand in a block, and then a statement follows.
        if (!/[([okMm$]/.test(this.open.slice(-1) || '{')) this.previous = 'label';
        return void ((MARKUP_PROPERTY.test(previous) || previous === 'html') && this.markUp());
      case '=':
      case '+=':
      case '||=':
      case '&&=':
      case '??=':
        return void (
          (MARKUP_PROPERTY.test(previous) || (previous === ']' && MARKUP_KEY.test(this.behind))) &&
          this.markUp()
        );
      case ',':
      case ';':
        this.endExpression();
        if (token === ',' && /^['"`]$/.test(previous) && MARKUP_SETTER.test(this.behind)) this.markUp();
        return void (token === ';' && this.open.at(-1) !== CONDITION && (this.expects = 'statement'));
      default:
        if (WORD.test(token) || token === '=>') this.word(token, expects, previous);
    }
  }

  /** Some of the text that has just been read. */
  private get behind(): string {
    return this.text.slice(Math.max(0, this.position - 200), this.position);
  }

  private takesMarkup(callee: string): boolean {
    if (!JQUERY_METHOD.test(callee)) return MARKUP_METHOD.test(callee);
    const receiver = /(\w+)\s*\.\w+\s*\($/.exec(this.behind)?.[1];
    const earlier = this.text.slice(Math.max(0, this.position - 2000), this.position);
    return (
      JQUERY_RECEIVER.test(this.behind) || [...earlier.matchAll(JQUERY_VARIABLE)].some(([, name]) => name === receiver)
    );
  }

  private word(token: string, expected: ScriptContext['expects'], previous: string): void {
    if (previous === '.' || previous === '?.') return void (this.expects = 'operator');
    // Two operands in a row are two statements without a semicolon.
    if (expected === 'operator' && !/^(?:\.|in$|instanceof$|=>)/.test(token) && this.position > token.length)
      this.endExpression();
    if (token === 'async') return void (this.expects = expected === 'value' ? 'either' : 'operator');
    if (/^(?:function|class)$/.test(token) && (expected === 'value' || expected === 'either' || previous === '=>'))
      this.push(FUNCTION);

    if (BEFORE_CONDITION.test(token) || (token === 'await' && expected === 'condition')) this.expects = 'condition';
    else if (BEFORE_STATEMENT.test(token)) this.expects = 'statement';
    else if (token === 'of' && expected === 'operator') this.expects = 'value';
    else if (CONTEXTUAL.test(token)) this.expects = 'either';
    else if (!BEFORE_VALUE.test(token)) this.expects = 'operator';
  }

  private openBrace(expected: ScriptContext['expects'], previous: string): void {
    const isBody = this.open.endsWith(FUNCTION);
    if (isBody) this.open = this.open.slice(0, -1);
    if (expected === 'either' || previous === 'label') this.push(BLOCK_OR_OBJECT);
    else this.push(isBody || expected === 'value' ? OBJECT : '{');
    this.expects = 'statement';
  }

  private close(token: string): void {
    this.endExpression();
    const opener = this.open.slice(-1);
    this.open = this.open.slice(0, -1);
    this.expects = 'operator';
    if (token === ')' && opener === CONDITION) this.expects = 'statement';
    if (token !== '}' || opener === OBJECT) return;
    if (opener === SUBSTITUTION) this.mode = '`';
    else if (opener === JSX_CHILD) this.mode = 'jsxText';
    else if (opener === JSX_ATTRIBUTE) this.mode = 'jsxTag';
    else this.expects = opener === BLOCK_OR_OBJECT ? 'either' : 'statement';
  }

  private literal(token: string): void {
    if (this.mode !== '//' && this.mode !== '/*') {
      this.expects = token === '${' ? 'value' : 'operator';
      this.previous = token;
    }
    if (token === '${') this.push(SUBSTITUTION);
    this.mode = token === '[' ? 'class' : token === ']' ? 'pattern' : 'code';
  }

  private jsx(token: string): void {
    const { mode } = this;
    if (token === '{') {
      this.push(mode === 'jsxTag' ? JSX_ATTRIBUTE : JSX_CHILD);
      [this.mode, this.expects] = ['code', 'value'];
    } else if (token === '"' || token === "'" || token === '<') {
      this.mode = mode === 'jsxTag' ? (`jsx${token}` as ScriptContext['mode']) : 'jsxTag';
    } else {
      if (token === '>') this.push(JSX_ELEMENT);
      else if (token !== '/>') this.open = this.open.slice(0, -1);
      [this.mode, this.expects] = [this.open.endsWith(JSX_ELEMENT) ? 'jsxText' : 'code', 'operator'];
    }
  }

  private push(opener: string): void {
    this.open = this.open.slice(-1000) + opener;
  }

  /** Notes that the present expression is markup. A string within `${ }` or parentheses is part of the one around it. */
  private markUp(): void {
    this.isAskedMarkup ||= this.open.includes(ASKED);
    if (!this.open.endsWith(MARKUP)) this.push(MARKUP);
  }

  private endExpression(): void {
    while (this.open.endsWith(MARKUP) || this.open.endsWith(ASKED)) this.open = this.open.slice(0, -1);
  }
}
