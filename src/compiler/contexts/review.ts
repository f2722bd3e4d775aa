import type { AnyNode, CallExpression, MemberExpression } from 'acorn';
import type { Location } from '../../common/location.js';
import { type Warning, warningAt } from '../../common/warnings.js';
import { type Context, enterValue, innermost } from '../../runtime/html/context.js';
import { isCallOf } from '../analyze/tree-index.js';
import { childrenOf, isConcatenation, literalString, methodOf, outcomesOf } from '../parse/syntax-tree.js';
import type { Planned } from './contexts.js';
import { isEscapedByUs } from './plan.js';

/** The ends of text after which a statement starts. A script of JSON has none, and a brace alone may open an object. */
const SCRIPT_START = /(?:\son\w+=["']|<script(?:\s+(?:nonce="[^"]*"|type="(?:module|text\/javascript)"))*>)\s*$/i;
const AFTER_STATEMENT = /(?:[;}]|\)\s*\{)[ \t]*\r?\n\s*$/;

/** The start of text before which a statement ends. */
const STATEMENT_END = /^(?:\s*(?:[;}"']|<\/script)|[ \t]*\r?\n\s*(?!(?:in|instanceof)\b)[\w$])/i;

/** A tag that someone who checks a site's safety should read. */
export interface AuditEntry {
  readonly kind: 'raw tag' | 'value in a script' | 'value in a style' | 'value in a tag';
  readonly at: Location;
}

/** What `polyview check` tells about a template's escaping. */
export interface Review {
  /** Where escaping gives a script another meaning than the original engine did. */
  readonly warnings: readonly Warning[];
  readonly audit: readonly AuditEntry[];
}

/** Reviews each output tag of a template. */
export function review(planned: Planned): Review {
  const { program, unit, contexts, index } = planned;
  const warnings: Warning[] = [];
  const audit: AuditEntry[] = [];
  const runs = index.nodes.flatMap((node) => [planned.printOf(node)?.run ?? []]);
  for (const run of runs) {
    run.forEach((output, position) => {
      if (output.type !== 'output') return;
      const { format: style, at } = output;
      const within = contexts.get(output) ?? [];
      const isRaw = !unit.escapes(style) && style.role !== 'markup' && style.role !== 'part';
      const kind = isRaw ? 'raw tag' : within.map(kindOf).find(Boolean);
      if (kind) audit.push({ kind, at });

      if (!isEscapedByUs(style, unit) || !program.hasHelpers) return;
      const textAt = (index: number): string => (run[index]?.type === 'text' ? run[index].text : '');
      const [value, before, after] = [index.values.get(output)!, textAt(position - 1), textAt(position + 1)];
      const isData = outcomesOf(value).some((node) => literalString(node) === undefined);
      const reason =
        (within.some(expectsScriptValue) && (changeOf(value, before, after) ?? (isData && useAsCode(before, after)))) ||
        (isData && within.map(kindOf).includes('value in a style') && useAsStyles(before, after));
      if (reason) warnings.push(warningAt('SCRIPT_VALUE', reason, at));
    });
  }
  return { warnings, audit };
}

function kindOf(context: Context): AuditEntry['kind'] | undefined {
  const inner = innermost(context.mode === 'beforeValue' ? enterValue(context, '') : context);
  if (inner.language === 'script' || inner.language === 'style') return `value in a ${inner.language}`;
  return inner.language === 'html' && /^(?:open|element|tag|attribute|afterAttribute)$/.test(inner.mode)
    ? 'value in a tag'
    : undefined;
}

function expectsScriptValue(context: Context): boolean {
  const inner = innermost(context);
  return inner.language === 'script' && inner.mode === 'code' && !inner.inName && inner.kind !== 'directive';
}

/** The original pasted a value's text into the script, where it is now one JSON value. This says when that shows. */
function changeOf(expression: AnyNode, before: string, after: string): string | undefined {
  for (const node of valuesOf(expression)) {
    const method = methodIn(node);
    if (method === 'stringify')
      return 'JSON.stringify gives the script a string here: print the value itself, which is written as JSON';
    if (/^to(?:Fixed|Precision|Exponential|String|LocaleString)$/.test(method) || isCallOf('String', node)) {
      return 'this gives the script a string, in quotes: for a number, print the number or wrap this in Number()';
    }
    if (method === 'join') return 'this gives the script one string: print the list itself, without brackets around it';
    if (isBuiltString(node))
      return 'this gives the script a string, in quotes, rather than code: print each value in a tag of its own';
    const text = literalString(node);
    if (text !== undefined && /^\s*(?:[[{]|function\b|undefined$|NaN$)|\)\s*;?\s*$/.test(text)) {
      return 'this gives the script a string, in quotes, rather than code: move the code out of the tag';
    }
  }
  const isKey = /[{,]\s*\[\s*$/.test(before.slice(-80)) && /^\s*\]\s*:/.test(after);
  const opensList =
    /(?:^|[^\w$)\]'"`.\s]|\b(?:return|of|in))\s*\[\s*$/.test(before.slice(-80)) && /^\s*\]/.test(after) && !isKey;
  return opensList
    ? 'a list gets brackets of its own, so this makes a list in a list: drop the brackets, unless the value is a single item'
    : undefined;
}

/** The same where the text around a value shows that it was meant as code, since no JSON value could work there. */
function useAsCode(textBefore: string, after: string): string | undefined {
  const before = textBefore.slice(-80);
  const isStatement = (SCRIPT_START.test(before) || AFTER_STATEMENT.test(before)) && STATEMENT_END.test(after);
  const isClass = /(?<![\w$.])(?:new|instanceof|extends)[ \t]+$/.test(before);
  const isChanged = /^[ \t]*(?:[-+*/%|&?]{0,2}=(?!=)|\+\+|--)/.test(after);
  const method = /^\s*\.([\w$]+)\s*\(/.exec(after)?.[1];
  const isCalled = after.startsWith('(') || (method !== undefined && !isMethodOfJson(method));
  return isStatement || isClass || isChanged || isCalled
    ? 'this gives the script a string, in quotes, rather than code: if the code is trusted, use a raw tag or safe()'
    : undefined;
}

function isMethodOfJson(name: string): boolean {
  return [Array, String, Number].some(({ prototype }) => name in prototype);
}

/** The same for a value that is a whole `style` attribute or sheet. */
function useAsStyles(before: string, after: string): string | undefined {
  const isWhole = /(?:\sstyle=["']|<style[^<>]*>)\s*$/i.test(before.slice(-80)) && /^\s*(?:["']|<\/style)/i.test(after);
  return isWhole
    ? 'a value gives a style one declaration at most: print each value on its own or, if the styles are trusted, use safe()'
    : undefined;
}

/** The outcomes of an expression, also behind `await` and `?.`. */
function valuesOf(expression: AnyNode): AnyNode[] {
  return outcomesOf(expression).flatMap((node) => {
    if (node.type === 'AwaitExpression') return valuesOf(node.argument);
    return node.type === 'ChainExpression' ? node.expression : node;
  });
}

/** The method that a node calls, unless it is only a namesake of JavaScript's, as in `qs.stringify(v)` or `path.join(a, b)`. */
function methodIn(node: AnyNode): string {
  const method = methodOf(node) ?? '';
  if (method === 'join') return (node as CallExpression).arguments.length > 1 ? '' : method;
  if (method !== 'stringify') return method;
  const { object } = (node as CallExpression).callee as MemberExpression;
  return object.type === 'Identifier' && object.name === 'JSON' ? method : '';
}

function isBuiltString(node: AnyNode): boolean {
  if (node.type === 'TemplateLiteral') return node.expressions.length > 0;
  return isConcatenation(node) && childrenOf(node).some((operand) => literalString(operand) !== undefined);
}
