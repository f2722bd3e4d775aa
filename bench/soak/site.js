import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../lib/scratch.js';

const FIXED = {
  'plain.tem': '<p>{{= it.id}}</p>',
  'waits.tmpl': "<% await new Promise(setImmediate) %><% contentFor('id', id) %><% layout('slotted') %><%= id %>",
  'slotted.ktl': "<h1>{{ content('id') }}</h1><p>{{ content() }}</p>",
  'throws.lodash': '<% throw new Error(id) %>',
  'rejects.tmpl': '<% await Promise.reject(new Error(id)) %>',
  'includes-failure.dot': "<p>{{= include('rejects') }}</p>",
  'stream.tmpl': "<% layout('slotted'); for (const n of [1, 2]) { await new Promise(setImmediate) %><%= id %><% } %>",
  'stream-endless.tmpl': '<% for (;;) { %><%= id %><% await new Promise((go) => setTimeout(go, 1)) } %>',
  'list.dot': '{{= it.no.such }}<p id="row">{{= it.id }}</p>',
  'malformed.dot': '<p>{{? it.id}}</p>',
};

/** A page, its include and its layout. Each prints its version. */
const EDITED = {
  'edited.dot': (version) => `{{ layout('shell'); }}page ${version}, {{= include('part') }}`,
  'part.tem': (version) => `part ${version}, {{= it.id}}`,
  'shell.lodash': (version) => `<%= content() %>, shell ${version}`,
};
const EDITED_PAGE = /^page (\d+), part (\d+), (.*), shell (\d+)$/;

/** A folder of views, with the requests to make of it and the answers that are right. */
export class Site {
  root = scratchFolder();
  edits = 0;
  #versions = [0, 0, 0];
  #reloads;

  /** @param reloads whether an answer must show every edit that was saved before its request */
  constructor(reloads) {
    this.#reloads = reloads;
    for (const [file, source] of Object.entries(FIXED)) writeFileSync(join(this.root, file), source);
    for (const [file, source] of Object.entries(EDITED)) writeFileSync(join(this.root, file), source(0));
  }

  /** Saves the next version of one file. It is replaced by rename, so that no request can meet half of it. */
  edit() {
    const index = this.edits++ % this.#versions.length;
    const [file, source] = Object.entries(EDITED)[index];
    writeFileSync(join(this.root, 'draft'), source(++this.#versions[index]));
    renameSync(join(this.root, 'draft'), join(this.root, file));
  }

  /** The request of a number: its `view`, its `id`, whether its client `leaves` early, and `accepts(status, body)`. Call it just before sending. */
  request(number) {
    const id = `request-${number}-end`;
    const page = (view, html) => ({ view, accepts: (status, body) => status === 200 && body.trimEnd() === html });
    const failure = (view, start, part) => ({
      view,
      accepts: (status, body) => status === 500 && body.startsWith(start) && body.includes(part),
    });
    const mix = [
      page('plain', `<p>${id}</p>`),
      this.#editedPage(id),
      failure(`missing-${id}`, 'VIEW_NOT_FOUND ', id),
      page('waits', `<h1>${id}</h1><p>${id}</p>`),
      failure('throws', 'RUNTIME throws.lodash:1:', id),
      this.#editedPage(id),
      failure('includes-failure', 'RUNTIME rejects.tmpl:1:', id),
      page('plain.tem', `<p>${id}</p>`),
      failure(`${id}/missing.dot`, 'VIEW_NOT_FOUND ', id),
      page('stream', `<h1></h1><p>${id}${id}</p>`),
      { view: 'stream-endless', leaves: true, accepts: (status, body) => status === 200 && body.startsWith(id) },
      page('list#row', `<p id="row">${id}</p>`),
      failure('malformed', 'SYNTAX ', 'malformed.dot:1:4'),
    ];
    return { id, ...mix[number % mix.length] };
  }

  #editedPage(id) {
    const oldest = this.#versions.map((version) => (this.#reloads ? version : 0));
    const isCurrent = (version, index) => Number(version) >= oldest[index] && Number(version) <= this.#versions[index];
    return {
      view: 'edited',
      accepts(status, body) {
        const [, page, part, printed, shell] = EDITED_PAGE.exec(body) ?? [];
        return status === 200 && printed === id && [page, part, shell].every(isCurrent);
      },
    };
  }
}
