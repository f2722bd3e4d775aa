import { Compiler, ParseError } from './meta/compiler.js';
import { ModelMockup } from './meta/model.js';

export type { MetaFunction, MetaFunction as IFunctionDefinition } from '../dialects/meta/functions.js';
export type { Binding } from '../dialects/meta/syntax.js';
export type { Script, Script as IScript, Variable } from './meta/compiler.js';
export type { ModelNode } from './meta/model.js';
export { Compiler, ModelMockup, ParseError };

/** The same names, as a default import of the original gives them. */
export default { Compiler, ModelMockup, ParseError };
