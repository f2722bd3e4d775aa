import { parse } from 'parse5';

/** The elements of a page, as a browser would read it, in order. */
export function elementsOf(html) {
  const walk = (node) => [...(node.tagName ? [node] : []), ...((node.content ?? node).childNodes ?? []).flatMap(walk)];
  return walk(parse(html));
}

/** The names of a page's elements and attributes, and its comments, as they nest. */
export function structureOf(html) {
  const walk = (node) =>
    [node.nodeName, ...(node.attrs ?? []).map(({ name }) => `@${name}`)].join('') +
    `(${(node.childNodes ?? []).flatMap((child) => (child.nodeName === '#text' ? [] : walk(child))).join()})`;
  return walk(parse(html));
}

const first = (html, name) => elementsOf(html).find(({ tagName }) => tagName === name);

/** The text of the first element of that name. */
export const textOf = (html, name) =>
  first(html, name)
    .childNodes.map((node) => node.value ?? node.data)
    .join('');

/** An attribute of the first element of that name. */
export const attributeOf = (html, name, attribute) =>
  first(html, name).attrs.find((one) => one.name === attribute)?.value;

/** What a script passes to `got`, which it must call once. */
export function gotBy(script) {
  const calls = [];
  new Function('got', script)((value) => calls.push(value));
  if (calls.length !== 1) throw new Error(`got() was called ${calls.length} times by ${script}`);
  return calls[0];
}

/** The declarations of some CSS: what is left between semicolons and braces once escapes, strings and URLs are out. */
export const declarationsOf = (css) =>
  css
    .replace(/\\[^]|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|url\((?:\\[^]|[^)\\])*\)|\/\*[^]*?(?:\*\/|$)/g, '')
    .split(/[;{}]/).length;

/** Text that has broken out of one place or another. */
export const AWKWARD = [
  '',
  ' ',
  'plain words',
  '<script>got(2)</script><b>',
  '</script><script>got(2)//',
  '</SCRIPT ><!--<script>',
  '</style></title></textarea></p><i>',
  '--><i><!--',
  '" onmouseover="got(2)',
  "' onmouseover='got(2)",
  ' onmouseover=got(2) x=`',
  "');got(2);//",
  '");got(2);//',
  '`);got(2);//',
  '${got(2)}',
  '{got(2)}$',
  '\\',
  "\\');got(2);//",
  '*/got(2);/*',
  '/);got(2);//',
  'a\nb\u2028c\u2029d\te',
  'red;background:url(//x)}p{a:b',
  '%27);got(2);//',
  'é 漢 😀 a & b',
];
