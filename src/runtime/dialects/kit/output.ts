import { Markup, withPieces } from '../../output/safe.js';

/** Output without the start of its text that a pattern matches. */
export function withoutStart(output: Markup | '', start: RegExp): Markup | '' {
  const html = output && output.html.replace(start, '');
  if (output === '' || html === '') return '';
  const first = output.pieces?.findIndex((piece) => typeof piece === 'string' || piece.kind === 'value');
  const pieces = output.pieces?.map((piece, index) =>
    index === first && typeof piece === 'string' ? piece.replace(start, '') : piece,
  );
  return withPieces(new Markup(html), pieces);
}
