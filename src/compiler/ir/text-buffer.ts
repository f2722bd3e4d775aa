const MOST_PIECES = 1024;

/** Collects a text. With `+=`, each piece would keep a link that takes more memory than a short line. */
export class TextBuffer {
  private joined = '';
  private pieces: string[] = [];

  get text(): string {
    return this.joined + this.pieces.join('');
  }

  add(piece: string): void {
    if (piece === '' || this.pieces.push(piece) < MOST_PIECES) return;
    this.joined = this.text;
    this.pieces = [];
  }
}
