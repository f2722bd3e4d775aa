// `polyview/dialect`: what a dialect of one's own is written with. The built-in dialects use the same.

export { code, type Format, format, type Node, output, type Program, program, text } from './compiler/nodes.js';
export { js, type Piece, quote, type Snippet } from './compiler/snippet.js';
export type { Context, Dialect, Files } from './dialects/dialect.js';
export { badTag, Builder, neverClosed } from './dialects/kit/builder.js';
export { Composition } from './dialects/kit/composition.js';
export { between, matching, type Rule, scan, type Shape, type Tag } from './dialects/kit/scanner.js';
export type { Entities } from './runtime/entities.js';
export { option, type OptionTable } from './runtime/options.js';
export type { Place } from './runtime/source.js';
