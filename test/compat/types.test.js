import { join } from 'node:path';
import { expect, test } from 'vitest';
import { appOf, node } from '../cli/support.js';

const MODULES = {
  doT: 'dot',
  doU: 'dot/doU.js',
  dot2: 'dot2',
  encodeHTML: 'dot2/encodeHTML',
  zokugun: 'zokugun',
  tem: 'tem',
  ktl: 'ktl',
  chinstrap: 'chinstrap',
  underscore: 'underscore',
  lodash: 'lodash',
  mojo: 'mojo',
  chibiprint: 'chibiprint',
  meta: 'meta',
  oml: 'oml',
  oli: 'oli',
  yatl: 'yatl',
  ongine: 'ongine',
};

/** A call or two of each API. Callbacks have no annotations, so their types must be inferred. */
const CALLS = `
doT.templateSettings = { ...doT.templateSettings, strip: false };
underscore.templateSettings.escape = /@(\\w+)/g;
tem.cmd('box', (_, args, context) => (context.push(']'), '[' + args.trim()));
yatl.bind('inside', '$n', (value) => String(value));
chibiprint.render.commands.hi = (base, vars, word) => base + String(vars[word]);
const compiler = new meta.Compiler();
compiler.registerFunction('twice', { renderer: (_, args) => args.join() + ' * 2', minArgs: 1, maxArgs: 1 });
compiler.registerFunction('round', meta.TranspiledFunction('Math.round', 1, 1));
oli.Compiler.nodes.NilLiteral = (node, memory) => memory.nil ?? node.value;
const { root } = new meta.ModelMockup({ n: 7 });
const tags = new zokugun.Template();
tags.addTag('n', /N/g, function () { return this.cse.start + 'it' + this.cse.end; });

const results: (string | Promise<string>)[] = [
  doT.template('{{=it.n}}')({ n: 7 }),
  doU.template('{{=it}}')(7),
  dot2.template('{{!it}}', { encoders: { '': encodeHTML() } })(7),
  tags.compile('N')(7),
  zokugun().template.run('{{:n}}', { n: 7 }),
  tem.build('{{box 7}}{{/}}')().slice(1, -1),
  ktl('{{ n }}')({ n: 6 }, (value) => String(value + 1)),
  chinstrap.merge('{{= n }}', { n: 7 }),
  underscore.template('@n', { n: 7 }),
  underscore.template('@d', { variable: 'd' })(7),
  lodash.template('<%= n %>', { imports: { n: 7 } })(),
  new Template('<%= n %>', { escape: (value) => value.toFixed() }).render({ n: 7 }),
  compiler.compileInterpolation('#{twice(n) - 7}').executor(root, { scope: root }),
  oml.render('*n', { locals: { n: 7 }, pretty: true }),
  new oml.Engine(oli.parse('7')).compile(),
  String(new oli.Compiler(oli.ast('7', { loc: true })).compile()),
  String(new oli.Compiler(oli.parser('nil')).push({ nil: 7 }).compile()),
  zokugun.template.new().run('{{:7}}'),
  yatl.compile([{ $n: 7 }]),
  ongine(['{{n}}'], { n: 7 }, { wrap: false, doctype: false, out: 'buffer' }).toString('utf8'),
];
// @ts-expect-error -- there is no such form of output
void (() => ongine([], null, { out: 'file' }));
void Promise.all(results).then((texts) => console.log([...new Set(texts)]));
`;

test('each API is typed as it behaves, by import and by require', () => {
  const heads = (line) => Object.entries(MODULES).map(line).join('\n');
  const folder = appOf({
    'a.mts': `${heads(([name, path]) => `import ${name} from 'polyview/${path}';`)}\nconst Template = mojo;${CALLS}`,
    'b.cts': `${heads(([name, path]) => `import ${name} = require('polyview/${path}');`)}\nconst Template = mojo.default;${CALLS}\nconst typed: meta.Compiler = compiler;`,
  });
  const modules = join(import.meta.dirname, '../../node_modules');
  const flags = ['--strict', '--module', 'nodenext', '--lib', 'es2023', '--types', 'node', '--skipLibCheck'];
  const tsc = [join(modules, 'typescript/bin/tsc'), ...flags, '--typeRoots', join(modules, '@types')];
  expect(node(folder, [...tsc, 'a.mts', 'b.cts']).stdout).toBe('');
  for (const file of ['a.mjs', 'b.cjs']) expect(node(folder, [file])).toMatchObject({ status: 0, stdout: "[ '7' ]\n" });
});
