import { asTemplateError, TemplateError } from '../common/errors.js';
import { isRecord } from '../common/options.js';
import { didYouMean } from '../common/suggest.js';
import { ownProperty } from '../common/values.js';
import {
  Composition,
  type Dialect,
  type Location,
  option,
  output,
  type PrintStyle,
  type Program,
  program,
  quote,
  text,
  type Unit,
} from '../dialect.js';
import type { Target } from './kit/composition.js';
import { objectCode } from './kit/data-code.js';
import {
  aroundAttributes,
  aroundValue,
  attribute,
  type AttributeRules,
  dataAttribute,
  endTag,
  VOID_ELEMENTS,
} from './kit/elements.js';
import { type Json, readJson } from './kit/json.js';
import { JsonTree } from './kit/json-tree.js';
import { printStyle } from './kit/printing.js';

/** A key of the user's own. */
export interface YatlPlugin {
  /** Whether its result goes among the attributes or into the content. */
  where: 'attr' | 'inside';
  /** The key, which may be that of a built-in. */
  name: string;
  /** Runs once for each use while compiling, with the key's value. Its result is printed as it is. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- each plugin knows what its key holds
  fn: (value: any) => unknown;
}

/** The options of the dialect `yatl`. */
export interface YatlOptions {
  /** Of two with the same name, the later one counts. */
  plugins: readonly YatlPlugin[];
}

/** yatl, in which a page is JSON whose keys are elements. */
export const yatl: Dialect<YatlOptions> = {
  name: 'yatl',
  extensions: ['.yatl'],
  options: {
    plugins: option.of<readonly YatlPlugin[]>(
      [],
      "a list of { where: 'attr' or 'inside', name, fn }",
      (plugins) => Array.isArray(plugins) && plugins.every(isPlugin),
    ),
  },
  parse: (source, { plugins }, { unit }) => yatlProgram(readJson(source), plugins, unit),
};

/** Whether a value has all that a plugin needs. */
export function isPlugin(plugin: unknown): plugin is YatlPlugin {
  const [where, name, fn] = ['where', 'name', 'fn'].map((key) => ownProperty(plugin, key));
  return (where === 'attr' || where === 'inside') && typeof name === 'string' && typeof fn === 'function';
}

/** The program of a template that has been read, or that was given as a value. */
export function yatlProgram(template: Json, plugins: readonly YatlPlugin[], unit: Unit): Program {
  const tree = new JsonTree(unit, template.at);
  new Lowering(tree, new Map(plugins.map((plugin) => [plugin.name, plugin])), unit).content(template);
  return program(tree.nodes);
}

const CONVERSION = { blank: 'nullish', prefer: 'toString' } as const;
const DATA_STYLE = printStyle('sole', CONVERSION);
/** All that the original escapes: a quote in an attribute's value. */
const QUOTES_ONLY = printStyle('escaping', { ...CONVERSION, entities: { table: { '"': '&quot;' }, spare: '' } });

/** The keys that can also make up the value of an attribute. */
const VALUE_KEYS = ['$in', '$for', '$data', '$each', '$if'];
const KEYS = [...VALUE_KEYS, '$include', '$layout', '$yield', '$contentFor'];

/** Adds the nodes of some content. */
type Write = (content: Json) => void;

class Lowering {
  private readonly compose: Composition;
  private readonly inAttribute: PrintStyle;
  private readonly rules: AttributeRules = {
    isBare: (value) => `${value} === true`,
    isAbsent: (value) => `${value} === undefined || ${value} === null || ${value} === false`,
    print: (value, at) => output(value, this.inAttribute, at),
  };

  constructor(
    private readonly tree: JsonTree,
    private readonly plugins: ReadonlyMap<string, YatlPlugin>,
    private readonly unit: Unit,
  ) {
    this.compose = new Composition(unit);
    this.inAttribute = unit.escapes(DATA_STYLE) ? DATA_STYLE : QUOTES_ONLY;
  }

  readonly content: Write = (content) => {
    this.tree.walk(content, (item) => {
      if (!item.isObject) return this.tree.add(text(item.text));
      for (const [key, value] of item.entries('content')) {
        if (key.startsWith('$')) this.inside(key, value);
        else this.element(key, value);
      }
    });
  };

  private element(name: string, body: Json): void {
    if (name === '') throw new TemplateError('SYNTAX', 'an element needs a name', body.keyAt);
    if (!body.isObject) throw body.mismatch(`the element "${name}"`, 'an object such as {"$in": …}');
    const members = body.entries(name);
    const isInside = (key: string): boolean =>
      this.plugins.has(key) ? this.plugins.get(key)!.where === 'inside' : KEYS.includes(key);

    this.tree.between(aroundAttributes(name, body.keyAt), () => {
      for (const [key, value] of members) if (!isInside(key)) this.attribute(key, value);
    });
    if (VOID_ELEMENTS.includes(name)) return;
    for (const [key, value] of members) if (isInside(key)) this.inside(key, value);
    this.tree.add(endTag(name, body.keyAt));
  }

  private attribute(key: string, value: Json): void {
    const plugin = this.plugins.get(key);
    if (plugin) {
      const result = runPlugin(plugin, value);
      return this.tree.add(text(result && ` ${result}`, value.keyAt));
    }
    if (key.startsWith('$')) throw this.unknownKey(key, value);
    if (key === '') throw new TemplateError('SYNTAX', 'an attribute needs a name', value.keyAt);
    this.attributeValue(key, value);
  }

  /** A lone `$data` or `$if` also decides whether the attribute is there. */
  private attributeValue(name: string, json: Json): void {
    const { tree } = this;
    const { value, at } = json;
    if (json.isNothing || value === false) return;
    if (value === true) return tree.add(attribute(name, undefined, at));
    switch (this.soleKey(json)) {
      case '$data':
        return tree.add(dataAttribute(name, this.read(json.get('$data')), this.rules, this.unit, json.get('$data').at));
      case '$if':
        return tree.nest(at, () => this.condition(json.get('$if'), (branch) => this.attributeValue(name, branch)));
      default:
        return tree.between(aroundValue(name, at), () => this.attributeText(json));
    }
  }

  private readonly attributeText: Write = (content) => {
    const addText = (written: string, at: Location): void => this.tree.add(text(written.replaceAll('"', '&quot;'), at));
    this.tree.walk(content, (item) => {
      if (!item.isObject) return addText(String(item.value), item.at);
      for (const [key, value] of item.entries('content')) {
        const plugin = this.plugins.get(key);
        if (plugin?.where === 'inside') addText(runPlugin(plugin, value), value.keyAt);
        else if (VALUE_KEYS.includes(key)) this.builtIn(key, value, this.attributeText, this.inAttribute);
        else if (key.startsWith('$') && !plugin && !KEYS.includes(key)) throw this.unknownKey(key, value);
        else throw new TemplateError('SYNTAX', `"${key}" cannot stand in the value of an attribute`, value.keyAt);
      }
    });
  };

  private inside(key: string, value: Json): void {
    const plugin = this.plugins.get(key);
    if (!plugin) return this.builtIn(key, value, this.content, DATA_STYLE);
    if (plugin.where === 'inside') return this.tree.add(text(runPlugin(plugin, value), value.keyAt));
    throw new TemplateError('SYNTAX', `"${key}" gives attributes, so it must be a key of an element`, value.keyAt);
  }

  private builtIn(key: string, json: Json, write: Write, how: PrintStyle): void {
    const { tree, compose } = this;
    const { value, at } = json;
    switch (key) {
      case '$in':
        return write(json);
      case '$for': {
        const [times, content] = argumentsOf(json, key, '[times, content]', 2, 2);
        if (typeof times.value !== 'number') throw times.mismatch('the times of "$for"', 'a number');
        const rounds = times.value > 0 ? Math.ceil(times.value) : 0;
        return tree.repeat(rounds, undefined, times.at, () => write(content));
      }
      case '$data':
        return tree.add(output(this.read(json), how, at));
      case '$each': {
        const [list, item, ...content] = argumentsOf(json, key, '[list, item, content]', 3);
        const [path, name] = [list.name('the list of "$each"'), item.name('the item of "$each"')];
        return tree.each(path, name, list.at, () => content.forEach(write));
      }
      case '$if':
        return this.condition(json, write);
      case '$include':
        return tree.add(compose.include(...this.viewAndData(key, json)));
      case '$layout':
        return tree.add(value === false ? compose.layout(false, at) : compose.layout(...this.viewAndData(key, json)));
      case '$yield':
        if (value !== true && typeof value !== 'string') throw json.mismatch('"$yield"', "true or a slot's name");
        return tree.add(compose.content(value === true ? undefined : json.name('"$yield"'), at));
      case '$contentFor': {
        const [slot, ...content] = argumentsOf(json, key, '[slot, content]', 2);
        return tree.between(compose.contentFor(slot.name('the slot'), at), () => content.forEach(write));
      }
      default:
        throw this.unknownKey(key, json);
    }
  }

  private condition(json: Json, write: Write): void {
    const [test, ...branches] = argumentsOf(json, '$if', '[test, content] or [test, content, otherwise]', 2, 3);
    const holds = this.tree.read(test.name('the test of "$if"'));
    this.tree.choose(branches.map((branch, index) => [index === 0 ? holds : undefined, test.at, () => write(branch)]));
  }

  /** Reads `name` or `[name, data]`, where the name may be a `$data`. */
  private viewAndData(key: string, json: Json): [view: Target, at: Location, data: string] {
    const [name, data] = Array.isArray(json.value) ? argumentsOf(json, key, 'a name or [name, data]', 1, 2) : [json];
    const view =
      this.soleKey(name) === '$data'
        ? this.compose.computed(this.expression(name))
        : this.compose.named(name.name(`the view of "${key}"`), name.at);
    return [view, name.at, this.tree.extraData(data && this.members(data))];
  }

  /** Code for a value that is handed to another view, in which `$data` stands for data. */
  private expression(json: Json): string {
    if (this.soleKey(json) === '$data') return this.read(json.get('$data'));
    if (!json.isObject && !Array.isArray(json.value)) return quote(json.value);
    return this.tree.nest(json.at, () =>
      json.isObject
        ? objectCode(this.members(json))
        : `[${json
            .items()
            .map((item) => this.expression(item))
            .join()}]`,
    );
  }

  private members(data: Json): [string, string][] {
    return data.entries('the data').map(([key, value]) => {
      if (key !== '$data') return [key, this.expression(value)];
      throw new TemplateError('SYNTAX', '"$data" needs a name here: {"name": {"$data": …}}', value.keyAt);
    });
  }

  private read(path: Json): string {
    return this.tree.read(path.name('"$data"'));
  }

  /** The key of an object that has just one, unless a plugin has taken it. */
  private soleKey({ value }: Json): string | undefined {
    const keys = isRecord(value) ? Object.keys(value) : [];
    return keys.length === 1 && !this.plugins.has(keys[0]!) ? keys[0] : undefined;
  }

  private unknownKey(key: string, { keyAt }: Json): TemplateError {
    const hint = didYouMean(key, [...KEYS, ...this.plugins.keys()]);
    return new TemplateError('SYNTAX', `there is no plugin "${key}".${hint}`, keyAt);
  }
}

function argumentsOf(json: Json, key: string, shape: string, least: number, most = Infinity): [Json, Json, ...Json[]] {
  const { value } = json;
  if (!Array.isArray(value) || value.length < least || value.length > most) throw json.mismatch(`"${key}"`, shape);
  return json.items() as [Json, Json, ...Json[]];
}

function runPlugin({ fn }: YatlPlugin, { value, keyAt }: Json): string {
  try {
    return String(fn(value) ?? '');
  } catch (error) {
    throw asTemplateError(error, 'SYNTAX', keyAt);
  }
}
