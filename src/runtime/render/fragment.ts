// One element of a view. Where the view spells the element's id, a copy of it runs that leaves out what the element does
// not need. Either way, the element is then found in the text by HTML's rules.

import { TemplateError } from '../../common/errors.js';
import { FORMATS } from '../../common/formats.js';
import { didYouMean } from '../../common/suggest.js';
import { START } from '../html/context.js';
import { type Element, OpenElements } from '../html/elements.js';
import { eachTag } from '../html/tags.js';
import type { View } from '../resolve/catalog.js';
import type { Finder } from '../resolve/finder.js';
import type { Frame } from './frame.js';
import { LEFT_OUT, Pruning } from './pruning.js';
import type { Render } from './render.js';

/** How many ids an error lists. */
const MOST_IDS = 10;

type Html = string | Promise<string>;

/** Makes the frame of a new render of a view, without a layout. */
type Start = (view: View, pruning: Pruning) => Frame;

/** The text of a view's element, as a promise only if a part of it had to wait. */
export function fragmentOf(finder: Finder, view: View, id: string, start: Start): Html {
  const prunable = view.prunable?.();
  const regions = prunable?.regions.find(([spelt]) => spelt === id)?.[1];
  const ids = new Set(prunable?.regions.map(([spelt]) => spelt));
  const search = (version: View, pruning: Pruning, then: (found: Found | undefined) => Html): Html => {
    const frame = start(version, pruning);
    const html = frame.render.finish(frame);
    const next = (text: string): Html => then(findInRender(frame.render, text, id, ids));
    return typeof html === 'string' ? next(html) : html.then(next);
  };
  const fail = (): never => {
    throw notFound(view, id, ids);
  };
  const inWholePage = (): Html => search(view, new Pruning(), (found) => found?.html ?? fail());
  if (!prunable || !regions) return inWholePage();

  const pruning = Pruning.of(finder, prunable, regions);
  return search(prunable.view, pruning, (found) => {
    if (found) return found.isIntact && !pruning.lacksContent ? found.html : inWholePage();
    if (!prunable.hasOtherIds) fail();
    // The data may be too little for the whole page, and then all that can be said is that the element is not there.
    try {
      const html = inWholePage();
      return typeof html === 'string' ? html : html.catch(fail);
    } catch {
      return fail();
    }
  });
}

interface Found {
  readonly html: string;
  /** Whether nothing that was left out can have been a part of it, or have had a say in where it ends. */
  readonly isIntact: boolean;
}

/** With no layout to print them, the slots are searched after the page. */
function findInRender(render: Render, page: string, id: string, ids: Set<string>): Found | undefined {
  const isXml = FORMATS[render.format].language === 'xml';
  let found = find(page, isXml, id, ids);
  for (const html of found ? [] : render.slotTexts()) found ??= find(html, isXml, id, ids);
  return found;
}

/** The first element with an id. The others that it meets are added to `ids`. */
function find(html: string, isXml: boolean, id: string, ids: Set<string>): Found | undefined {
  const open = new OpenElements(isXml);
  let wanted: Element | undefined;
  eachTag(html, isXml ? START.xml : START.html, (tag) => {
    const element = open.add(tag);
    if (element?.id === id) wanted ??= element;
    else if (element?.id && !element.id.includes(LEFT_OUT)) ids.add(element.id);
    return wanted?.end !== undefined;
  });
  if (!wanted) return undefined;
  const text = html.slice(wanted.start, wanted.end);
  return { html: text, isIntact: !wanted.mayEndSooner && !text.includes(LEFT_OUT) };
}

function notFound(view: View, id: string, ids: ReadonlySet<string>): TemplateError {
  const others = [...ids].filter((other) => other !== id).map((other) => JSON.stringify(other.slice(0, 80)));
  const list =
    others.length > 0
      ? ` It has ${others.slice(0, MOST_IDS).join(', ')}${others.length > MOST_IDS ? ' and more' : ''}.`
      : '';
  const hint = ids.has(id) ? ' The code that prints it did not run.' : didYouMean(id, ids) || list;
  const reason = `no element has the id ${JSON.stringify(id.slice(0, 80))}.${hint}`;
  return new TemplateError('FRAGMENT_NOT_FOUND', reason, view.sites[0]);
}
