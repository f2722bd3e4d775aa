/** A point in some JavaScript. */
export interface ScriptContext {
  readonly language: 'script';
  readonly mode: 'code' | "'" | '"' | '`' | 'pattern' | 'class' | '//' | '/*';
  /** Whether a `/` here starts a regular expression. */
  readonly expectsValue: boolean;
  /** Whether only a name, or more of one, can stand here: after `var`, `a.` or `chart_`. */
  readonly inName: boolean;
  /** The open braces within template literals: `$` for each `${`, and `{` for any other. */
  readonly braces: string;
  /** Whether this is the rest of a `javascript:` URL. */
  readonly inUrl: boolean;
}

/** The start of a script. */
export const SCRIPT: ScriptContext = {
  language: 'script',
  mode: 'code',
  expectsValue: true,
  inName: false,
  braces: '',
  inUrl: false,
};

/** The ends of JSX elements, whose `/` starts no regular expression. */
const JSX_END = String.raw`<\/[\w.]*>|(?<=\}\s?)\/>`;

/** Outside ASCII, all but white space passes for a letter: V8 takes milliseconds to build the true class. */
const LETTER = String.raw`[^\s\0-#%-/:-@[-^\x60{-\x7f]`;

/** What ends each mode, or is skipped within it. A line break also ends what cannot span lines, to limit any misreading. */
const STOPS: Record<ScriptContext['mode'], RegExp> = {
  code: new RegExp(String.raw`${JSX_END}|\/[/*]|<!--|\+\+|--|\.\.\.|\.?${LETTER}+|\S`, 'g'),
  "'": /\\\r?[^]|['\n]/g,
  '"': /\\\r?[^]|["\n]/g,
  '`': /\\[^]|`|\$\{/g,
  pattern: /\\[^]|[/[\n]/g,
  class: /\\[^]|[\]\n]/g,
  '//': /[\n\r\u2028\u2029]/g,
  '/*': /\*\//g,
};

const BEFORE_VALUE = /^(?:return|typeof|instanceof|in|of|new|delete|void|throw|case|do|else|yield|await)$/;
const BEFORE_CONDITION = /^(?:if|while|for|with)$/;
const BEFORE_NAME = /^(?:var|let|const|function|class|\.)$/;
const WORD = new RegExp(String.raw`^\.?${LETTER}+$`);
const DEEPEST = 16;

/** The point after some more of a script. */
export function readScript(from: ScriptContext, text: string): ScriptContext {
  let { mode, expectsValue, braces } = from;
  /** For each open parenthesis, whether a statement follows it. */
  const parentheses: boolean[] = [];
  let previous = '';

  const readCode = (token: string): void => {
    if (token === '//' || token === '<!--') mode = '//';
    else if (token === '/*' || token === "'" || token === '"' || token === '`') mode = token;
    else if (token === '/' && expectsValue) mode = 'pattern';
    else if (token === ')') expectsValue = parentheses.pop() ?? false;
    else expectsValue = BEFORE_VALUE.test(token) || !(WORD.test(token) || /^(?:\+\+|--|\])$/.test(token));

    if (token === '(') parentheses.push(BEFORE_CONDITION.test(previous));
    if (token === '{' && braces) braces += '{';
    if (token === '}' && braces.endsWith('$')) mode = '`';
    if (token === '}') braces = braces.slice(0, -1);
    previous = token;
  };

  const readLiteral = (token: string): void => {
    if (mode !== '//' && mode !== '/*') expectsValue = token === '${';
    previous = token;
    if (token === '${') braces += '$';
    mode = token === '[' ? 'class' : token === ']' ? 'pattern' : 'code';
  };

  for (let position = 0; ;) {
    const stops = STOPS[mode];
    stops.lastIndex = position;
    const [token] = stops.exec(text) ?? [];
    if (token === undefined) {
      const touchesName = position === text.length && WORD.test(previous) && !expectsValue;
      const inName = mode === 'code' && (text === '' ? from.inName : touchesName || BEFORE_NAME.test(previous));
      return { ...from, mode, expectsValue, inName, braces: braces.slice(-DEEPEST) };
    }
    position = stops.lastIndex;
    if (mode === 'code') readCode(token);
    else if (!token.startsWith('\\')) readLiteral(token);
  }
}
