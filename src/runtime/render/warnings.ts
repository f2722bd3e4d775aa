import type { Location, Source } from '../../common/location.js';
import { type Warning, warningAt, type WarningCode } from '../../common/warnings.js';

/** Hands the warnings of some views to the app, once for each location. */
export class Warnings {
  /** A view that is compiled again has a new source, and so is heard again. */
  private readonly reported = new WeakMap<Source, Set<string>>();

  constructor(private readonly listener: ((warning: Warning) => void) | undefined) {}

  report(code: WarningCode, reason: string, at: Location): void {
    // A failure must be heard, even where nobody listens for warnings.
    const listener = this.listener ?? (code === 'DROPPED_REJECTION' ? warnProcess : undefined);
    const reported = this.reported.get(at.source) ?? new Set();
    const key = `${at.offset} ${code}`;
    if (!listener || reported.has(key)) return;
    this.reported.set(at.source, reported.add(key));
    listener(warningAt(code, reason, at));
  }
}

/** The default listener: a warning of the process, or in a browser of the console. */
export function warnProcess({ code, message }: Warning): void {
  const host = (globalThis as Partial<typeof globalThis>).process;
  if (host?.emitWarning) host.emitWarning(message, { type: 'PolyviewWarning', code });
  else console.warn(message);
}
