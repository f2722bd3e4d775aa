// Views that `check --types` passes, and views that it fails. In those, `»` stands before the place at fault.

import { describe, expect, test } from 'vitest';
import { polyview } from '../cli/support.js';
import { projectOf, TYPESCRIPTS } from './support.js';

const TYPES = `
export interface User { name: string; address?: { city: string }; greet(times: number): string }
export type Shape = { kind: 'circle'; radius: number } | { kind: 'square'; side: number };
export interface Page {
  title: string; user: User; admin?: User; users: User[]; tags: string[]; more?: string[]; shape: Shape;
  box: { shape: Shape }; when: Date; prices: Record<string, number>; load(): Promise<User>; name?: string;
  link(to: { href: string; size?: 'small' | 'large' }): string;
}`;

const RIGHT = [
  ['ejs', '<% const who = admin || { name: "anon" } %><%= who.address %>'],
  ['ejs', '<% while (users.length) { const last = users.pop() %><%= last.name %><% } %>'],
  ['ejs', '<%= title %> <%= site %> <%= user.name.toUpperCase() %> <%= admin %> <%= admin?.name %> <%= name %>'],
  ['ejs', '<% if (locals.admin) { %><%= admin.name %><% } %><%= admin && admin.name %><%= admin ? admin.name : "" %>'],
  ['ejs', '<% if (user.address) tags.forEach(function (tag, i) { %><%= user.address.city + tag.length + i %><% }) %>'],
  ['ejs', '<% if (!admin) return %><%= admin.name %><% users.map(() => admin.name) %>'],
  ['ejs', `<% if (typeof flash !== 'undefined') { %><%= flash.text %><% } %><%= typeof locals.other %>`],
  ['ejs', `<% if (typeof extra === 'undefined') { var extra = 'a' } %><%= extra.length %>`],
  ['ejs', '<% var name = name || "a"; var title = title + "!" %><%= name.length + title.length %>'],
  ['ejs', '<% function row(a, b) { %><%= a.any %><% } row(1); row(1, 2, 3) %>'],
  [
    'ejs',
    '<% var x = 0; x = "a"; let y = null; y = user; const o = { a: 1 }; o.b = 2; const l = [] %><%= x.length + y.name + o.b + l.push(1) %>',
  ],
  [
    'ejs',
    '<% for (var i = 0; i < users.length; i++) { var one = users[i] %><%= one.name %><% } for (var one of tags) { %><%= one.length %><% } %>',
  ],
  ['ejs', '<% for (k in prices) { %><%= k + prices[k].toFixed() + prices.any + user[k] %><% } %>'],
  [
    'ejs',
    '<%= new Date() - when %><%= parseInt(1.5) %><%= isNaN(title) %><%= JSON.stringify(user) %><%= process.env.A %>',
  ],
  ['ejs', '<% if (box.shape.kind === "circle") tags.forEach(() => { %><%= box.shape.radius %><% }) %>'],
  ['ejs', '<%= (await load()).name %><% try { load() } catch (error) { %><%= error.message %><% } %><%= this.title %>'],
  [
    'ejs',
    '<% layout("shell"); block("a", "b"); heading = "a" %><%- partial("card", { user }) %><%- body %><%= blocks.a %>',
  ],
  ['ejs', '<%- include("card") %><%- include("card", { user: users[0], size: "small", other: 1 }) %>'],
  ['ejs', '<% if (admin) { %><%- include("card", { user: admin }) %><%- include("guard") %><% } %>'],
  ['ejs', '<% if (admin) tags.forEach(() => { %><%- include("card", { user: admin }) %><% }) %>'],
  ['ejs', '<% with (user) { %><%= name.length + title + Math.PI %><% } %>'],
  ['ejs', '<% for (const k in user) { %><%= user[k].any %><% } const all = {}; all[title] = []; all[title].push(1) %>'],
  ['ejs', '<% more = more || []; admin ??= user; tags.forEach(() => more.length + admin.name) %>'],
  ['ejs', '<% if (more?.length > 0) { %><%= more[0] %><% } %><%= name > "a" %>'],
  [
    'ejs',
    '<% const isIn = !!admin, isRound = shape.kind === "circle"; if (isIn && isRound) { %><%= admin.name + shape.radius %><% } %>',
  ],
  ['ejs', '<% function f(o = {}, x = null) { return o.any + x.any } const a = admin || {}; a.any %>'],
  [
    'ejs',
    '<% const s = { one: null }; s.one = user; s.one.name; let best; users.forEach((u) => { best = u; u = u.name; u.trim() }); best.name %>',
  ],
  ['ejs', '<% [["/a", 1]].forEach(([href]) => href.trim()); const o = { size: "small" } %><%- include("card", o) %>'],
  [
    'ejs',
    '<% for (const size of ["small", "large"]) { %><%- include("card", { size }) %><%= link({ href: "a", size, more }) %><% } %>',
  ],
  ['ejs', '<% users.filter((u) => u.address).forEach((u) => u.address.city); if (users.length) users.at(-1).name %>'],
  ['ejs', '<% if (locals.hasOwnProperty("admin")) admin.name; if (shape.radius) shape.radius.toFixed() %>'],
  ['ejs', '<% /** @type {any} */ const one = user %><%= one.any %><%= /** @type {any} */ (user).any %>'],
  ['us', '<% if (!_.isEmpty(more)) { %><%- more[0] %><% } const m = mixin(() => admin.name); if (admin) m() %>'],
  ['ktl', '{{# users }}{{ address.city }}{{#}}{{? admin.name }}{{?}}'],
  ['lodash', '<%- _.map(users, (one) => one.name).join() %>${ obj.title }<% print(title) %>'],
  [
    'us',
    '<% const m = mixin((a) => { %><%- a.any %><% }); contentFor("s", () => { %><%= m(1) %><% }) %><%= content("s").length %>',
  ],
  ['us', '<%= json(user) %><%= safe(title) %><%- _.any(tags) %><%- (await (load())).name %>'],
  ['tmpl', '% const { name } = user;\n<{row(a)}><%= a %><{/row}><%= await row(name) %>'],
  [
    'dot',
    '{{~ it.users :one:i}}{{!one.name}}{{=i}}{{~}}{{~ it.more :one}}{{=one.length}}{{~}}{{? it.admin}}{{=it.admin.name}}{{?}}',
  ],
  [
    'dot',
    '{{ var it = it || {}; out += it.site + site; it.own = 1; }}{{!it.own}}{{=encodeHTML(it.title)}}{{? typeof it.no !== "undefined"}}{{=it.no}}{{?}}',
  ],
  ['dot2', '{{~ it.users :one}}{{!one.name}}{{~}}{{%s= it.title}}'],
  ['xdot', '[[! model.title ]][[~ model.users :one ]][[= one.name ]][[~]][[= layout.any ]][[= partial("card.ejs") ]]'],
  [
    'zkt',
    '{{#row(a)}}{{!a.any}}{{#}}{{~it.users :one}}{{:row(one.name)}}{{~}}{{.it.prices :price:key}}{{:price.toFixed()}}{{.}}{{[i 1..3]}}{{:i}}{{[]}}',
  ],
  ['tem', '{{master shell}}{{for it.users one}}{{= one.name}}{{= i}}{{tem card { user: one } }}{{/}}{{tem card}}{{/}}'],
  [
    'ktl',
    '{{ _.title }}{{? admin }}{{# users }}{{ name.length }}{{ _.name }}{{ $ }}{{ title }}{{ admin.name }}{{#}}{{?}}{{# more }}{{ _.length }}{{#}}',
  ],
  [
    'chinstrap',
    '{{ IF admin }}{{= admin.name }}{{ /IF }}{{ FOR const one of users }}{{@= one }}{{= @name }}{{ /FOR }}{{= config.title }}',
  ],
  ['chibi', '{$user.address.city}{$site}{$shape.radius}{!list $users parts/user.chibi}{!list $tags parts/tag.chibi}'],
  ['meta', `#{user.address.city}#{tags.0}#{uppercase(title)}#{if(admin, admin.name, '')}`],
  ['oml', 'h1: *user.address.city\neach one in users:\n  li: *one.name\nend\nif admin:\n  b: *admin.name\nend'],
  ['json.oli', 'own: 1\na: *own\nb: *user.name'],
  ['yatl', '{"p":{"$data":"users[0].name"},"ul":{"$each":["users","one",{"li":{"$data":"one.address.city"}}]}}'],
  ['ongine', '[{"tag":"p","in":"{{user.name}}"},{"api":"each","array":"users","in":"{{item.name}}"}]'],
];

const WRONG = [
  ['ejs', 'a\n  <%= »titel %>', '"titel" is not in the data. Did you mean "title"?'],
  ['ejs', '<%= user.»nmae %>', '"user" has no property "nmae". Did you mean "name"?'],
  ['ejs', '<%= locals.»nothing %>', '"nothing" is not in the data'],
  ['ejs', `<%= user['»nmae'] %>`, 'has no property "nmae"'],
  ['ejs', '<%= »status %>', '"status" is not in the data'],
  ['ejs', '<%= »user.address.city %>', '"user.address" may be undefined'],
  ['ejs', '<%= »admin.name %>', '"admin" may be undefined'],
  ['ejs', '<% if (admin) { %>a<% } else { %>b<% } %><%= »admin.name %>', '"admin" may be undefined'],
  ['ejs', '<% users.forEach((one) => { %>\r\n<%= one.»age %><% }) %>', '"one" has no property "age"'],
  ['ejs', '<% for (const tag of »more) { %><% } %>', '"more" may be undefined'],
  ['ejs', '<% for (const tag of »user) { %><% } %>', '"user" is not a list'],
  ['ejs', '<%= user.»name() %>', '"user.name" is not a function'],
  ['ejs', '<%= user.greet(»title) %>', `type 'string' is not assignable to parameter of type 'number'`],
  ['ejs', '<%= shape.»radius %>', 'in some of its forms'],
  ['ejs', '<% if (»shape.kind === "cirlce") { %><% } %>', 'no overlap'],
  ['ejs', '<% const { »nmae } = user %>', 'has no property "nmae"'],
  ['ejs', '<%= load().»name %>', '"load()" has no property "name"'],
  ['ejs', '<%= Math.»flor(1) %>', 'Did you mean "floor"?'],
  ['ejs', '<%- include("card", { »user: title }) %>', '"user" is string, but the view "card" takes User'],
  ['ejs', '<%- include("card", { »size: "huge" }) %>', 'the view "card" takes'],
  ['ejs', '<%- »include("count") %>', 'the view "count" needs "count", which it is not given'],
  ['ejs', '<%- include("count", { »cuont: 1 }) %>', 'Is "cuont" misspelt?'],
  ['ejs', '<%- »include("guard") %>', '"admin" is User | undefined'],
  ['ejs', '<% if (!admin) tags.forEach(() => »admin.name) %>', '"admin" may be undefined'],
  ['ejs', '<% if (title) tags.forEach(() => user.greet(»title)) %>', 'not assignable'],
  ['ejs', '<%= user.»heading %>', 'no property "heading"'],
  ['ejs', '<%= link({ »hrf: "a" }) %>', 'hrf'],
  ['ejs', '<%- »partial("count") %>', 'needs "count"'],
  ['xdot', '[[= partial("count.us", { »count: "a" }) ]]', '"count" is string'],
  ['xdot', '---\nlayout: »count.us\n---\n', 'needs "count"'],
  ['dot', '{{~ »it.user :one}}{{~}}', '"it.user" is not a list'],
  ['us', '<% »layout("count") %>', 'needs "count"'],
  ['us', '<%= content("s").»lenght %>', 'Did you mean "length"?'],
  ['lodash', '<%- _.»mapp(users) %>', '"_" has no property "mapp"'],
  ['lodash', '<% _.each(users, (one) => { %>${ one.»nmae }<% }) %>', 'no property "nmae"'],
  ['tmpl', '% for (const one of users) {\n<%= one.»nmae %>\n% }', 'no property "nmae"'],
  ['dot', '{{! it.»titel }}', '"titel" is not in the data'],
  ['dot', '{{! »title }}', '"title" is not in the data'],
  ['dot', '{{~ it.tags :one}}{{~}}\n{{~ it.users :one}}{{!one.»nmae}}{{~}}', 'no property "nmae"'],
  ['dot', '{{##def.a:{{=it.»titel}}#}}\n{{#def.a}}', 'not in the data'],
  ['dot2', '{{~ it.users :one}}{{!one.»nmae}}{{~}}', 'no property "nmae"'],
  ['xdot', '[[! model.»titel ]]', 'not in the data'],
  ['zkt', '{{~it.users :one}}{{!one.»nmae}}{{~}}', 'no property "nmae"'],
  ['tem', '{{for it.users one}}{{= one.»nmae}}{{/}}', 'no property "nmae"'],
  ['tem', '{{for »it.more one}}{{/}}', '"it.more" may be undefined'],
  ['tem', '»{{tem card { size: "small" } }}', 'needs "user"'],
  ['ktl', '{{# users }}{{ »nmae }}{{#}}', '"nmae" is not in the data. Did you mean "name"?'],
  ['ktl', '{{? »admn }}{{?}}', 'Did you mean "admin"?'],
  ['chinstrap', '{{= user.»nmae }}', 'no property "nmae"'],
  ['chinstrap', '{{@= user }}{{= @»nmae }}', 'no property "nmae"'],
  ['chibi', 'a {$user.»nmae}', '"user" has no property "nmae"'],
  ['chibi', '{!list $»usres parts/empty.chibi}', 'Did you mean "users"?'],
  ['meta', 'a #{uppercase(user.»nmae)}', 'no property "nmae"'],
  ['oml', 'h1: *»titel', 'not in the data'],
  ['oml', 'each one in users:\n  li: *one.»nmae\nend', 'no property "nmae"'],
  ['json.oli', 'a: 1\nb: *user.»nmae', 'no property "nmae"'],
  ['yatl', '{"ul":{"$each":["users","one",\n{"li":{"$data":"one.»nmae"}}]}}', 'no property "nmae"'],
  ['ongine', '{"tag":"p","in":"a {{user.»nmae}}"}', 'no property "nmae"'],
];

const OTHERS = {
  'views/shell.ejs': '<%= title + heading %><%- body %>',
  'views/card.ejs': '<%= user.name %>',
  'views/guard.ejs': '<%= admin.name %>',
  'views/count.us': '<%- count %>',
  'views/undeclared.ejs': '<%= any.thing %><%- include("count") %>',
  'views/parts/user.chibi': '{$name}{$parent.title}{$site}',
  'views/parts/tag.chibi': '{$content}{$key}',
  'views/parts/empty.chibi': '',
  'config.mjs': `export default { extensions: { '.ejs': 'ejs', '.xdot': 'express-dot-engine' } };`,
  'model.ts': TYPES,
};

/** The errors of each of some views, which are all declared to take a `Page`. */
function errorsOf(rows, typescript) {
  const declarations = `import 'polyview'; import type { Page, User } from './model.js';
    declare module 'polyview' {
      interface SharedData { site: string }
      interface ViewData {
        shell: { title: string }; card: { user: User; size?: 'small' | 'large' }; guard: { admin: User }; count: { count: number };
        ${rows.map((_, index) => `v${index}: Page;`).join('')}
      }
    }`;
  const views = rows.map(([extension, source], index) => [`views/v${index}.${extension}`, source.replace('»', '')]);
  const files = { ...OTHERS, ...Object.fromEntries(views), 'views.d.ts': declarations };
  const folder = projectOf(files, { typescript, packages: ['@types/lodash'] });
  const { stdout, stderr } = polyview(folder, ['check', '--types', '--config', 'config.mjs', '--format', 'json']);
  expect(stderr).toBe('');
  const errors = JSON.parse(stdout).filter(({ severity }) => severity === 'error');
  expect.soft(errors.filter(({ file }) => !/^views\/v\d/.test(file))).toEqual([]);
  return views.map(([path]) => errors.filter(({ file }) => file === path));
}

describe.each(TYPESCRIPTS)('with TypeScript %i', (_, typescript) => {
  test('right views pass', () => {
    errorsOf(RIGHT, typescript).forEach((errors, index) => expect.soft(errors, RIGHT[index][1]).toEqual([]));
  });

  test('wrong views fail at the line and the column', () => {
    const rows = [RIGHT.find(([, source]) => source.includes('heading =')), ...WRONG];
    errorsOf(rows, typescript)
      .slice(1)
      .forEach((errors, index) => {
        const [, source, message] = WRONG[index];
        const lines = source.split('»')[0].split('\n');
        const place = { line: lines.length, column: lines.at(-1).length + 1 };
        expect
          .soft(errors, source)
          .toMatchObject([{ code: 'TYPE', ...place, message: expect.stringContaining(message) }]);
        expect.soft(errors[0]?.message ?? '').not.toContain('__$');
      });
  });
});
