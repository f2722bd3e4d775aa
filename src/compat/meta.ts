import { withUnlisted } from './kit/unlisted.js';
import { Compiler, ParseError } from './meta/compiler.js';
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

export { api as default, api as 'module.exports' };
