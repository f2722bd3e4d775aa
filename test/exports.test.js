// What is exported is kept for good, so a change here may only add a name, and on purpose.

import { expect, test } from 'vitest';

test.each([
  ['polyview', 'TemplateError createViews json memoryLoader safe withOptions'],
  ['polyview/express', 'expressEngine expressViews'],
  ['polyview/koa', 'koaViews'],
  ['polyview/fastify', 'fastifyViewEngine fastifyViews'],
  [
    'polyview/dialect',
    'Builder Composition badTag between code format js matching neverClosed option output program quote scan text',
  ],
  ['polyview/runtime', 'TemplateError builtViews json safe withOptions'],
  ['polyview/chibiprint', 'default engine render'],
  ['polyview/chinstrap', 'default merge render setClose setOpen'],
  ['polyview/dot', 'compile default doU encodeHTMLSource log name process template templateSettings version'],
  ['polyview/dot/doU.js', 'default template templateSettings version'],
  ['polyview/dot/doU', 'default template templateSettings version'],
  ['polyview/dot2', 'compile default encodeHTML setDelimiters template'],
  ['polyview/dot2/encodeHTML', 'default'],
  ['polyview/ktl', 'default ktl'],
  ['polyview/lodash', 'default template templateSettings'],
  ['polyview/meta', 'Compiler ModelMockup ParseError default'],
  ['polyview/mojo', 'SafeString Template default tmpl xmlEscape'],
  [
    'polyview/oli',
    'Compiler ast compile default errors load meta parse parseAST parseMeta parseTokens run scripts tokens transpile version',
  ],
  ['polyview/oml', 'Engine default htgen oli render version'],
  ['polyview/ongine', 'default'],
  ['polyview/tem', 'add build cmd default esc tem'],
  ['polyview/underscore', 'default template templateSettings'],
  ['polyview/yatl', 'bind compile default'],
  ['polyview/zokugun', 'Template default template'],
])('%s', async (entry, names) => {
  const exported = Object.keys(await import(entry)).filter((name) => name !== 'module.exports');
  expect(exported.sort().join(' ')).toBe(names);
});
