import type { AnyNode, CallExpression, VariableDeclaration, WithStatement } from 'acorn';
import type { Location } from '../../../common/location.js';
import { INTERNAL_PREFIX } from '../../../runtime/js/scope.js';
import type { Lookup } from '../../../runtime/resolve/names.js';
import type { Analyzed } from '../../analyze/analyze.js';
import { type Reference, type Scope, usesByVariable } from '../../analyze/scopes.js';
import type { ParseContext } from '../../compile.js';
import { BUFFER, DATA, internal, PRINTED_NEXT, SCOPE, typed } from '../../ir/generated.js';
import { type Piece, quote, Snippet } from '../../ir/snippet.js';
import { ANY, DECLARED, GIVE, TYPES } from './declarations.js';

const [VIEW, HELPERS, UNUSED] = [internal('view'), internal('helpers'), internal('unused')];

/** The data that an include or a layout is given. */
export interface Gift {
  /** The name under which its view is declared. */
  readonly name: string;
  /** Whether the view sees that data alone, rather than on top of its caller's. */
  readonly isolated: boolean;
  readonly at: Location;
}

/** Some generated text in place of the code from `start` to `end`. */
type Edit = readonly [start: number, end: number, text: string];

/** Writes the file for one view: the template's code, with what TypeScript needs in order to follow it. */
export class FileWriter {
  private readonly edits: Edit[] = [];
  private readonly gifts: Gift[] = [];
  /** The statements that go before the template's own, by the name that each declares. */
  private readonly prologue = new Map<string, string>();
  private readonly usesOf: (name: string, scope: Scope) => Reference['use'][];

  constructor(
    private readonly view: Analyzed,
    private readonly context: ParseContext,
    private readonly nameOf: (path: string) => string | undefined,
  ) {
    const { references } = view.variables;
    const nodesOf = usesByVariable(references);
    this.usesOf = (name, scope) => nodesOf(name, scope).map((node) => references.get(node)!.use);
  }

  write(name: string): [Snippet, Gift[]] {
    const { view } = this;
    const { program, code, source } = view;
    // TypeScript takes a comment for JSDoc only if a line ends before it.
    this.edits.push([1, 1, '\n']);
    for (const node of view.index.nodes) this.visit(node);

    const pieces: Piece[] = [];
    let done = 0;
    for (const [start, end, text] of this.edits.sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
      pieces.push(code.slice(done, start), Snippet.join([text], code.locate(start)));
      done = end;
    }
    const internals = new Set(code.text.match(/__\$[\w$]+/g)?.filter((one) => !DECLARED.has(one)));
    if (program.buffer !== BUFFER) internals.add(program.buffer);
    const data = `${TYPES}.Data<${quote(name)}>`;
    const head = [
      `// @ts-check\n(function (${[...internals].join(', ')}) {`,
      `/** @type {${TYPES}.View<${data}, ${program.receiver === null ? data : 'any'}>} */ const ${VIEW} = ${view.awaitIsKeyword ? 'async ' : ''}function (${program.parameters}\n) {`,
      program.parameters === DATA ? '' : `const ${DATA} = ${cast(data)};`,
      ...this.prologue.values(),
      '{',
    ];
    const file = Snippet.join([head.join('\n'), ...pieces, code.slice(done), '\n}};\n});\n'], { source, offset: 0 });
    return [file, this.gifts];
  }

  private visit(node: AnyNode): void {
    const reference = this.view.variables.references.get(node);
    if (reference) this.name(node, reference);
    else if (node.type === 'VariableDeclaration') this.declaration(node);
    else if (node.type === 'WithStatement') this.with(node);
    else if (node.type === 'CallExpression') this.gift(node);
  }

  /** Makes a name that the template does not declare a member of whatever holds it. */
  private name(node: AnyNode, { name, use, scope }: Reference): void {
    const { program, variables, composition, index, code } = this.view;
    const { declaredIn, holders } = scope.resolve(name);
    const holder = holders.find((one) => one !== SCOPE);
    const parent = index.parentOf(node)!;
    const replace = (text: string, end = node.end): void => {
      const key = parent.type === 'Property' && parent.shorthand ? `${name}: ` : '';
      this.edits.push([node.start, end, key + text]);
    };

    if (declaredIn === variables.root && program.locals.has(name) && name !== program.parameters) {
      if (program.locals.get(name) === DATA && !this.usesOf(name, scope).includes('write')) replace(DATA);
      else this.prologue.set(name, `var ${name}; ${name} = ${ANY};`);
    } else if (declaredIn) {
      if (holder && use !== 'write') replace(ANY);
    } else if (composition.ownHelpers.has(node) || name === 'arguments') replace(`${ANY}.`, node.start);
    else if (composition.helpers.has(node)) {
      this.prologue.set(HELPERS, `const ${HELPERS} = ${cast(`${TYPES}.Helpers<typeof ${DATA}>`)};`);
      replace(`${HELPERS}.`, node.start);
    } else if (use !== 'write' && (program.imports.has(name) || name in globalThis)) {
      const library = /\.library\(("[\w-]+")\)$/.exec(
        program.imports.get(name)?.(code.locate(node.start)!, use) ?? '',
      )?.[1];
      const usual = library
        ? `typeof import(${library})`
        : program.imports.has(name)
          ? 'any'
          : `${TYPES}.Global<${quote(name)}>`;
      const value = cast(`${TYPES}.Key<typeof ${holder ?? this.top}, ${quote(name)}, ${usual}>`);
      // In a call, since a statement that starts with a parenthesis would continue the one before.
      if (holder) replace(`${PRINTED_NEXT}(${value})`);
      else this.prologue.set(name, `const ${name} = ${value};`);
    } else replace(`${holder ?? this.top}.`, node.start);
  }

  /** What holds the names that no `with` of the template's does. */
  private get top(): string {
    return this.view.program.bareNames ? DATA : typed.shared;
  }

  /** A variable keeps the type of its first value, unless it is declared without one. Templates reuse theirs freely. */
  private declaration(node: VariableDeclaration): void {
    const { variables, index, program } = this.view;
    const parent = index.parentOf(node)!;
    if (/^For(?:In|Of)Statement$/.test(parent.type) && (parent as { left: AnyNode }).left === node) {
      return void (node.kind === 'var' && this.edits.push([node.start, node.start + 'var'.length, 'let']));
    }
    const scope = variables.scopes.get(node)!;
    for (const { id, init } of node.kind === 'const' ? [] : node.declarations) {
      if (id.type !== 'Identifier' || id.name.startsWith(INTERNAL_PREFIX)) continue;
      const uses = this.usesOf(id.name, scope);
      const writes = uses.filter((use) => use === 'write').length + (node.kind === 'var' ? 0 : 1);
      // Where the data's keys are variables, a `var` starts with the value of its key.
      const mayBeKey = program.bareNames && scope.resolve(id.name).declaredIn === variables.root;
      const isReadFirst = uses[0] !== 'write' || (!!init && this.mentions(init, id.name));
      if (mayBeKey && (isReadFirst || writes > 1 || !init)) {
        const first = cast(`${TYPES}.Key<typeof ${DATA}, ${quote(id.name)}, any>`);
        this.prologue.set(id.name, `var ${id.name}; ${id.name} = ${first};`);
      }
      if (init && (writes > 1 || this.prologue.has(id.name)))
        this.edits.push([id.start, id.start, `${id.name}, ${UNUSED}${this.edits.length} = `]);
    }
  }

  private with(node: WithStatement): void {
    const { start, object, body, end } = node;
    const { holder, parent } = this.view.variables.scopes.get(node)!;
    const outer = parent!.resolve('').holders.find((one) => one !== SCOPE) ?? this.top;
    this.edits.push([start, object.start, `{ const ${holder} = ${typed.within}(${outer}, (`]);
    this.edits.push([object.end, body.start, '));'], [end, end, '}']);
  }

  private gift(call: CallExpression): void {
    const { composition, compositionOf } = this.view;
    const { target, at } = composition.composings.get(call) ?? {};
    const name = target?.literal ? this.declaredName(target.literal, target.lookup) : undefined;
    if (name === undefined || call.arguments.some(({ type }) => type === 'SpreadElement')) return;

    const node = compositionOf(call);
    const isolated = node?.type === 'block' || (node?.type === 'include' && node.isolated);
    const index = this.gifts.push({ name, isolated, at: at! }) - 1;
    const [before, after] = [`${GIVE}(${cast(`${TYPES}.Declared[${quote(name)}]`)}, `, `, ${index}, ${DATA})`];
    const data = node ? call.arguments.at(-1) : call.arguments[1];
    if (data) this.edits.push([data.start, data.start, before], [data.end, data.end, after]);
    else this.edits.push([call.arguments[0]!.end, call.arguments[0]!.end, `, ${before}undefined${after}`]);
  }

  private declaredName(literal: string, lookup: Lookup): string | undefined {
    try {
      const file = this.context.files.find(literal, this.context.path, lookup);
      return file && this.nameOf(file.path);
    } catch {
      // The rest of `check` reports a name that leads nowhere.
      return undefined;
    }
  }

  private mentions({ start, end }: AnyNode, name: string): boolean {
    return this.view.code.text
      .slice(start, end)
      .split(/[^\w$.]+|\.[\w$]*/)
      .includes(name);
  }
}

/** A value of some type. */
function cast(type: string): string {
  return `/** @type {${type}} */ (${ANY})`;
}
