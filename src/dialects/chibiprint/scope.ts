import { quote, type Unit } from '../../dialect.js';
import { PARENT } from '../../runtime/dialects/chibiprint.js';
import { plainPath } from '../kit/data-code.js';
import { internal, render, runtime } from '../kit/javascript.js';

/** A variable of the generated code, for a value that is tested before it is used. */
export const TESTED = internal('value');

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
    return this.outer ? `${runtime.chibiprint.within}(${this.outer.all}, ${this.holder})` : this.holder;
  }

  /** Code for the variable whose name is the value of some code. */
  computed(name: string): string {
    return lookUp(this.all, name);
  }

  /** Code for a variable. What is there is read in place, where the engine can optimise each read by itself. */
  read(name: string): string {
    const { holder, outer } = this;
    const isOuter = outer !== undefined && name.startsWith(PARENT);
    if (this.unit.isTyped && isOuter) return outer.read(name.slice(PARENT.length));
    if (this.unit.isTyped && !name.startsWith(PARENT)) return plainPath(holder, name.split('.'));
    const otherwise = lookUp(holder, quote(name));
    if (name.startsWith(PARENT)) {
      if (!outer) return otherwise;
      return `((${TESTED} = ${outer.read(name.slice(PARENT.length))}) !== undefined ? ${TESTED} : ${otherwise})`;
    }
    const steps = name.split('.');
    if (steps.length > MOST_STEPS) return otherwise;

    let [found, value] = [this.owns(holder, steps[0]!), `${holder}[${quote(steps[0])}]`];
    for (const step of steps.slice(1)) {
      found += ` && typeof (${TESTED} = ${value}) === "object" && ${TESTED} !== null && ${this.owns(TESTED, step)}`;
      value = `${TESTED}[${quote(step)}]`;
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
  return `${runtime.chibiprint.variable}(${variables}, ${name}, ${render.names})`;
}
