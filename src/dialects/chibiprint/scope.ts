import { internal, RENDER, RUNTIME } from '../../compiler/internal-names.js';
import { quote } from '../../compiler/snippet.js';
import type { Unit } from '../../compiler/unit.js';
import { PARENT } from '../../runtime/operations/variables.js';

/** A variable of the generated code, for a value that is tested before it is used. */
export const SPARE = internal('value');

/** Longer paths are left to the runtime, to keep the code small. */
const MOST_STEPS = 4;

/** The variables at some point of a view: its data, or a row of a list. It writes the code that reads them. */
export class Scope {
  /**
   * @param holder the name of their object in generated code
   * @param outer for a row, the scope of its list
   */
  constructor(
    private readonly unit: Unit,
    readonly holder: string,
    private readonly outer?: Scope,
  ) {}

  /** How many lists lie around it. */
  get depth(): number {
    return this.outer ? this.outer.depth + 1 : 0;
  }

  /** Code for all the variables as one value, which the runtime can read and hand on. */
  get all(): string {
    return this.outer ? `${RUNTIME}.within(${this.outer.all}, ${this.holder})` : this.holder;
  }

  /** Code for the variable whose name is the value of some code. */
  computed(name: string): string {
    return lookUp(this.all, name);
  }

  /** Code for a variable. What is there is read in place, where the engine can optimise each read by itself. */
  read(name: string): string {
    const { holder, outer } = this;
    const otherwise = lookUp(holder, quote(name));
    if (name.startsWith(PARENT)) {
      if (!outer) return otherwise;
      return `((${SPARE} = ${outer.read(name.slice(PARENT.length))}) !== undefined ? ${SPARE} : ${otherwise})`;
    }
    const steps = name.split('.');
    if (steps.length > MOST_STEPS) return otherwise;

    let [found, value] = [this.owns(holder, steps[0]!), `${holder}[${quote(steps[0])}]`];
    for (const step of steps.slice(1)) {
      found += ` && typeof (${SPARE} = ${value}) === "object" && ${SPARE} !== null && ${this.owns(SPARE, step)}`;
      value = `${SPARE}[${quote(step)}]`;
    }
    return `(${steps.length > 1 ? `!(${quote(name)} in ${holder}) && ` : ''}${found} ? ${value} : ${otherwise})`;
  }

  /** Code that tests for an own property. For plain objects V8 folds it into one check, which it cannot do for `hasOwn`. */
  private owns(object: string, key: string): string {
    const [base, name] = [this.unit.constant('Object'), quote(key)];
    const isPlain = `${base}.getPrototypeOf(${object}) === ${base}.prototype && !(${name} in ${base}.prototype)`;
    return `${name} in ${object} && (${isPlain} || ${base}.hasOwn(${object}, ${name}))`;
  }
}

function lookUp(variables: string, name: string): string {
  return `${RUNTIME}.variable(${variables}, ${name}, ${RENDER}.names)`;
}
