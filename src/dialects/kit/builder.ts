import { TemplateError } from '../../common/errors.js';
import { MAX_DEPTH, tooDeep } from '../../common/limits.js';
import { positionOf } from '../../common/location.js';
import { ownProperty } from '../../common/values.js';
import { code, type Node, output, type PrintStyle, type Program, text } from '../../compiler/ir/nodes.js';
import { type Piece, Snippet } from '../../compiler/ir/snippet.js';
import { parse } from '../../compiler/parse/parse.js';
import type { Tag } from './scanner.js';

/** What a message needs of a tag. */
export type Spelt = Pick<Tag, 'whole' | 'at'>;

/** What stands at one end of a block: JavaScript, or any nodes. */
export type Edge = Piece | readonly Node[];

/** A block that is open. */
export interface Block {
  readonly kind: string;
  readonly tag: Spelt;
  readonly closing: Edge;
  /** The tag that began its last possible branch. */
  last: Spelt | undefined;
}

/** Code that goes on with the statement of the tag before it. */
const CONTINUATION = /^\s*(?:else|catch|finally|case|default)\b/;

/** A `SYNTAX` error that starts with a tag as it is spelt. */
export function badTag(tag: Spelt, complaint: string): TemplateError {
  return new TemplateError('SYNTAX', `${spell(tag)} ${complaint}`, tag.at);
}

/** The rule for an opener that no closer follows, in dialects where that is an error. */
export function neverClosed(tag: Spelt): never {
  throw badTag(tag, 'is never closed');
}

/** Collects the nodes of a template, and matches its blocks with their closers. */
export class Builder {
  readonly nodes: Node[] = [];
  /** From the outermost to the innermost. */
  readonly blocks: Block[] = [];
  private fault: TemplateError | undefined = undefined;
  private hasOwnBraces = false;

  /** @param strays for a dialect whose closers are plain braces: by kind, the code of one that matches no block */
  constructor(private readonly strays?: Readonly<Record<string, string>>) {}

  /** Adds the template's own text. */
  readonly text = (content: Snippet): void => {
    this.nodes.push(text(content));
  };

  /** Adds the value of an expression. */
  output(expression: Snippet, format: PrintStyle): void {
    this.nodes.push(output(expression, format));
  }

  /** Adds JavaScript that the template spells out. */
  code(statements: Snippet): void {
    this.hasOwnBraces ||= statements.text.split('{').length !== statements.text.split('}').length;
    this.nodes.push(code(statements));
  }

  /** The same for a tag whose code is apart from that of a tag right before it, even without a semicolon. */
  statements(tag: Spelt, statements: Snippet): void {
    if (this.nodes.at(-1)?.type === 'code' && !CONTINUATION.test(statements.text)) this.add(tag, ';');
    this.code(statements);
  }

  /** Adds what a tag stands for. */
  add(tag: Spelt, edge: Edge): void {
    if (typeof edge === 'string' || edge instanceof Snippet) this.nodes.push(code(edge, tag.at));
    else for (const node of edge) this.nodes.push(node);
  }

  /** Opens a block. */
  open(kind: string, tag: Spelt, opening: Edge, closing: Edge = '}'): void {
    if (this.blocks.push({ kind, tag, closing, last: undefined }) > MAX_DEPTH) {
      throw tooDeep('blocks', [], tag.at);
    }
    this.add(tag, opening);
  }

  /** Starts another branch of the innermost block, such as an else. None may follow the one that `isLast`. */
  branch(kind: string, tag: Spelt, edge: Edge, isLast: boolean): void {
    const block = this.blocks.at(-1);
    if (block?.kind !== kind)
      this.fail(tag, () => (block ? `cannot stand in ${describe(block.tag)}` : `is in no ${kind}`));
    else if (block.last) this.fail(tag, () => `cannot follow ${describe(block.last!)}`);
    else if (isLast) block.last = tag;
    this.add(tag, edge);
  }

  /** Closes the innermost block, which must be of the kind, if one is given. `closing` replaces the opener's. */
  close(kind: string | undefined, tag: Spelt, closing?: Edge): void {
    const block = this.blocks.at(-1);
    if (block && (kind === undefined || block.kind === kind)) {
      this.blocks.pop();
      return this.add(tag, closing ?? block.closing);
    }
    this.fail(tag, () => (block ? `cannot close ${describe(block.tag)}` : 'closes nothing'));
    this.add(tag, closing ?? (ownProperty(this.strays, kind ?? '') as string | undefined) ?? '}');
  }

  /** Checks that all blocks are closed, and hands back the program that was made of `nodes`. */
  finish(program: Program): Program {
    const open = this.blocks.at(-1);
    if (open) this.fail(open.tag, () => 'is never closed');
    if (this.fault && !(this.hasOwnBraces && parses(program))) throw this.fault;
    return program;
  }

  /** Where closers are plain braces, a template's own braces may pair with them, so the verdict waits for the end. */
  private fail(tag: Spelt, complaint: () => string): void {
    this.fault ??= badTag(tag, complaint());
    if (!this.strays) throw this.fault;
  }
}

function parses(program: Program): boolean {
  try {
    parse(program.nodes[0]!.at.source, program);
    return true;
  } catch {
    return false;
  }
}

function spell({ whole }: Spelt): string {
  const spelling = whole.text.trim().replace(/\s+/g, ' ');
  return `"${spelling.length > 40 ? `${spelling.slice(0, 40)}…` : spelling}"`;
}

function describe(tag: Spelt): string {
  return `the ${spell(tag)} of line ${positionOf(tag.at).line}`;
}
