// The data of each page. Nothing here knows a framework.

import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { plants, stockOf, takeStock } from './plants.js';

const LONGEST_QUESTION = 500;

export const stylesheet = readFileSync(new URL('public/style.css', import.meta.url), 'utf8');

export const htmx = readFileSync(createRequire(import.meta.url).resolve('htmx.org/dist/htmx.min.js'), 'utf8');

/** A field of a query or a form, which a client may leave out or repeat. */
const textOf = (value) => (typeof value === 'string' ? value.trim() : '');

/** The plants that match a search. */
export function home(query) {
  const search = textOf(query.q);
  const matches = ({ name, latin, light }) => `${name} ${latin} ${light}`.toLowerCase().includes(search.toLowerCase());
  return { search, plants: plants.filter(matches) };
}

/** One plant and a few others, or `undefined` if there is no such plant. */
export function plant(slug) {
  const found = plants.find((candidate) => candidate.slug === slug);
  return found && { plant: found, others: plants.filter((other) => other !== found), stockOf };
}

/** A stocktaking that has only just begun. */
export const stock = () => ({ stock: takeStock() });

/** All plants, for the feed, whose links must be absolute. */
export const feed = (host) => ({ origin: `http://${host}`, plants });

/** The form, before and after it is sent. */
export const ask = {
  blank: (query) => ({ plants, form: { name: '', about: textOf(query.about), question: '' }, errors: {} }),

  filled(body) {
    const form = { name: textOf(body?.name), about: textOf(body?.about), question: textOf(body?.question) };
    const subject = plant(form.about)?.plant;
    /** @type {Record<string, string>} */
    const errors = {};
    if (!form.name) errors.name = 'Tell us what to call you.';
    if (!subject) errors.about = 'Choose one of our plants.';
    if (form.question.length < 10) errors.question = 'Write at least ten characters.';
    if (form.question.length > LONGEST_QUESTION) errors.question = `Keep it to ${LONGEST_QUESTION} characters.`;
    const thanks = subject && Object.keys(errors).length === 0 ? { form, plant: subject } : undefined;
    return { plants, form, errors, thanks };
  },
};

/** Each view in `views/samples`, which is named after its dialect, and the data that they all get. */
export function gallery() {
  const folder = new URL('views/samples/', import.meta.url);
  const files = readdirSync(folder).filter((file) => /^\w[\w.]*\w$/.test(file));
  return {
    data: { name: 'Ferns & <friends>', tips: ['Mist daily', 'Keep > 15 °C'] },
    samples: files.sort().map((file) => ({
      file,
      dialect: file.split('.')[0],
      source: readFileSync(new URL(file, folder), 'utf8').trimEnd(),
    })),
  };
}
