// What the built-in dialects describe their output with, beyond `polyview/dialect`.

export { type IncludeNode, markup, part, printStyle, type SlotNode } from '../../compiler/ir/nodes.js';
export { entityEscaper, HTML_ENTITIES, SPARING_ENTITIES } from '../../runtime/escape/entities.js';
export { scriptJson } from '../../runtime/output/safe.js';
