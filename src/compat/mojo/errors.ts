import { TemplateError } from '../../common/errors.js';

const CONTEXT_LINES = 2;

/**
 * A template's failure as @mojojs/template reports it: the very error that was thrown, with the location and the lines
 * around it put before its message. Failures that the original does not have stay `TemplateError`s.
 */
export function inContext(failure: unknown, name: string, text: string): unknown {
  if (!(failure instanceof TemplateError) || failure.file !== name || failure.chain.length > 0) return failure;
  const { code, line, reason, cause } = failure;
  const context = `${name}:${line}\n${linesAround(text, line!)}\n\n`;
  if (code === 'SYNTAX') return new SyntaxError(context + reason, { cause: failure });
  if (!Object.hasOwn(failure, 'cause')) return failure;

  // The engine's messages may quote generated code, which `reason` has taken out. A frozen error stays as it is.
  if (cause instanceof Error)
    Reflect.set(cause, 'message', context + (cause instanceof TypeError ? reason : cause.message));
  return cause;
}

function linesAround(text: string, line: number): string {
  const first = Math.max(1, line - CONTEXT_LINES);
  const lines = text.split(/\r\n|\r|\n/, line + CONTEXT_LINES).slice(first - 1);
  return lines
    .map((source, index) => `${first + index === line ? ' >> ' : '    '}${first + index}| ${source}`)
    .join('\n');
}
