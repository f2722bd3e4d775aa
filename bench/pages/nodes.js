// A page is described once, with these nodes and plain strings, and then written in each engine's own language.

/** An element. The value of an attribute is a string, a `value`, or a list of those. */
export const element = (tag, attributes, ...children) => ({ type: 'element', tag, attributes, children });

/** Data, printed through the language's escaping tag. */
export const value = (path) => ({ type: 'value', path });

export const when = (path, ...children) => ({ type: 'when', path, children });

export const each = (variable, path, ...children) => ({ type: 'each', variable, path, children });

/** Puts the children in a file of their own, which is included with one variable or none. */
export const include = (name, variable, ...children) => ({ type: 'include', name, variable, children });

/** Puts `shell` in a file of its own, as the layout around the children. */
export const layout = (name, shell, ...children) => ({ type: 'layout', name, shell, children });

/** Where a layout prints the page. */
export const content = { type: 'content' };
