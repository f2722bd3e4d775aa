import { SYNTAX } from './syntax.js';

const DEPTH = 10_000;
const DOUBLINGS = 40;

/** The lines `step(1, 0)`, `step(2, 1)` and so on. */
const chain = (length, step) => Array.from({ length }, (_, index) => step(index + 1, index)).join('\n');

/** Things with a name that can use each other: in a cycle, in a long chain, and twice at each level. */
const macros = (kind, define, use, start, separator = '') => {
  const levels = (length, body) =>
    [
      define('n0', 'x'),
      chain(length, (level, below) => define(`n${level}`, body(`n${below}`))),
      start(`n${length}`),
    ].join('\n');
  return {
    [`a cycle of ${kind}`]: () => [define('one', use('two')), define('two', use('one')), start('one')].join('\n'),
    [`a chain of ${kind}`]: () => levels(DEPTH, use),
    [`doubling ${kind}`]: () => levels(DOUBLINGS, (name) => use(name) + separator + use(name)),
  };
};

const paste = (name) => `{{#def.${name}}}`;
const defines = macros('defines', (name, body) => `{{##def.${name}:${body}#}}`, paste, paste);

const reference = (name) => `*{${name}}`;
const print = (name) => `p: *${name}`;
const references = {
  ...macros('references in text', (name, body) => `${name} = "${body}"`, reference, print),
  ...macros('references to blocks', (name, body) => `${name} =\n${body}\nend`, print, print, '\n'),
};

const call = (name) => `+${name}`;
const mixins = macros('mixins', (name, body) => `mixin ${name}:\n${body}\nend`, call, call, '\n');

const OWN_CASES = {
  dot: defines,
  dot2: defines,
  zokugun: { 'a cycle of partials': () => '{{#again()}}{{:again()}}{{#}}{{:again()}}' },
  chinstrap: {
    'a cycle of subtemplates': () => "{{ const source = '{' + '{% source, config }' + '}' }}{{% source, { source } }}",
  },
  lodash: { 'a cycle of mixins': () => '<% const again = mixin(() => { %><%= again() %><% }) %><%= again() %>' },
  oml: { ...references, ...mixins },
  oli: references,
};

/** The inputs of a dialect that are past a limit, by name. Each gives the source of the view `page`. */
export function limitCases(dialect) {
  const { output, block, text, list, include, layout, nested } = SYNTAX[dialect];
  return {
    'more than 16 MiB': () => text('x'.repeat(16 * 1024 * 1024 + 1)),
    'too many tags': () => list(Array(Math.floor(16e6 / (output.length + 1))).fill(output)),
    ...(block && { 'nested blocks': () => block[0].repeat(DEPTH) + output + block[1].repeat(DEPTH) }),
    ...Object.fromEntries(Object.entries(nested).map(([things, nest]) => [`nested ${things}`, () => nest(DEPTH)])),
    ...(include && {
      'a cycle of includes': () => include('page'),
      'a cycle of includes that forks': () => list([include('page'), include('page')]),
      'a cycle of layouts': () => layout('page'),
    }),
    ...OWN_CASES[dialect],
  };
}
