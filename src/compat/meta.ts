import type * as functions from '../dialects/meta/functions.js';
import type * as syntax from '../dialects/meta/syntax.js';
import { withUnlisted } from './kit/unlisted.js';
import type * as compiler from './meta/compiler.js';
import { Compiler, ParseError } from './meta/compiler.js';
import type * as model from './meta/model.js';
import { ModelMockup } from './meta/model.js';
import { TranspiledFunction } from './meta/transpiled-function.js';

export type { MetaFunction, MetaFunction as IFunctionDefinition } from '../dialects/meta/functions.js';
export type { Binding } from '../dialects/meta/syntax.js';
export type { Script, Script as IScript, Variable } from './meta/compiler.js';
export type { ModelNode } from './meta/model.js';
export { Compiler, ModelMockup, ParseError };

const listed = { Compiler, ModelMockup, ParseError };

/** Stands in for metaweb-script. Code that is compiled to `require` may look for it under `default`. */
const api = withUnlisted(listed, { TranspiledFunction, default: listed });

/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-explicit-any -- a script may give any type of value */

/** The types again, since `import meta = require(…)` finds them only here. */
declare namespace api {
  type Binding = syntax.Binding;
  type Compiler = compiler.Compiler;
  type IFunctionDefinition = MetaFunction;
  type IScript<Result = any> = Script<Result>;
  type MetaFunction = functions.MetaFunction;
  type ModelMockup = model.ModelMockup;
  type ModelNode = model.ModelNode;
  type ParseError = compiler.ParseError;
  type Script<Result = any> = compiler.Script<Result>;
  type Variable = compiler.Variable;
}

export { api as default, api as 'module.exports' };
