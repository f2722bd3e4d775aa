// What the built-in dialects read and write JavaScript with, beyond `polyview/dialect`.

export { ASYNC_IF_NEEDED, PRINTED_NEXT, SETTLED, typed } from '../../compiler/ir/generated.js';
export { BUFFER, DATA, FRAME, frame, internal, render, runtime } from '../../compiler/ir/generated.js';
export { Snippet } from '../../compiler/ir/snippet.js';
export { isExpression, isIdentifier, isParameterList } from '../../compiler/parse/javascript.js';
export { parseEitherWay, parseExpression } from '../../compiler/parse/javascript.js';
export { literalString, outcomesOf, unwrap } from '../../compiler/parse/syntax-tree.js';
export { INTERNAL_PREFIX } from '../../runtime/js/scope.js';
