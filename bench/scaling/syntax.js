const repeated = (open, inner, close) => (depth) => open.repeat(depth) + inner + close.repeat(depth);

/**
 * What the inputs need to know of a dialect. Every piece is valid with `DATA`.
 *
 * - `tag`: the start of an output tag, its expression, and its end
 * - `output`: a whole output tag, where `tag` is of another kind
 * - `block`: what opens a condition, and what closes it
 * - `comment`: what opens a comment, if it has any
 * - `text`, `list`: how text and a sequence of pieces are written, if not as they are
 * - `include`, `layout`: the tags for a view's name
 * - `nested`: other things that nest, as functions of the depth
 */
const usual = ({ tag, ...rest }) => {
  const call = (helper) => (name) => `${tag[0]}${helper}('${name}')${tag[2]}`;
  return {
    tag,
    output: tag.join(''),
    text: (text) => text,
    list: (pieces) => pieces.join(''),
    include: call('include'),
    layout: call('layout'),
    nested: { brackets: (depth) => tag[0] + repeated('(', tag[1], ')')(depth) + tag[2] },
    ...rest,
  };
};

const dot = (extension, comment = '/* ') =>
  usual({ extension, tag: ['{{! ', 'it.a', '}}'], block: ['{{? it.a}}', '{{?}}'], comment });

const embedded = (extension, sign, comment = '<% /* ') =>
  usual({ extension, tag: [`<%${sign} `, 'a', ' %>'], block: ['<% if (a) { %>', '<% } %>'], comment });

const json = { text: (text) => JSON.stringify(text), list: (pieces) => `[${pieces.join(',')}]` };
const lists = repeated('[', '1', ']');

const oli = { comment: '## ', text: (text) => `p: "a${text}a"`, list: (pieces) => pieces.join('\n') };

export const DATA = { a: 'x' };

export const SYNTAX = {
  dot: dot('.dot'),
  dot2: dot('.dot2'),
  zokugun: dot('.zkt', '{{-- '),
  tem: usual({
    extension: '.tem',
    tag: ['{{= ', 'it.a', '}}'],
    block: ['{{if it.a}}', '{{/}}'],
    include: (name) => `{{tem ${name}}}`,
    layout: (name) => `{{master ${name}}}x{{/}}`,
  }),
  ktl: usual({ extension: '.ktl', tag: ['{{ ', 'a', ' }}'], block: ['{{? a }}', '{{?}}'] }),
  chinstrap: usual({ extension: '.chinstrap', tag: ['{{= ', 'a', ' }}'], block: ['{{ IF a }}', '{{ /IF }}'] }),
  underscore: embedded('.us', '-'),
  lodash: embedded('.lodash', '-'),
  mojo: embedded('.tmpl', '=', '<%# '),
  ejs: { ...embedded('.ejs', '=', '<%# '), include: (name) => `<%- include('${name}') %>` },
  chibiprint: usual({
    extension: '.chibi',
    tag: ['{!? $missing include ', 'other', '}'],
    output: '{$a}',
    include: (name) => `{!include ${name}}`,
    layout: (name) => `{!layout ${name}}`,
    nested: { conditions: (depth) => `{!${'? $a '.repeat(depth)}yield}` },
  }),
  meta: usual({ extension: '.meta', tag: ['#{', 'a', '}'], block: ["#{if(a, '", "', '')}"], comment: '#{/* ' }),
  oml: usual({
    ...oli,
    extension: '.oml',
    tag: ['p(title: ', '*a', '): x'],
    output: 'p: *a',
    block: ['if a:\n', '\nend'],
    include: (name) => `include: ${name}`,
    layout: (name) => `layout: ${name}`,
    nested: { elements: repeated('div:\n', 'p: x', '\nend'), lists },
  }),
  oli: usual({
    ...oli,
    extension: '.json.oli',
    tag: ['key: [', '*a', ']'],
    block: ['key:\n', '\nend'],
    include: undefined,
    layout: undefined,
    nested: { lists },
  }),
  yatl: usual({
    ...json,
    extension: '.yatl',
    tag: ['{"$data":', '"a"', '}'],
    block: ['{"$if":["a",', ']}'],
    include: (name) => `{"$include":"${name}"}`,
    layout: (name) => `{"$layout":"${name}"}`,
    nested: { elements: repeated('{"p":{"$in":', '1', '}}'), lists },
  }),
  ongine: usual({
    ...json,
    extension: '.ongine',
    tag: ['{"in":', '"{{a}}"', '}'],
    block: ['{"api":"if","in":[{"condition":"{{a}}","in":', '}]}'],
    // An inlay or a wrap that is already being printed prints nothing, so these make no cycle.
    include: undefined,
    layout: undefined,
    nested: { elements: repeated('{"tag":"p","in":', '1', '}'), lists },
  }),
};
