const REQUIRE = /^const (\w+) = (require\("(.+)"\));$/gm;

/**
 * In CommonJS output, puts off loading the chunks whose paths match until one of their exports is read. The first read
 * replaces the stand-in with the chunk, so later ones cost nothing. No module of polyview acts by being loaded.
 */
export function lazyChunks(paths) {
  const defer = (line, name, call, path) =>
    paths.test(path) ? `let ${name} = new Proxy({}, { get: (_, key) => (${name} = ${call})[key] });` : line;
  // Each line stays where it is, so the source map holds.
  return { name: 'lazy-chunks', renderChunk: (code) => ({ code: code.replace(REQUIRE, defer), map: null }) };
}
