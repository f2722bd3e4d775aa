import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

let scratch;

/** Makes an empty folder, which goes when the process ends. */
export function scratchFolder() {
  if (!scratch) {
    scratch = mkdtempSync(join(tmpdir(), 'polyview-bench-'));
    process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
    process.on('SIGINT', () => process.exit(130));
  }
  return mkdtempSync(join(scratch, 'views-'));
}
