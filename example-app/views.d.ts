// The data of each view, against which `polyview check --types` checks the views and the routes.

import type { ask, feed, gallery, home, plant, stock } from './pages.js';
import type { plants } from './plants.js';

type Plant = (typeof plants)[number];
type Form = ReturnType<typeof ask.filled>['form'];
type Sample = ReturnType<typeof gallery>['data'];

declare module 'polyview' {
  interface SharedData {
    site: string;
    menu: { label: string; href: string }[];
    framework: string;
  }

  interface ViewData {
    'plants/list': ReturnType<typeof home>;
    'plants/show': NonNullable<ReturnType<typeof plant>>;
    stock: ReturnType<typeof stock>;
    ask: { plants: Plant[]; form: Form; errors: Record<string, string> };
    thanks: { form: Form; plant: Plant };
    dialects: ReturnType<typeof gallery>;
    'feed.rss': ReturnType<typeof feed>;
    'not-found': { path: string };
    'mail/question.txt': { form: Form; plant: Plant };
    'layouts/site': object;
    'layouts/with-sidebar': object;
    'partials/card': { plant: Plant };
    'partials/care': { plant: Plant };
    'partials/drawing': { plant: Plant };
    'samples/chibiprint.chibi': Sample;
    'samples/chinstrap.chinstrap': Sample;
    'samples/dot.dot': Sample;
    'samples/dot2.dot2': Sample;
    'samples/ktl.ktl': Sample;
    'samples/lodash.lodash': Sample;
    'samples/meta.meta': Sample;
    'samples/mojo.html.tmpl': Sample;
    'samples/oli.json.oli': Sample;
    'samples/oml.oml': Sample;
    'samples/ongine.ongine': Sample;
    'samples/tem.tem': Sample;
    'samples/underscore.us': Sample;
    'samples/yatl.yatl': Sample;
    'samples/zokugun.zkt': Sample;
  }
}
