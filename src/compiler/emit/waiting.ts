// The code around whatever may wait. Each function gives what goes before some code, and what goes after it.

import type { Fate } from '../analyze/promises.js';
import { FRAME, internal, runtime } from '../ir/generated.js';
import type { Around } from './writer.js';

/** The variable in which a function that waits looks at a value before it awaits that. */
const AWAITED = internal('awaited');

const [ATTEMPT, LOOP, THROWN] = [internal('attempt'), internal('loop'), internal('thrown')];

/** Around the operand of an `await`, in place of the keyword. `isTask` is as in the runtime's `Suspension`. */
export function aroundAwaited(isTask: boolean): Around {
  return [`${runtime.resume}(await ${runtime.suspend}(${FRAME}, (`, `), ${isTask}))`];
}

/** Around an expression whose real value is needed. */
export function aroundNeeded(canWait: boolean, isTask: boolean): Around {
  return canWait ? aroundUnsettled(`${runtime.settle}(${FRAME}, (`, isTask) : [` ${runtime.needed}(${FRAME}, (`, '))'];
}

/** Around an expression in a `try`, whose parts must be ready before the code goes on. */
export function aroundChecked(isTask: boolean): Around {
  return aroundUnsettled(`${ATTEMPT}.check((`, isTask);
}

/** The same as a statement. */
export function checkStatement(isTask: boolean): string {
  return `;${aroundChecked(isTask).join('undefined')};`;
}

/** Inside the first block of such a `try`. What throws at once may come after a part that has yet to fail. */
export function aroundAttempt(isTask: boolean): Around {
  const end = `try { ${checkStatement(isTask)} } finally { ${ATTEMPT}.end(); }`;
  return [`const ${ATTEMPT} = new ${runtime.Attempt}(${FRAME}); try {`, `} finally { ${end} }`];
}

/** Around the statements of an async function. */
export function aroundAsyncBody(isTask: boolean): Around {
  return [
    `let ${AWAITED}; try {`,
    `\n} catch (${THROWN}) { throw ${runtime.leaving}(${FRAME}, ${THROWN}, ${isTask}); }`,
  ];
}

/** Around a `for await`, with its labels. */
export function aroundAsyncLoop(isTask: boolean): Around {
  return [`{ const ${LOOP} = new ${runtime.AsyncLoop}(${FRAME}, ${isTask}); try {`, `} finally { ${LOOP}.end(); } }`];
}

/** Around its iterable. */
export const AROUND_ITERABLE: Around = [` ${LOOP}.over(`, ')'];

/** Around a call whose result may be a promise that nothing awaits. */
export function aroundCall(fate: Fate): Around {
  return [` ${runtime[fate]}(${fate.startsWith('drop') ? `${FRAME}, ` : ''}`, ')'];
}

function aroundUnsettled(call: string, isTask: boolean): Around {
  const awaited = aroundAwaited(isTask).join(`${AWAITED}.promise`);
  return [` ((${AWAITED} = ${call}`, `))) instanceof ${runtime.Unsettled} ? ${awaited} : ${AWAITED})`];
}
