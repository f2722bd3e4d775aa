import { TemplateError } from '../../common/errors.js';
import { code, type Location, type Node, output, quote, text, type Unit } from '../../dialect.js';
import { attribute, type AttributeRules, dataAttribute, LEGACY_VOID_ELEMENTS } from '../kit/elements.js';
import { runtime } from '../kit/javascript.js';
import {
  DATA_STYLE,
  type Datum,
  datumIn,
  either,
  hasText,
  joinParts,
  literalOf,
  mayBeEmpty,
  nodesOf,
  type Parts,
} from './parts.js';
import type { Resolver, Value } from './values.js';

/** An attribute as it is listed. */
export type Listed = readonly [name: Parts, value: Value, at: Location];

/** What a key and its attributes make. */
export interface StartTag {
  readonly name: Parts;
  readonly attributes: readonly Node[];
  readonly isVoid: boolean;
}

/** What an element's name cannot hold, nor an attribute's. */
const NO_NAME = /[\s"'<>/=]/;

/** Attributes whose values are plain text, whatever the rest of their name. */
const INERT_PREFIX = /^(?:data|aria)-/;

/** Stands for an attribute's name in its nodes, until data can be put there. */
const NAME_SLOT = '\0';

/** Writes the start tags of one view. */
export class Tags {
  constructor(
    private readonly unit: Unit,
    private readonly resolver: Resolver,
  ) {}

  /** Reads `tag.class.class@id`. A listed attribute replaces an earlier one of its name in that one's place. */
  startTag(key: Parts, listed: readonly Listed[], at: Location): StartTag {
    const [selector, ...ids] = split(key, '@');
    const [tag, ...classes] = split(selector!, '.');
    const name = tag!.length === 0 ? ['div'] : tag!;
    this.checkName(name, 'an element', at);

    const shorthand = (attribute: string, parts: Parts): Listed[] =>
      parts.length === 0 ? [] : [[[attribute], { type: 'text', parts }, at]];
    const all = [
      ...shorthand(
        'class',
        joinWith(
          classes.filter((one) => one.length > 0),
          ' ',
        ),
      ),
      ...shorthand('id', joinWith(ids, '@')),
      ...listed,
    ];
    const distinct = new Map(all.map((one) => [literalOf(one[0]) ?? one, one]));
    const attributes = [...distinct.values()].flatMap((one) => this.attribute(one));
    return { name, attributes, isVoid: LEGACY_VOID_ELEMENTS.includes(literalOf(name) ?? '') };
  }

  private attribute([name, value, at]: Listed): Node[] {
    const isFlag = value.type === 'constant' && value.value === null;
    const isInert = isFlag || (typeof name[0] === 'string' && INERT_PREFIX.test(name[0]));
    this.checkName(name, 'an attribute', at, isInert);
    const literal = literalOf(name);
    if (literal !== undefined) return this.named(literal, value, at);
    return this.named(NAME_SLOT, value, at).flatMap((node) =>
      node.type === 'text' && node.text.startsWith(` ${NAME_SLOT}`)
        ? nodesOf(joinParts([' ', name, node.text.slice(1 + NAME_SLOT.length)]), at)
        : node,
    );
  }

  private named(name: string, value: Value, at: Location): Node[] {
    if (value.type === 'constant') {
      return value.value === false ? [] : attribute(name, value.value === null ? undefined : String(value.value), at);
    }
    const parts = value.type === 'datum' ? undefined : this.textOf(value, at);
    if (!parts) return this.fromData(name, value, at);
    const [bare, full] = [attribute(name, undefined, at), attribute(name, nodesOf(parts, at), at)];
    if (parts.length === 0) return bare;
    return mayBeEmpty(parts) ? either(hasText(parts), full, bare, at) : full;
  }

  /** A value as an attribute's text, unless data decides which of a list's items there are. */
  private textOf(value: Value, at: Location): Parts | undefined {
    if (value.type === 'datum') return undefined;
    if (value.type === 'text') return value.parts;
    if (value.type === 'constant') return value.value === null || value.value === false ? [] : [String(value.value)];
    return this.resolver.withinBlock(at, () => {
      const pairs = this.resolver.pairsOf(value);
      const texts = (pairs?.map(([, body]) => body) ?? value.members.map((member) => this.resolver.itemOf(member))).map(
        (item) => this.textOf(item, at),
      );
      if (!texts.every((one) => one !== undefined)) return undefined;
      const items = texts.map((one, index) =>
        pairs && one.length > 0 ? joinParts([pairs[index]![0], ': ', one]) : one,
      );
      return joinWith(
        items.filter((one) => one.length > 0),
        pairs ? '; ' : ' ',
      );
    });
  }

  private fromData(name: string, value: Value, given: Location): Node[] {
    const { unit } = this;
    const { name: reference, at }: Pick<Datum, 'name' | 'at'> = value.type === 'datum' ? value : { name, at: given };
    const source = value.type === 'datum' ? value.code : this.resolver.codeOf(value, at);
    const plain = (expression: string): Node[] =>
      dataAttribute(name, `${runtime.oml.attributeOf}(${expression}, ${quote(reference)})`, RULES, unit, at);
    if (name.toLowerCase() !== 'style') return plain(source);

    // One value cannot end its declaration, so the punctuation between them must be the template's own.
    const [style, pairs, index] = [unit.uniqueName('style'), unit.uniqueName('pairs'), unit.uniqueName('index')];
    const declarations = [
      code(`for (let ${index} = 0; ${index} < ${pairs}.length; ${index}++) {`, at),
      ...either(`${index} > 0`, [text('; ', at)], [], at),
      output(`${pairs}[${index}][0]`, DATA_STYLE, at),
      text(': ', at),
      output(`${pairs}[${index}][1]`, DATA_STYLE, at),
      code('}', at),
    ];
    return [
      code(`{ const ${style} = ${source}, ${pairs} = ${runtime.oml.pairsOf}(${style}, ${quote(reference)});`, at),
      ...either(`${pairs}.length > 0`, attribute(name, declarations, at), plain(style), at),
      code('}', at),
    ];
  }

  private checkName(name: Parts, what: string, at: Location, allowsData = false): void {
    const datum = datumIn(name);
    if (datum && !allowsData && this.unit.escape !== 'original') {
      throw new TemplateError('SYNTAX', `${datum.name} is data, which cannot name ${what}`, datum.at);
    }
    const own = name.filter((part) => typeof part === 'string').join('');
    if (name.length > 0 && !NO_NAME.test(own)) return;
    throw new TemplateError('SYNTAX', `${quote(own)} cannot name ${what}: if it is text, put that in quotes`, at);
  }
}

const RULES: AttributeRules = {
  isBare: (value) => `${value} === ""`,
  isAbsent: (value) => `${value} === false`,
  print: (value, at) => output(value, DATA_STYLE, at),
};

/** Cuts a text at a character of the template's own. */
function split(parts: Parts, separator: string): Parts[] {
  const pieces: Parts[number][][] = [[]];
  for (const part of parts) {
    const [first, ...rest] = typeof part === 'string' ? part.split(separator) : [part];
    pieces.at(-1)!.push(first);
    for (const piece of rest) pieces.push([piece]);
  }
  return pieces.map((piece) => joinParts([piece]));
}

function joinWith(texts: readonly Parts[], separator: string): Parts {
  return joinParts(texts.flatMap((one, index) => (index === 0 ? [one] : [separator, one])));
}
