import { expect, test } from 'vitest';
import { render } from '../support.js';
import { AWKWARD, gotBy, structureOf, textOf } from './support.js';

/** The ways, other than an output tag in the view itself, by which a dialect carries data into a script. */
const ROUTES = [
  ["a doT define's argument", { 'a.dot': '{{##def.call:x:got({{!x}})#}}<script>{{#def.call:it.v}}</script>' }],
  ['a .def file', { 'a.dot': '<script>{{#def.call}}</script>', 'call.def': `got('{{!it.v}}')` }],
  ['a zokugun partial', { 'a.zkt': '{{#call(x)}}<script>got({{!x}})</script>{{#}}{{:call(it.v)}}' }],
  ['a mojo block', { 'a.tmpl': '<{call(x)}><script>got(<%= x %>)</script><{/call}><%= await call(v) %>' }],
  ['a chinstrap value that calls itself', { 'a.chinstrap': '<script>got({{= () => v }})</script>' }],
  ['a chinstrap subtemplate', { 'a.chinstrap': '{{% "<script>got({" + "{= v }" + "})</script>", config }}' }],
  ["a ktl loop's item", { 'a.ktl': '<script>{{# [v] }}got(`{{ _ }}`){{#}}</script>' }],
  ['an inlined chibiprint file', { 'a.chibi': '<script>{!include call.js}</script>', 'call.js': 'got({$v})' }],
  ['a string of meta', { 'a.meta': `#{if(true, '<script>got("#{v}")</script>', '')}` }],
  ['a join of meta', { 'a.meta': `#{'<script>got(' ~ v ~ ')</script>'}` }],
  ["an OML mixin's argument", { 'a.oml': `mixin call(x):\n  "got([$x].join())"\nend\nscript: +call(*v)` }],
  ['an OML include', { 'a.oml': 'script:\n  include: call\nend', 'call.oml': '"got(*{v})"' }],
  [
    'a raw inlay of ongine',
    {
      'a.ongine': '{"tag":"script","in":{"api":"inlay","name":"call","raw":true}}',
      'inlays/call.ongine': 'got("{{v}}")',
    },
  ],
  ['json() in a raw tag', { 'a.us': '<script>got(<%= json(v) %>)</script>' }],
  ['json() in a string', { 'a.us': `<script>got(JSON.parse('<%- json(v) %>'))</script>` }],
  ["a slot's fallback", { 'a.us': `<script>got('<%- content("none", v) %>')</script>` }],
];

test.each(ROUTES)('%s reads back as given', async (_, files) => {
  const structure = structureOf(await render(files, { v: 'x' }));
  for (const v of AWKWARD) {
    const html = await render(files, { v });
    expect(structureOf(html), html).toBe(structure);
    expect(gotBy(textOf(html, 'script')), html).toBe(v);
  }
});
