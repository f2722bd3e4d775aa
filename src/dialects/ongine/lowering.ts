import { located, TemplateError } from '../../common/errors.js';
import {
  code,
  Composition,
  type Location,
  type Node,
  output,
  quote,
  type Snippet,
  text,
  type Unit,
} from '../../dialect.js';
import { roundsOf } from '../../runtime/dialects/kit/checks.js';
import { attribute, endTag, startTag } from '../kit/elements.js';
import { BUFFER, internal, runtime, SETTLED } from '../kit/javascript.js';
import { type Json, readJson } from '../kit/json.js';
import type { JsonTree } from '../kit/json-tree.js';
import { part, printStyle } from '../kit/printing.js';
import { conditionCode } from './conditions.js';
import { moldsOf, soleMold } from './molds.js';
import { type OngineOptions, ownOptions } from './options.js';
import type { Parts } from './parts.js';

const MOLD = printStyle('sole', { prefer: 'toString' });

/** The index among `Lowering.outlets` of the wrap node that has printed the page, or -1. */
export const OUTLET = internal('outlet');
/** The doctype that the view has chosen, whether or not it prints it. */
export const DOCTYPE = internal('doctype');
const PAGE = internal('page');
/** Whether a doctype or a line break has come before, so that the next break is not the one at the very start. */
const BEGUN = internal('begun');
const HAS_BEGUN = `${BEGUN} || ${SETTLED}(${BUFFER}) !== ""`;

/** Turns the nodes of one view, and of its inlays, into the compiler's. */
export class Lowering {
  /** The options at the wrap nodes, which the page inherits, by their JSON. */
  readonly outlets = new Map<string, { readonly index: number; readonly options: OngineOptions }>();
  private readonly compose: Composition;
  /** Whether a line break here may be the one at the very start, which is left out. */
  private mayBeFirst = false;

  constructor(
    private readonly tree: JsonTree,
    private readonly parts: Parts,
    private readonly unit: Unit,
    /** If given, it collects the errors of conditions, which then fail only the renders that reach them. */
    private readonly faults?: TemplateError[],
  ) {
    this.compose = new Composition(unit);
  }

  /** Adds a whole view. One that `isWrapped` does not start the output. */
  view(root: Json, options: OngineOptions, isWrapped: boolean): void {
    this.mayBeFirst = options.pretty && !isWrapped;
    this.tree.code(`let ${OUTLET} = -1, ${BEGUN} = ${DOCTYPE} !== "";`, root.at);
    this.content(root, options);
  }

  private content(content: Json, inherited: OngineOptions): void {
    this.tree.walk(content, (node) => {
      if (!node.isObject) return this.text(node.text, inherited);
      const options = node.get('options').isNothing ? inherited : { ...inherited, ...ownOptions(node) };
      if (!node.get('tag').isNothing) this.tag(node, options);
      else if (!node.get('api').isNothing) this.logic(node, options);
      else this.content(node.get('in'), options);
    });
  }

  private text(content: Snippet, options: OngineOptions): void {
    this.lineBreak(options, content.at);
    this.tree.add(this.fill(content, options, false));
  }

  private tag(node: Json, options: OngineOptions): void {
    const { at } = node;
    const name = node.get('tag').name('"tag"');
    const [given, children] = [node.get('attributes'), node.get('in')];
    const attributes = (given.isNothing ? [] : given.entries('"attributes"')).flatMap(([key, value]) =>
      attribute(key, this.fill(value.text, options, typeof options.alias === 'string'), value.keyAt),
    );
    this.lineBreak(options, at);
    this.tree.add(startTag(name, attributes, at));
    if (options.voids.includes(name)) return;
    if (!children.isNothing && children.value !== false && children.value !== '') {
      this.enclosed(() => {
        this.content(children, options.pretty ? { ...options, depth: options.depth + 1 } : options);
        this.lineBreak(options, at);
      });
    }
    this.tree.add(endTag(name, at));
  }

  /** Text with its molds. With `sparesUnknown`, a mold that has no value stays as it is written. */
  private fill(content: Snippet, { alias }: OngineOptions, sparesUnknown: boolean): Node[] {
    const nodes: Node[] = [];
    let done = 0;
    for (const { start, end, name } of moldsOf(content.text, alias)) {
      const mold = content.slice(start, end);
      const value = this.tree.read(name);
      const filled = output(value, MOLD, mold.at);
      nodes.push(text(content.slice(done, start)));
      if (!sparesUnknown) nodes.push(filled);
      else {
        nodes.push(code(`if (${value} === undefined) {`, mold.at), text(mold));
        nodes.push(code('} else {', mold.at), filled, code('}', mold.at));
      }
      done = end;
    }
    nodes.push(text(content.slice(done)));
    return nodes;
  }

  private logic(node: Json, options: OngineOptions): void {
    const { tree } = this;
    const { alias } = options;
    const inside = (): void => this.content(node.get('in'), options);
    const nameOf = (key: string, fallback?: string): string =>
      fallback !== undefined && node.get(key).isNothing ? fallback : node.get(key).name(`"${key}"`);

    switch (node.get('api').value) {
      case 'if':
        return this.branches(node, 'condition', options, (test) => this.condition(test, '"condition"', options));
      case 'switch': {
        const [expression, subject] = [node.get('expression'), this.unit.uniqueName('subject')];
        tree.code(`const ${subject} = ${this.condition(expression, '"expression"', options)};`, expression.at);
        return this.branches(node, 'case', options, (test) => `${subject} === ${this.valueCode(test, options)}`);
      }
      case 'each': {
        const path = soleMold(nameOf('array'), alias) ?? nameOf('array');
        return tree.each(path, nameOf('item', 'item'), node.get('array').at, inside);
      }
      case 'repeat': {
        const number = node.get('number');
        return tree.repeat(this.rounds(number, options), nameOf('current', 'current'), number.at, inside);
      }
      case 'inlay':
        return this.inlay(node.get('name'), Boolean(node.get('raw').value), options);
      case 'wrap':
        if (node.get('name').isNothing) return this.page(options, node.at);
        return tree.add(this.compose.content(nameOf('name'), node.at));
      case 'contentFor':
        return tree.between(this.compose.contentFor(nameOf('name'), node.at), () => this.enclosed(inside));
    }
  }

  /** The branches of an if or a switch, up to the first default. `key` holds the test of each. */
  private branches(node: Json, key: string, options: OngineOptions, testCode: (test: Json) => string): void {
    const all = node.get('in').items();
    const end = all.findIndex((branch) => branch.get('default').value);
    const reachable = (end === -1 ? all : all.slice(0, end + 1)).filter((branch) => !branch.isNothing);
    this.tree.choose(
      reachable.map((branch) => {
        const test = branch.get(key);
        const inside = (): void => this.content(branch.get('in'), options);
        if (branch === all[end]) return [undefined, branch.at, inside];
        if (test.value !== undefined) return [testCode(test), test.at, inside];
        if (branch.get('default').value !== undefined) return ['false', branch.at, inside];
        throw branch.mismatch('a branch', `{"${key}": …} or {"default": true}`);
      }),
    );
  }

  private condition(json: Json, what: string, { alias }: OngineOptions): string {
    try {
      return conditionCode(json, what, alias, this.tree);
    } catch (error) {
      if (!this.faults || !(error instanceof TemplateError) || error.code !== 'SYNTAX') throw error;
      this.faults.push(error);
      return `${runtime.ongine.malformed}(${quote(error.reason)})`;
    }
  }

  /** Code for a literal, or for the value of a string that is exactly a mold. */
  private valueCode({ value }: Json, { alias }: OngineOptions): string {
    const name = soleMold(value, alias);
    return name === undefined ? quote(value) : this.tree.read(name);
  }

  private rounds({ value, at }: Json, { alias }: OngineOptions): number | string {
    const name = soleMold(value, alias);
    return name === undefined ? located(at, () => roundsOf(value)) : this.tree.read(name);
  }

  /** An ongine file inherits the options, so it is inlined. Any other view, or a missing one, is left to the render. */
  private inlay(json: Json, isRaw: boolean, options: OngineOptions): void {
    const { tree, parts, compose } = this;
    const { inliner } = parts;
    const { at } = json;
    const part = parts.named('inlays', json.name('"name"'), options);
    const file = parts.find(part, inliner.current, at);
    if (!file || (file.dialect !== 'ongine' && !isRaw)) {
      const name = inliner.nameForView(part.name, part.lookup, inliner.current, at);
      return tree.add(compose.include(compose.named(name, at, part.lookup), at, tree.extraData()));
    }
    if (inliner.isOpen(file) && !isRaw) return;

    const source = inliner.read(file, at);
    const lower = (): void =>
      isRaw ? this.text(source.replace(/\r?\n$/g, ''), options) : this.content(readJson(source), options);
    tree.inline(source.text.length, at, () => inliner.within(file, 'inlays', at, lower));
  }

  private page(options: OngineOptions, at: Location): void {
    const key = JSON.stringify(options);
    if (!this.outlets.has(key)) this.outlets.set(key, { index: this.outlets.size, options });
    this.tree.code(`if (${OUTLET} === -1) { ${OUTLET} = ${this.outlets.get(key)!.index};`, at);
    const page = this.compose.content(undefined, at);
    const trimmed = part(`${HAS_BEGUN} ? ${PAGE} : ${runtime.withoutStart}(${PAGE}, /^\\n/)`, at);
    this.tree.add(this.mayBeFirst ? [{ ...page, into: PAGE }, trimmed] : page);
    this.tree.code('}', at);
  }

  private lineBreak({ pretty, indentation, depth }: OngineOptions, at: Location): void {
    if (!pretty) return;
    if (this.mayBeFirst) this.tree.code(`if (${HAS_BEGUN}) {`, at);
    this.tree.add(text('\n', at));
    if (this.mayBeFirst) this.tree.code(`} ${BEGUN} = true;`, at);
    this.tree.add(text(indentation.repeat(depth), at));
  }

  /** Adds what cannot be at the very start of the output. */
  private enclosed(inside: () => void): void {
    const { mayBeFirst } = this;
    this.mayBeFirst = false;
    inside();
    this.mayBeFirst = mayBeFirst;
  }
}
