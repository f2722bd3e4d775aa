// The languages that put tags into HTML. Only those that render the layout page have the means for it.

const join = (parts) => parts.join('');

const html = {
  file: join,
  text: (text) => text,
  element: (tag, attributes, children) =>
    `<${tag}${join(attributes.map(([name, parts]) => ` ${name}="${join(parts)}"`))}>${join(children)}</${tag}>`,
};

/** The second argument of an include. */
const passing = (variable) => (variable ? `, { ${variable} }` : '');

const countedLoop = (variable, list) => {
  const index = `${variable}Index`;
  return `for (var ${index} = 0; ${index} < ${list}.length; ${index}++) { var ${variable} = ${list}[${index}];`;
};

/** JavaScript between `<%` and `%>`, given the signs of the tag that escapes and of the one that does not. */
const embedded = (extension, escaped, raw) => ({
  ...html,
  extension,
  value: (path) => `<%${escaped} ${path} %>`,
  when: (test, body) => `<% if (${test}) { %>${join(body)}<% } %>`,
  each: (variable, list, body) => `<% ${countedLoop(variable, list)} %>${join(body)}<% } %>`,
  include: (name, variable) => `<%${raw} include('${name}'${passing(variable)}) %>`,
  layout: (name, page) => `<% layout('${name}') %>${join(page)}`,
  content: `<%${raw} content() %>`,
});

export const lodash = embedded('.lodash', '-', '=');
export const underscore = embedded('.us', '-', '=');

export const mojo = {
  ...embedded('.tmpl', '=', '=='),
  // In the original's `with` block, only variables of a block are found without a search of the data.
  each: (variable, list, body) => `<% for (const ${variable} of ${list}) { %>${join(body)}<% } %>`,
};

export const eta = { ...embedded('.eta', '=', '~'), data: 'it.', content: '<%~ it.body %>' };

/** Eta finds a name that starts with `@` in memory, without resolving a path. */
export const etaPreloaded = {
  ...eta,
  include: (name, variable) => eta.include(`@${name}`, variable),
  layout: (name, page) => eta.layout(`@${name}`, page),
};

export const ejs = embedded('.ejs', '=', '-');

/** For EJS itself, in its quickest settings. It has no layouts. */
export const ejsStrict = {
  ...ejs,
  data: 'it.',
  // With a leading slash, EJS does not ask the disk whether the file exists.
  include: (name, variable) => `<%- include('/${name}'${passing(variable)}) %>`,
  layout: (name, page) => `<% { %>${join(page)}<% } return include('/${name}', { body: __output }) %>`,
  content: '<%- it.body %>',
};

/** For EJS as it comes. */
export const ejsUsual = {
  ...ejs,
  layout: (name, page) => `<% { %>${join(page)}<% } return include('${name}', { body: __output }) %>`,
  content: '<%- body %>',
};

export const art = {
  ...embedded('.art', '=', '-'),
  include: (name, variable) => `<% include('./${name}'${passing(variable && `${variable}: ${variable}`)}) %>`,
  layout: (name, page) => `{{extend './${name}'}}{{block 'page'}}${join(page)}{{/block}}`,
  content: `{{block 'page'}}{{/block}}`,
};

export const handlebars = {
  ...html,
  extension: '.hbs',
  self: 'this',
  value: (path) => `{{${path}}}`,
  when: (test, body) => `{{#if ${test}}}${join(body)}{{/if}}`,
  each: (_, list, body) => `{{#each ${list}}}${join(body)}{{/each}}`,
  include: (name) => `{{> ${name}}}`,
  layout: (name, page) => `{{#> ${name}}}${join(page)}{{/${name}}}`,
  content: '{{> @partial-block}}',
};

export const dot = {
  ...html,
  extension: '.dot',
  data: 'it.',
  value: (path) => `{{! ${path}}}`,
  when: (test, body) => `{{? ${test}}}${join(body)}{{?}}`,
  each: (variable, list, body) => `{{~ ${list} :${variable}}}${join(body)}{{~}}`,
  include: (name, variable) => `{{= include('${name}'${passing(variable)}) }}`,
  layout: (name, page) => `{{ layout('${name}'); }}${join(page)}`,
  content: '{{= content() }}',
};

export const dot2 = { ...dot, extension: '.dot2' };
export const zokugun = { ...dot, extension: '.zkt' };

export const expressDotEngine = {
  ...html,
  extension: '.xdot',
  data: 'model.',
  value: (path) => `[[! ${path} ]]`,
  when: (test, body) => `[[? ${test} ]]${join(body)}[[?]]`,
  each: (variable, list, body) => `[[~ ${list} :${variable} ]]${join(body)}[[~]]`,
  include: (name, variable) => `[[= partial('${name}.xdot'${passing(variable)}) ]]`,
  layout: (name, page) => `---\nlayout: ${name}.xdot\n---\n[[##body:${join(page)}#]]`,
  content: '[[= layout.body ]]',
};

export const tem = {
  ...html,
  extension: '.tem',
  data: 'it.',
  value: (path) => `{{= ${path}}}`,
  when: (test, body) => `{{if ${test}}}${join(body)}{{/}}`,
  each: (variable, list, body) => `{{for ${list} ${variable}}}${join(body)}{{/}}`,
  include: (name, variable) => (variable ? `{{tem ${name} { ${variable} } }}` : `{{tem ${name}}}`),
  layout: (name, page) => `{{master ${name}}}${join(page)}{{/}}`,
  content: '{{yield}}',
};

export const ktl = {
  ...html,
  extension: '.ktl',
  self: '_',
  value: (path) => `{{ ${path} }}`,
  when: (test, body) => `{{? ${test} }}${join(body)}{{?}}`,
  each: (_, list, body) => `{{# ${list} }}${join(body)}{{#}}`,
};

export const chinstrap = {
  ...html,
  extension: '.chinstrap',
  value: (path) => `{{= ${path} }}`,
  when: (test, body) => `{{ IF ${test} }}${join(body)}{{ /IF }}`,
  each: (variable, list, body) => `{{ FOR const ${variable} of ${list} }}${join(body)}{{ /FOR }}`,
};

export const chibiprint = {
  ...html,
  extension: '.chibi',
  self: 'content',
  value: (path) => `{$${path}}`,
  when: (test, body, save) => `{!? $${test} include ${save(body)}}`,
  each: (_, list, body, save) => `{!list $${list} ${save(body)}}`,
};

export const meta = {
  ...html,
  extension: '.meta',
  value: (path) => `#{${path}}`,
  when: (test, body) => `#{if(${test}, '${join(body)}', '')}`,
};
