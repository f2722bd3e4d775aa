import type { Keys } from '../analyze/keys.js';
import type { Guards } from '../analyze/skippables.js';
import type { Planned } from '../contexts/contexts.js';
import {
  ARGUMENTS,
  BUFFER,
  DATA,
  FRAME,
  frame,
  HOST,
  internal,
  OUTPUT,
  RENDER,
  render,
  RUNTIME,
  runtime,
  SCOPE,
  VARS,
} from '../ir/generated.js';
import { quote } from '../ir/snippet.js';
import { isIdentifier } from '../parse/javascript.js';
import { Additions } from './additions.js';
import { declareHelpers } from './composition.js';
import { rewrite } from './rewriter.js';
import { printingFunction, REREADING } from './runs.js';
import { evalScope } from './variables.js';
import { aroundAsyncBody } from './waiting.js';

const [GIVEN, PINNED] = [internal('given'), internal('pinned')];

/**
 * The source of the `Factory` that makes a view's function.
 *
 * @param awaiting the same template with `await` as the keyword, for data that has no variable of that name
 * @param guards for a `Prunable`
 */
export function emit(view: Planned, awaiting?: Planned, guards?: Guards): string {
  const { unit } = view;
  unit.site({ source: view.source, offset: 0 });
  const { receiver } = view.program;
  const unbound = awaiting ? eitherFunction(view, awaiting) : viewFunction(view, guards);
  const bound = receiver === null ? unbound : `(${unbound}).bind(${receiver})`;
  const body = view.keys && !awaiting ? `Object.assign(${bound}, { covers: ${coversFunction(view.keys)} })` : bound;
  const constants = [...unit.constants].map(([code, name]) => `const ${name} = ${code};\n`).join('');
  return `function (${RUNTIME}, ${HOST}) {\n${constants}return ${body};\n}`;
}

/** Code for a view's `Covers`. With its keys spelt out, V8 reduces it to a check of the two objects' shapes. */
function coversFunction({ read, used }: Keys): string {
  const tests = [
    ...read.map(quote).map((key) => `(${key} in top ? !(${key} in Object.prototype) : !(${key} in base))`),
    ...used.map(quote).map((key) => `!(${key} in top || ${key} in base)`),
  ];
  return `(top, base) => ${tests.join(' && ') || 'true'}`;
}

function eitherFunction(view: Planned, awaiting: Planned): string {
  const holders = [...(view.program.bareNames ? [`${runtime.scopeOf}(${GIVEN}[0])`] : []), `${frame.render}.names`];
  const isVariable = holders.map((holder) => `"await" in ${holder}`).join(' || ');
  const chosen = `(${isVariable} ? ${viewFunction(view)} : ${viewFunction(awaiting)})`;
  return `function (${FRAME}, ...${GIVEN}) {\nreturn ${chosen}.call(this, ${FRAME}, ...${GIVEN});\n}`;
}

function viewFunction(view: Planned, guards?: Guards): string {
  const { program, variables, waits } = view;
  const prologue = [
    `const ${RENDER} = ${frame.render}, ${OUTPUT} = ${FRAME};`,
    declareHelpers(view),
    variables.mentioned.has('arguments') ? `const ${ARGUMENTS} = [...arguments].slice(1);` : '',
  ];
  const statements = [
    declareVariables(view),
    followPinning(view),
    view.rereads ? REREADING : '',
    inScope(view, rewrite(view, new Additions(view, guards))),
  ];
  const lines = (...all: string[]): string => all.filter(Boolean).join('\n');
  if (!waits.inView)
    return `function (${FRAME}, ${program.parameters}\n) {\n${lines(...prologue, ...statements)}\nreturn ${frame.text};\n}`;

  const body = aroundAsyncBody(true).join(lines(...statements));
  const start = `return ${runtime.start}(${FRAME}, async (${program.parameters}\n) => {\n${body}\n}, ${GIVEN});`;
  return `function (${FRAME}, ...${GIVEN}) {\n${lines(...prologue, start)}\n}`;
}

/** Declares the engine's variables that the code uses and, where the data's keys are variables, the objects that hold them. */
function declareVariables(view: Planned): string {
  const { locals, printers, bareNames } = view.program;
  const { root, mentioned, evals } = view.variables;
  const isUsed = (name: string): boolean => evals !== undefined || mentioned.has(name);
  const valueOf = (name: string): string =>
    printers.has(name) && locals.has(name)
      ? printingFunction(view, printers.get(name)!)
      : (locals.get(name) ?? 'undefined');
  if (!bareNames)
    return [...locals.keys()]
      .filter((name) => isUsed(name) && !declaresFunction(view, name))
      .map((name) => `var ${name} = ${valueOf(name)};`)
      .join('\n');

  const names = [...new Set([...root.names, ...root.hoisted])].filter(isUsed);
  const values = names.map((name) => `${name}: ${valueOf(name)}`);
  const needsVars = evals || root.hoisted.size > 0 || names.length > 0;
  const scope = `${isPinnable(view) ? 'let' : 'const'} ${SCOPE} = ${runtime.scopeOf}(${DATA});`;
  return needsVars ? `${scope}\nconst ${VARS} = { ${values.join(', ')} };` : scope;
}

/** A function of the template's own exists from the start, and the engine's variable of that name would replace it. */
function declaresFunction({ tree }: Planned, name: string): boolean {
  return tree.body.some((node) => node.type === 'FunctionDeclaration' && node.id.name === name);
}

/** Whether any of the view's code may run after the view that included it has gone on. */
function isPinnable({ program, waits }: Planned): boolean {
  return program.hasHelpers && (waits.inView || waits.wrappers.size > 0 || waits.chains.size > 0);
}

/** Has the variables that hold the data hold the pinned data instead, unless the template has assigned to them. */
function followPinning(view: Planned): string {
  const { parameters, bareNames, locals } = view.program;
  const { references, mentioned } = view.variables;
  if (!isPinnable(view) || !isIdentifier(parameters)) return '';
  const isAssigned = (variable: string): boolean =>
    [...references.values()].some(({ name, use }) => name === variable && use === 'write');
  const aliases = [...locals].filter(([name, code]) => code === DATA && mentioned.has(name)).map(([name]) => name);
  const targets = [parameters, ...aliases].filter((name) => !isAssigned(name));
  const assignments = targets.map(
    (name) => `${bareNames && name !== parameters ? `${VARS}.` : ''}${name} = ${PINNED};`,
  );
  return `${frame.onPin} = (${PINNED}) => { ${assignments.join(' ')}${bareNames ? ` ${SCOPE} = ${runtime.scopeOf}(${PINNED});` : ''} };`;
}

/** The template's statements. Code given to `eval` finds the variables that are none of JavaScript's through a real `with`. */
function inScope({ program: { bareNames, buffer }, variables: { evals } }: Planned, statements: string): string {
  const output = `{ get ${buffer}() { return ${BUFFER}; }, set ${buffer}(text) { ${BUFFER} = text; } }`;
  const holders = [
    ...(buffer === BUFFER ? [] : [output]),
    ...(bareNames ? [SCOPE, VARS, `${render.writableNames}()`] : []),
  ];
  const head = evals && holders.length > 0 ? evalScope(holders) : '';
  return bareNames || head ? `${head}{${statements}}` : statements;
}
