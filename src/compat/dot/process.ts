import { isIdentifier } from '../../compiler/parse/javascript.js';
import { quote } from '../../compiler/ir/snippet.js';
import { type Defs, freshDefs, takesParameter } from '../../dialects/dot/defines.js';
import { DEF_FILE } from '../../dialects/dot/dot.js';
import { decode } from '../../loaders/decode.js';
import { memoryLoader } from '../../loaders/memory.js';
import { joinPath } from '../../common/paths.js';
import type { Surroundings } from '../kit/native.js';
import { nodeModule } from '../kit/node.js';
import type { RenderFunction } from '../kit/plain-function.js';
import { settingOf } from './arguments.js';

/** The options of `process`. */
export interface FolderOptions<Settings> {
  /** The folder of the templates. Its subfolders are ignored. Default `./`. */
  path?: string | undefined;
  /** The folder for the `.js` files. Default `path`. */
  destination?: string | undefined;
  /** Where those files put their function if there is no module system. Default `window.render`. */
  global?: string | undefined;
  /** The object that gets the functions of the `.dot` files, and is returned. */
  rendermodule?: Record<string, RenderFunction> | undefined;
  /** These override the default settings. */
  templateSettings?: Settings | undefined;
}

/**
 * Compiles a template of a folder, with the `.def` files beside it, and writes its defines to `def`.
 *
 * @param parameter the name of the data, where it is not that of the settings
 */
export type CompileInFolder = (text: string, def: Defs, where: Surroundings, parameter?: string) => RenderFunction;

const FUNCTION_FILE = /^[^.].*\.dot(?:\.def|\.jst)?$/;
const SCRIPT_FILE = /^[^.].*\.jst(?:\.def|\.dot)?$/;

const nameOf = (file: string): string => file.slice(0, file.indexOf('.'));

/**
 * Compiles the `.dot` files of a folder to functions, and its `.jst` files to scripts.
 *
 * @param encoding of files without a byte order mark
 */
export function processFolder(
  options: FolderOptions<unknown>,
  compile: CompileInFolder,
  log: (line: string) => void,
  encoding?: string,
): Record<string, RenderFunction> {
  const fs = nodeModule('node:fs');
  const folder = settingOf(options, 'path') || '.';
  const destination = settingOf(options, 'destination') || folder;
  const functions = settingOf(options, 'rendermodule') ?? {};

  log('Compiling all doT templates...');
  const texts = readTemplates(folder, encoding);
  const loader = memoryLoader(Object.fromEntries(texts));
  const defFiles = [...texts.keys()].filter((file) => DEF_FILE.test(file));
  for (const file of defFiles) log(`Loaded def ${file}`);

  for (const [file, text] of texts) {
    const where = { name: file, path: joinPath(loader.roots[0]!, file), loader };
    if (FUNCTION_FILE.test(file)) {
      log(`Compiling ${file} to function`);
      functions[nameOf(file)] = compile(text, freshDefs({}), where);
    }
    if (SCRIPT_FILE.test(file)) {
      log(`Compiling ${file} to file`);
      const def = freshDefs({});
      const render = compile(text, def, where);
      const inline = Object.keys(def).filter((name) => !defFiles.some((defFile) => nameOf(defFile) === name));
      const members = functionsOf(inline, def, (body, name, parameter) =>
        compile(body, def, { ...where, name: `def.${name} of ${file}` }, parameter),
      );
      const script = scriptOf(nameOf(file), render, members, settingOf(options, 'global') || 'window.render');
      fs.mkdirSync(destination, { recursive: true });
      fs.writeFileSync(`${destination}/${nameOf(file)}.js`, script);
    }
  }
  return functions;
}

function readTemplates(folder: string, encoding: string | undefined): Map<string, string> {
  const fs = nodeModule('node:fs');
  const files = fs
    .readdirSync(folder)
    .filter((file) => [DEF_FILE, FUNCTION_FILE, SCRIPT_FILE].some((kind) => kind.test(file)))
    .filter((file) => fs.statSync(`${folder}/${file}`).isFile());
  return new Map(files.sort().map((file) => [file, decode(fs.readFileSync(`${folder}/${file}`), file, encoding)]));
}

/** The source of a function for each of some defines that is text or a function. */
function functionsOf(
  names: readonly string[],
  def: Defs,
  compile: (text: string, name: string, parameter?: string) => RenderFunction,
): [name: string, source: string][] {
  return names.flatMap((name) => {
    const define = def[name];
    if (typeof define === 'function') return [[name, String(define)]];
    if (typeof define === 'string') return [[name, String(compile(define, name))]];
    return takesParameter(define) ? [[name, String(compile(define.text, name, define.arg))]] : [];
  });
}

/** A script that exports a function. As in doT's, its code can call `itself`, and each member by its name. */
function scriptOf(name: string, render: RenderFunction, members: [string, string][], global: string): string {
  const variable = (key: string, value: string): string =>
    isIdentifier(key) && key !== 'itself' ? `var ${key} = ${value};\n` : '';
  const properties = members.map(
    ([key, source]) =>
      `Object.defineProperty(itself, ${quote(key)}, { value: ${source}, enumerable: true, writable: true });\n` +
      variable(key, `itself[${quote(key)}]`),
  );
  return `(function (render) {
if (typeof module !== "undefined" && module.exports) module.exports = render;
else if (typeof define === "function") define(function () { return render; });
else (${global} = ${global} || {})[${quote(name)}] = render;
})(function () {
var itself = ${String(render)};
${properties.join('')}${variable(name, 'itself')}return itself;
}());
`;
}
