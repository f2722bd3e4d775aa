/**
 * Makes an encoder that escapes strings and objects for HTML, sparing entities, and hands back other values as they
 * are. Its source and the encoder's refer to nothing outside them, so either serves where `selfContained` is set.
 */
function encodeHTML(): (value: unknown) => unknown {
  return (value) => {
    if (typeof value !== 'string' && Object(value) !== value) return value;
    return ('' + (value as string)).replace(/[<>"'/]|&(?!#?\w+;)/g, (found) => `&#${found.charCodeAt(0)};`);
  };
}

export { encodeHTML as default, encodeHTML as 'module.exports' };
