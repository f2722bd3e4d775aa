import { runsBlocks } from '../analyze/composition.js';
import type { Variables } from '../analyze/variables.js';
import type { Planned } from '../contexts/contexts.js';
import {
  ARGUMENTS,
  DATA,
  DONE,
  FRAME,
  frame,
  HELPERS,
  HOST,
  internal,
  RENDER,
  render,
  RUNTIME,
  runtime,
  SCOPE,
  VARS,
} from '../ir/generated.js';
import type { Program } from '../ir/nodes.js';
import { newHelpers } from './composition.js';
import { evalScope, rewrite } from './rewriter.js';
import { CONTEXT } from './runs.js';

/** The source of the `Factory` that makes a view's function. */
export function emit(view: Planned): string {
  const { program, variables, composition, unit } = view;
  unit.site({ source: view.source, offset: 0 });
  const usesHelpers = [...composition.helpers.values()].some((helper) => !runsBlocks(helper));
  const lines = [
    `const ${RENDER} = ${frame.render};`,
    `var ${program.buffer} = "";`,
    view.tracks ? `let ${CONTEXT} = 0;` : '',
    usesHelpers ? `const ${HELPERS} = ${newHelpers(view, false)};` : '',
    variables.mentioned.has('arguments') ? `const ${ARGUMENTS} = [...arguments].slice(1);` : '',
    declareVariables(program, variables),
    runStatements(rewrite(view), program, variables),
  ];
  const constants = [...unit.constants].map(([code, name]) => `const ${name} = ${code};\n`).join('');
  const body = `function (${FRAME}, ${program.parameters}\n) {\n${lines.filter(Boolean).join('\n')}\n}`;
  return `function (${RUNTIME}, ${HOST}) {\n${constants}return ${body};\n}`;
}

/** Declares the engine's variables that the code uses and, with bare names, the objects that they are found in. */
function declareVariables({ locals, bareNames }: Program, { root, mentioned, evals }: Variables): string {
  const used = [...locals].filter(([name]) => evals || mentioned.has(name));
  if (!bareNames) return used.map(([name, code]) => `var ${name} = ${code};`).join('\n');

  const names = [...new Set([...root.names, ...root.hoisted])].filter((name) => evals || mentioned.has(name));
  const values = names.map((name) => `${name}: ${locals.get(name) ?? 'undefined'}`);
  const needsVars = evals || root.hoisted.size > 0 || names.length > 0;
  return `const ${SCOPE} = ${runtime.scopeOf}(${DATA});${needsVars ? `\nconst ${VARS} = { ${values.join(', ')} };` : ''}`;
}

/** Runs the template's statements and returns the output, as a promise only if they had to wait. */
function runStatements(statements: string, { bareNames, buffer }: Program, { evals, awaits }: Variables): string {
  const head = evals ? evalScope([SCOPE, VARS, `${render.writableNames}()`]) : '';
  const block = bareNames ? `${head}{${statements}}` : statements;
  if (!awaits) return `${block}\nreturn ${buffer};`;
  const [fail, error] = [internal('fail'), internal('error')];
  const guarded = `try {${block}\n${DONE}(${buffer}); } catch (${error}) { ${fail}(${error}); }`;
  return `return ${runtime.eagerly}(async (${DONE}, ${fail}) => { ${guarded} });`;
}
