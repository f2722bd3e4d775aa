import { asTemplateError } from '../runtime/errors.js';
import type { Source } from '../runtime/source.js';
import * as support from '../runtime/support.js';
import type { Body, Factory, Host, View } from '../runtime/view.js';
import { Analysis } from './analysis.js';
import {
  ARGUMENTS,
  DATA,
  DONE,
  FRAME,
  HELPERS,
  HOST,
  internal,
  RENDER,
  RUNTIME,
  SCOPE,
  VARS,
} from './internal-names.js';
import type { Program } from './nodes.js';
import { keysTouched } from './keys.js';
import { evalScope, Rewriter } from './rewriter.js';
import { PLACE, Runs } from './runs.js';
import { Skeleton } from './skeleton.js';
import type { Unit } from './unit.js';

/** A template as JavaScript. */
export interface Compiled {
  readonly source: Source;
  readonly program: Program;
  /** The source of a `Factory`. */
  readonly code: string;
  /** Whether the view may return a promise. */
  readonly waits: boolean;
  /** See `View.keys`. */
  readonly keys: View['keys'];
  readonly unit: Unit;
}

/** Turns a program into JavaScript. `unit` is the one that the dialect used while it made the program. */
export function compile(source: Source, program: Program, unit: Unit): Compiled {
  const start = { source, offset: 0 };
  unit.site(start);
  const skeleton = new Skeleton(program, start);
  const analysis = new Analysis(skeleton, program, unit);
  const runs = new Runs(skeleton, analysis, program, unit);
  const rewriter = new Rewriter(skeleton, analysis, runs, program, unit);
  const statements = rewriter.rewrite();

  const lines = [
    `const ${RENDER} = ${FRAME}.render;`,
    `var ${program.buffer} = "";`,
    runs.tracks ? `let ${PLACE} = 0;` : '',
    rewriter.usesHelpers ? `const ${HELPERS} = ${rewriter.helpers(false)};` : '',
    analysis.mentioned.has('arguments') ? `const ${ARGUMENTS} = [...arguments].slice(1);` : '',
    declareVariables(program, analysis),
    runStatements(statements, program, analysis),
  ];
  const constants = [...unit.constants].map(([code, name]) => `const ${name} = ${code};\n`).join('');
  const body = `function (${FRAME}, ${program.parameters}\n) {\n${lines.filter(Boolean).join('\n')}\n}`;
  return {
    source,
    program,
    code: `function (${RUNTIME}, ${HOST}) {\n${constants}return ${body};\n}`,
    waits: analysis.waits,
    keys: keysTouched(program, analysis),
    unit,
  };
}

/** Makes the function of a compiled template. */
export function instantiate({ source, code, unit }: Compiled, library: Host['library']): Body {
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- templates are trusted code
    const load = new Function(`return (${code});`) as () => Factory;
    return load()(support, { values: unit.values.map(({ value }) => value), library });
  } catch (error) {
    throw asTemplateError(error, 'SYNTAX', { source, offset: 0 });
  }
}

/** Declares the engine's variables that the code uses and, with bare names, the objects that they are found in. */
function declareVariables({ locals, bareNames }: Program, { root, mentioned, evals }: Analysis): string {
  const used = [...locals].filter(([name]) => evals || mentioned.has(name));
  if (!bareNames) return used.map(([name, code]) => `var ${name} = ${code};`).join('\n');

  const names = [...new Set([...root.names, ...root.hoisted])].filter((name) => evals || mentioned.has(name));
  const values = names.map((name) => `${name}: ${locals.get(name) ?? 'undefined'}`);
  const needsVars = evals || root.hoisted.size > 0 || names.length > 0;
  return `const ${SCOPE} = ${RUNTIME}.scopeOf(${DATA});${needsVars ? `\nconst ${VARS} = { ${values.join(', ')} };` : ''}`;
}

/** Runs the template's statements and returns the output, as a promise only if they had to wait. */
function runStatements(statements: string, { bareNames, buffer }: Program, { evals, waits }: Analysis): string {
  const head = evals ? evalScope([SCOPE, VARS, `${RENDER}.writableNames()`]) : '';
  const block = bareNames ? `${head}{${statements}}` : statements;
  if (!waits) return `${block}\nreturn ${buffer};`;
  const [fail, error] = [internal('fail'), internal('error')];
  const guarded = `try {${block}\n${DONE}(${buffer}); } catch (${error}) { ${fail}(${error}); }`;
  return `return ${RUNTIME}.eagerly(async (${DONE}, ${fail}) => { ${guarded} });`;
}
