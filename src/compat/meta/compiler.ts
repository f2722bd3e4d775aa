import { internal } from '../../compiler/ir/generated.js';
import { isIdentifier } from '../../compiler/parse/javascript.js';
import { quote, Snippet } from '../../compiler/ir/snippet.js';
import { BUILT_INS, DEFINITION, isDefinition, type MetaFunction } from '../../dialects/meta/functions.js';
import { Parser } from '../../dialects/meta/parser.js';
import { BadSyntax } from '../../dialects/meta/reader.js';
import type { Binding, Expression, Path } from '../../dialects/meta/syntax.js';
import { PRINTED, Translator } from '../../dialects/meta/translator.js';
import { asTemplateError, TemplateError } from '../../common/errors.js';
import { MAX_SIZE, tooLarge } from '../../common/limits.js';

/** A compiled expression, interpolation or reference. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- an expression may give any type of value
export interface Script<Result = any> {
  /** What was compiled. */
  readonly source: string;
  /** Runs it on a root node and the placeholders' nodes. Paths without a sign start at the placeholder `scope`. */
  readonly executor: (root?: unknown, placeholders?: object | null) => Result;
  /** The distinct paths that it reads, in the order of their first use. */
  readonly bindings: Binding[];
  /** The body of `executor`, over the parameters `r` and `p`. It needs nothing of polyview's. */
  readonly js: string;
}

/** A variable that holds the value at a path. */
export interface Variable {
  readonly name: string;
  /** Statements over `r` and `p` that declare it. */
  readonly source: string;
  readonly bindings: Binding[];
}

/** Source that is not valid META Script. */
export class ParseError extends TemplateError {
  override readonly name: string = 'ParseError';
  /** The expression at fault. In an interpolation, that is the inside of one `#{…}`. */
  readonly source: string;
  /** Where the fault lies in `source`, from 0. */
  readonly index: number;

  /** @internal */
  constructor({ reason, at }: BadSyntax, start: number, end: number) {
    super('SYNTAX', reason);
    this.source = at.source.text.slice(start, end);
    this.index = Math.max(0, at.offset - start);
    this.locate([at]);
  }
}

const NAME = 'script';
const [NODE_AT, PRINT] = [internal('nodeAt'), internal('print')];

/** Nodes are functions, so what every function inherits is no child. Others need not be own keys: a model may be a proxy. */
const DECLARE_NODE_AT = `function ${NODE_AT}(node, steps) {
  for (const step of steps) {
    if (node === undefined || node === null) return null;
    const child = step in Function.prototype && !Object.hasOwn(node, step) ? undefined : node[step];
    node = typeof child === "function" ? child : undefined;
  }
  return node;
}
`;

/** Compiles META Script to functions over a model, as metaweb-script's `Compiler` does. */
export class Compiler {
  private readonly functions = new Map(BUILT_INS);

  /** Adds a function to this compiler, or replaces one. The case of its name does not count. */
  registerFunction(name: string, definition: MetaFunction): void {
    if (!isDefinition(definition)) throw new TemplateError('OPTION', `the function "${name}" must be ${DEFINITION}`);
    this.functions.set(name.toLowerCase(), definition);
  }

  /** Whether there is a function of that name. */
  hasFunction(name: string): boolean {
    return this.functions.has(name.toLowerCase());
  }

  /** Compiles one expression. The executor gives its value. */
  compileScript(source: string): Script {
    return this.parse(source, (parser) => script(source, body(parser.script()), parser));
  }

  /** Another name for `compileScript`. */
  parseScript(source: string): Script {
    return this.compileScript(source);
  }

  /** Compiles text with `#{…}` in it. Nothing is escaped. */
  compileInterpolation(source: string): Script<string> {
    return this.parse(source, (parser) => script(source, body(parser.template()), parser));
  }

  /** Compiles a path. The executor gives its node: `undefined` if the last step is missing, `null` if an earlier one is. */
  compilePropertyRef(source: string): Script {
    return this.parse(source, (parser) =>
      script(source, `${DECLARE_NODE_AT}return ${nodeAt(parser.reference())};`, parser),
    );
  }

  /** Writes the declaration of a variable, named `v` and the id, that holds the value at a path. */
  parseVariable(path: string, id: string | number): Variable {
    const name = `v${id}`;
    if (!isIdentifier(name)) throw new TemplateError('OPTION', `"v${id}" cannot name a variable`);
    return this.parse(path, (parser) => {
      const source = `${DECLARE_NODE_AT}var ${name} = ${valueAt(parser.reference())};`;
      return { name, source, bindings: parser.bindings };
    });
  }

  private parse<Result>(text: string, read: (parser: Parser) => Result): Result {
    if (typeof text !== 'string') throw new TemplateError('OPTION', 'the source of a script must be a string');
    if (text.length > MAX_SIZE) throw tooLarge(NAME);
    const source = Snippet.of({ name: NAME, text });
    const parser = new Parser(source, this.functions);
    try {
      return read(parser);
    } catch (error) {
      if (!(error instanceof BadSyntax)) throw asTemplateError(error, 'SYNTAX', source.at);
      const start = parser.tagStarts.findLast((offset) => offset <= error.at.offset + '#{'.length);
      const end = start === undefined ? -1 : text.indexOf('}', error.at.offset);
      throw new ParseError(error, start ?? 0, end === -1 ? text.length : end);
    }
  }
}

function script<Result>(source: string, js: string, { bindings }: Parser): Script<Result> {
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- scripts are trusted code
  return { source, executor: new Function('r,p', js) as Script<Result>['executor'], bindings, js };
}

function body(expression: Expression): string {
  const code = new Translator({ read: valueAt, printed: () => PRINT }).code(expression);
  const declarations = [
    code.includes(NODE_AT) ? DECLARE_NODE_AT : '',
    code.includes(PRINT) ? `const ${PRINT} = ${PRINTED};\n` : '',
  ];
  return `${declarations.join('')}return ${code};`;
}

function nodeAt({ binding }: Path): string {
  return binding[0] === null ? `${NODE_AT}(r, ${quote(binding.slice(1))})` : `${NODE_AT}(p, ${quote(binding)})`;
}

function valueAt(path: Path): string {
  return `(${nodeAt(path)} ?? (() => null))()`;
}
