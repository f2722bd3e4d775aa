// Inheritance in which one side is data. It is worked out while rendering, so the other side becomes data too.

import { TemplateError } from '../../common/errors.js';
import { type Location, quote } from '../../dialect.js';
import { objectCode } from '../kit/data-code.js';
import { runtime } from '../kit/javascript.js';
import { valueOf } from '../oli/entries.js';
import { partsOf, spellingOf } from '../oli/text.js';
import type { Modifier } from '../oli/tree.js';
import { calleeIn, directiveOf } from './directives.js';
import { entryIn } from './inheritance.js';
import { type Datum, literalOf, type Parts } from './parts.js';
import type { Member, Resolver, Value } from './values.js';

/** What a body makes of the base that a modifier names. */
export function heirOf(base: Value, body: Value, { operator, argument }: Modifier, resolver: Resolver): Datum {
  const { at } = argument;
  const name = spellingOf(argument);
  const [from, own] = [base, body].map((value) => asData(value, at, resolver));
  const code = `${runtime.oli.heirOf}(${from}, ${quote(name)}, ${own}, ${operator === '>>>'})`;
  return { type: 'datum', code, name, at };
}

/** Code for the data that gives the same elements as a value. */
function asData(value: Value, at: Location, resolver: Resolver): string {
  if (value.type !== 'block') return resolver.codeOf(value, at);
  value.members.forEach(checkPlain);
  return resolver.withinBlock(at, () => {
    const pairs = resolver.pairsOf(value);
    if (!pairs) return `[${value.members.map((member) => asData(resolver.itemOf(member), at, resolver)).join(', ')}]`;

    const groups = new Map<string, [attributes: string | undefined, body: string][]>();
    pairs.forEach(([parts, body], index) => {
      const key = keyOf(parts, at);
      if (!groups.has(key)) groups.set(key, []);
      groups.get(key)!.push([attributesOf(value.members[index]!, resolver), asData(body, at, resolver)]);
    });
    return objectCode(
      [...groups].map(([key, group]) => {
        const described = group.map(([attributes = '{}', body]) => `{ $$attributes: ${attributes}, $$body: ${body} }`);
        if (group.length > 1) return [key, `[${described.join(', ')}]`];
        return [key, group[0]![0] === undefined ? group[0]![1] : described[0]!];
      }),
    );
  });
}

function attributesOf(member: Member, resolver: Resolver): string | undefined {
  const { around } = member;
  const entry = entryIn(member);
  if (entry?.alias) return undefined;
  const pairs = entry?.attributes?.map((attribute): [string, string] => {
    const { left, at } = attribute;
    const value = valueOf(attribute);
    const key = keyOf(resolver.text(partsOf(left), around, at), at);
    return [key, value ? resolver.codeOf(resolver.valueOf(value, around), at) : 'null'];
  });
  return pairs && objectCode(pairs);
}

function keyOf(parts: Parts, at: Location): string {
  const key = literalOf(parts);
  if (key === undefined) throw new TemplateError('SYNTAX', 'data cannot be a key here', at);
  return key;
}

function checkPlain(member: Member): void {
  const { statement } = member;
  const entry = entryIn(member);
  if (calleeIn(entry?.key ?? statement) === undefined && !(entry && directiveOf(entry))) return;
  throw new TemplateError('SYNTAX', 'only elements and text can be merged with data', statement.at);
}
