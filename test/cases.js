import { readdirSync, readFileSync } from 'node:fs';
import { runInThisContext } from 'node:vm';

const folder = new URL('conformance/', import.meta.url);
const valueOf = (json, js) => (js === undefined ? structuredClone(json) : runInThisContext(`(${js})`));

/** The name of each dialect, with its conformance cases. */
export const CASES = readdirSync(folder)
  .filter((file) => file.endsWith('.json'))
  .map((file) => [file.replace('.json', ''), JSON.parse(readFileSync(new URL(file, folder), 'utf8'))]);

/** A fresh copy of a case's data. */
export const dataOf = (row) => valueOf(row.data, row.dataJs);

/** The option `dialects` for a case. */
export const dialectsOf = (dialect, row) => ({ [dialect]: valueOf(row.options, row.optionsJs) });
