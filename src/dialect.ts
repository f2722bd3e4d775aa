// `polyview/dialect`: what a dialect of one's own is written with. The built-in dialects use the same.

export type { Location, Location as Place } from './common/location.js';
export { option, type OptionTable } from './common/options.js';
export type { ParseContext, ParseContext as Context } from './compiler/compile.js';
export {
  code,
  type Node,
  type GivenProgram as Program,
  output,
  printStyle as format,
  program,
  text,
} from './compiler/ir/nodes.js';
export type { PrintStyle, PrintStyle as Format } from './compiler/ir/nodes.js';
export { js, type Piece, quote, type Snippet } from './compiler/ir/snippet.js';
export type { Unit } from './compiler/ir/unit.js';
export type { Files } from './compiler/link/files.js';
export type { Dialect } from './dialects/dialect.js';
export { badTag, Builder, neverClosed } from './dialects/kit/builder.js';
export { Composition } from './dialects/kit/composition.js';
export { between, matching, type Rule, scan, type Shape, type Tag } from './dialects/kit/scanner.js';
export type { Entities } from './runtime/escape/entities.js';
