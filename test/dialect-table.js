/** Makes a page of a text dialect from HTML in which `§` stands for the value `v`. */
const withTag = (tag) => (html) => html.replaceAll('§', () => tag);

/**
 * The dialects that write HTML. `page` is described above. `spares` marks a table that leaves entities in data alone.
 */
export const HTML_DIALECTS = [
  { name: 'dot', extension: '.dot', page: withTag('{{!it.v}}'), spares: true },
  { name: 'dot2', extension: '.dot2', page: withTag('{{!it.v}}'), spares: true },
  {
    name: 'zokugun',
    extension: '.zkt',
    page: (html) => withTag('{{!it.v}}')(html).replace('<!--', '<!--\n'),
    spares: true,
  },
  { name: 'tem', extension: '.tem', page: withTag('{{= it.v}}') },
  { name: 'underscore', extension: '.us', page: withTag('<%- v %>') },
  { name: 'lodash', extension: '.lodash', page: withTag('<%- v %>') },
  { name: 'mojo', extension: '.tmpl', page: withTag('<%= v %>') },
  { name: 'meta', extension: '.meta', page: withTag('#{v}') },
];
