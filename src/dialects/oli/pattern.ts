/** What the reader needs of a regular expression. */
export type Pattern = Pick<RegExp, 'lastIndex' | 'exec' | 'test'>;

/** A regular expression that is made on first use. Those with classes of Unicode would slow every app's start. */
export class LazyPattern implements Pattern {
  lastIndex = 0;
  private regex: RegExp | undefined = undefined;

  constructor(
    private readonly source: string,
    private readonly flags: string,
  ) {}

  exec(text: string): RegExpExecArray | null {
    const regex = (this.regex ??= new RegExp(this.source, this.flags));
    regex.lastIndex = this.lastIndex;
    const match = regex.exec(text);
    this.lastIndex = regex.lastIndex;
    return match;
  }

  test(text: string): boolean {
    return this.exec(text) !== null;
  }
}
