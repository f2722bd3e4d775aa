import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { linkPackages, runPolyview } from '../lib/project.js';
import * as text from '../pages/text-languages.js';
import * as tree from '../pages/tree-languages.js';

// CommonJS packages load sooner by `require`, since `import` first scans them for their exports.
const require = createRequire(import.meta.url);

const read = (root, file) => readFileSync(join(root, file), 'utf8');

/** The names of the includes and layouts in a folder. */
const partsIn = (root, extension) =>
  readdirSync(root)
    .filter((file) => !file.startsWith('page'))
    .map((file) => basename(file, extension));

const PUG_OPTIONS = { compileDebug: false, self: true };
const EJS_OPTIONS = { compileDebug: false, strict: true, localsName: 'it', unsafePrototypeLocals: true };
const HANDLEBARS_OPTIONS = { knownHelpersOnly: true, assumeObjects: true, data: false };

// An engine has its `language`, and `open(root)`, which loads it and gives a function from a view's name to a function
// from data to HTML. The peers hand out their compiled function itself, whereas polyview looks the name up each time.

const EXTENSIONS = { '.ejs': 'ejs', '.xdot': 'express-dot-engine' };

/** polyview with its default options, in one dialect. */
const polyview = (dialect, reload = false) => ({
  name: `polyview ${dialect}`,
  ours: true,
  language: { ...text, ...tree, 'express-dot-engine': text.expressDotEngine }[dialect],
  async open(root) {
    const { createViews } = await import('polyview');
    const views = createViews({ root, reload, extensions: EXTENSIONS });
    return (name) => (data) => views.renderSync(name, data);
  },
});

/** The same through `renderBytes`, and in a server with `bytes: true`. */
const asBytes = (dialect) => ({
  ...polyview(dialect),
  name: `polyview ${dialect} as bytes`,
  bytes: true,
  async open(root) {
    const { createViews } = await import('polyview');
    const views = createViews({ root, extensions: EXTENSIONS });
    return (name) => (data) => views.renderBytes(name, data);
  },
});

/** The same from a module that `polyview build` wrote. `prepare` runs before anything is timed. */
const built = (dialect) => ({
  ...polyview(dialect),
  name: `polyview ${dialect} built`,
  prepare(root) {
    linkPackages(root, ['polyview']);
    runPolyview(root, ['build', '.', '-o', 'views.mjs']);
  },
  async open(root) {
    const views = (await import(pathToFileURL(join(root, 'views.mjs')))).default();
    return (name) => (data) => views.renderSync(name, data);
  },
});

const pug = {
  name: 'Pug',
  language: tree.pug,
  open(root) {
    const { compileFile } = require('pug');
    return (name) => compileFile(join(root, `${name}.pug`), { ...PUG_OPTIONS });
  },
};

const eta = {
  name: 'Eta',
  language: text.etaPreloaded,
  async open(root) {
    const { Eta } = await import('eta');
    const engine = new Eta({ cache: true });
    for (const part of partsIn(root, '.eta')) engine.loadTemplate(`@${part}`, read(root, `${part}.eta`));
    return (name) => {
      const template = engine.compile(read(root, `${name}.eta`));
      const options = { async: false };
      return (data) => template.call(engine, data, options);
    };
  },
};

const art = {
  name: 'art-template',
  language: text.art,
  open(root) {
    const { compile } = require('art-template');
    return (name) => compile({ filename: join(root, `${name}.art`), debug: false, minimize: false, cache: true });
  },
};

const ejs = {
  name: 'EJS',
  language: text.ejsStrict,
  open(root, cache = true) {
    const engine = require('ejs');
    return (name) => {
      const filename = join(root, `${name}.ejs`);
      return engine.compile(read(root, `${name}.ejs`), { ...EJS_OPTIONS, root, filename, cache });
    };
  },
};

/** EJS as apps run it: with its cache on, and its defaults otherwise. */
const ejsUsual = {
  name: 'EJS (its defaults)',
  language: text.ejsUsual,
  open(root) {
    const engine = require('ejs');
    return (name) => engine.compile(read(root, `${name}.ejs`), { filename: join(root, `${name}.ejs`), cache: true });
  },
};

const handlebars = {
  name: 'Handlebars',
  language: text.handlebars,
  open(root) {
    const engine = require('handlebars');
    const parts = partsIn(root, '.hbs');
    // A partial block travels in Handlebars' `@` variables.
    const compile = (name) =>
      engine.compile(read(root, `${name}.hbs`), { ...HANDLEBARS_OPTIONS, data: parts.length > 0 });
    for (const part of parts) engine.registerPartial(part, compile(part));
    return compile;
  },
};

const dot = {
  name: 'doT',
  language: text.dot,
  open(root) {
    const { template } = require('dot');
    return (name) => template(read(root, `${name}.dot`));
  },
};

/** Naming the data spares these two their `with` block. */
const library = (name) => ({
  name,
  language: { ...text[name], data: 'it.' },
  open(root) {
    const { template } = require(name);
    return (view) => template(read(root, view + text[name].extension), { variable: 'it' });
  },
});

/** lodash as it comes, on the very template that polyview renders. */
const lodashBare = {
  name: 'lodash (bare names)',
  language: text.lodash,
  open(root) {
    const { template } = require('lodash');
    return (name) => template(read(root, `${name}.lodash`));
  },
};

const mojo = {
  name: 'mojo',
  language: text.mojo,
  async open(root) {
    const { default: Template } = await import('@mojojs/template');
    return (name) => new Template(read(root, `${name}.tmpl`)).compile();
  },
};

const etaUncached = {
  name: 'Eta',
  language: text.eta,
  async open(root) {
    const { Eta } = await import('eta');
    const engine = new Eta({ views: root, cache: false });
    return (name) => (data) => engine.render(name, data);
  },
};

const ejsUncached = {
  ...ejs,
  open(root) {
    const compile = ejs.open(root, false);
    return (name) => (data) => compile(name)(data);
  },
};

export const MAIN_DIALECTS = ['dot', 'tem', 'lodash', 'mojo', 'ejs'];
const OTHER_DIALECTS = [
  ...'dot2 express-dot-engine zokugun ktl chinstrap underscore'.split(' '),
  ...'chibiprint meta oml yatl ongine'.split(' '),
];

const ours = (dialects, reload) => dialects.map((dialect) => polyview(dialect, reload));
const composing = [pug, eta, art, ejs, handlebars];
const peers = [...composing, dot, library('lodash'), library('underscore'), mojo];

/** The engines that meet, by the kind of contest. */
export const FIELDS = {
  everyDialect: [...ours(MAIN_DIALECTS), ...ours(OTHER_DIALECTS), ...peers, lodashBare],
  main: [...ours(MAIN_DIALECTS), ...peers],
  composing: [...ours(MAIN_DIALECTS), ...composing],
  site: [...ours(MAIN_DIALECTS), ...MAIN_DIALECTS.map(asBytes), ...composing, ejsUsual],
  tables: [...ours(MAIN_DIALECTS), asBytes('dot'), asBytes('ejs'), ...peers],
  starting: [...ours(MAIN_DIALECTS), built('dot'), ...composing],
  serving: [polyview('dot'), asBytes('dot'), ...composing],
  reloading: [...ours(MAIN_DIALECTS, true), etaUncached, ejsUncached],
};

export const findEngine = (field, name) => FIELDS[field].find((engine) => engine.name === name);
