import { SYNTAX } from './syntax.js';

const CHARACTERS = 20_000;
const PIECES = 2000;

/** The inputs of a dialect by name: the count to start from, the source for a count, and whether it must compile. */
export function growthCases(dialect) {
  const { tag, output, block, comment, text, list } = SYNTAX[dialect];
  const [open, expression, close] = tag;
  const run = (unit, source, valid) => ({ count: CHARACTERS, valid, source: (count) => source(unit.repeat(count)) });
  const unclosed = (opener, around = (source) => source) => ({
    count: PIECES,
    source: (count) => around(opener.repeat(count)),
  });
  const many = (piece, tags = 1) => ({
    count: Math.round(PIECES / tags),
    valid: true,
    source: (count) => list(Array(count).fill(piece)),
  });
  const beforeTag = (blanks) => list([text(`a${blanks}a`), output]);

  return {
    'blanks in text': run(' ', beforeTag, true),
    'blank lines': run('  \n', (lines) => list([output + lines, output]), true),
    'blanks in a tag': run(' ', (blanks) => open + blanks + expression + blanks + close, true),
    'blanks after an opener': run(' ', (blanks) => open + expression + blanks),
    'unclosed tags': unclosed(open),
    'openers in text': unclosed('{{ <% #{ {$ *{ ', text),
    ...(block && { 'unclosed blocks': unclosed(block[0]) }),
    ...(comment && { 'unclosed comments': unclosed(comment) }),
    'unclosed comments in a tag': unclosed('/* ', (source) => open + source + close),
    'unclosed HTML comments': unclosed('<!-- ', (source) => list([text(source), output])),
    tags: many(output),
    ...(block && { blocks: many(block[0] + output + block[1], 3) }),
  };
}
