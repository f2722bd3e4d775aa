import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { HTML_DIALECTS } from '../dialect-table.js';
import { viewsOf } from '../support.js';
import { attributeOf, AWKWARD, declarationsOf, gotBy, structureOf, textOf } from './support.js';

const text = (element) => (html) => textOf(html, element);
const attribute = (name) => (html) => attributeOf(html, 'p', name);
const script = (html) => gotBy(textOf(html, 'script'));
const handler = (html) => gotBy(attributeOf(html, 'p', 'onclick'));

/** A name, a page with `§` where the value goes, and how the value is read back from the output. */
const EXACT = [
  ['a string', `<script>got('§')</script>`, script],
  ['a string in double quotes', `<SCRIPT TYPE="Module">got("§")</SCRIPT>`, script],
  ['a template literal', '<script>got(`§`)</script>', script],
  ['a value in a script', '<script>got(§)</script>', script],
  ['a string after a pattern', `<script>var r = /['"/]/, n = 4 / 2; if (n) /'/.test(1); got('§')</script>`, script],
  ['a value after a false end', `<script>var s = '</scripts>'; got(§)</script>`, script],
  ['a string after "</"', `<script>got('</§'.slice(2))</script>`, script],
  ['a JSON script', '<script type="application/ld+json">[§]</script>', (html) => JSON.parse(textOf(html, 'script'))[0]],
  ['a string of JSON', '<script type=application/json>"§"</script>', (html) => JSON.parse(textOf(html, 'script'))],
  ['a string in a handler', `<p onclick="got('§')" id="x"></p>`, handler],
  ['a string in a handler, in entities', `<p ONCLICK="got(&quot;§&quot;)" id="x"></p>`, handler],
  ['a string in a handler, after "&"', `<p onclick="got('&§'.slice(1))"></p>`, handler],
  ['a value in a handler', `<p onclick='got(§)' id="x"></p>`, handler],
  ['a value in a handler in double quotes', `<p onclick="got(§)" id="x"></p>`, handler],
  ['a value in an unquoted handler', `<p onclick=got(§) id="x"></p>`, handler],
  [
    'a javascript: URL',
    `<p href="javascript:got('§')"></p>`,
    (html) => gotBy(decodeURIComponent(attribute('href')(html).slice(11))),
  ],
  ['a script within srcdoc', `<p srcdoc="<script>got('§')</script>"></p>`, (html) => script(attribute('srcdoc')(html))],
];

/** The same for places in which the parser normalises breaks and NULs, and doT's table spares entities. */
const AS_TEXT = [
  ['text', '<p>§</p>', text('p')],
  ['a quoted attribute', `<p title="§" id="x"></p>`, attribute('title')],
  ['a single-quoted attribute', `<p title='§' id="x"></p>`, attribute('title')],
  ['an unquoted attribute', '<p title=§ id=x></p>', attribute('title')],
  ['the end of an unquoted attribute', '<p title=a§></p>', (html) => attribute('title')(html).slice(1)],
  ['the rest of a URL', '<p href="/a?§"></p>', (html) => attribute('href')(html).slice(3)],
  ['a title', '<title>§</title>', text('title')],
  ['a textarea', '<textarea>.<a href=§></textarea>', (html) => textOf(html, 'textarea').slice(9, -1)],
  ['srcdoc', '<p srcdoc="<b>§</b>"></p>', (html) => textOf(attribute('srcdoc')(html), 'b')],
];

const css = (html) => declarationsOf(html.includes('<style') ? textOf(html, 'style') : attribute('style')(html));

/** Places in which the value may change, with something else that must be the same for every value. */
const CONTAINED = [
  ['a comment', '<p><!-- § --></p>'],
  ['a template script', '<script type="text/template"><b>§</b></script><p></p>'],
  ['a pattern', '<script>got(/§/.flags)</script>', script],
  ['a class of a pattern', '<script>got(/[§]/.flags)</script>', script],
  ['a URL', '<p href="§" id="x"></p>'],
  ['an unquoted URL', '<p href=§ id="x"></p>'],
  ['a style sheet', '<style>p { color: §; top: 0 }</style><p></p>', css],
  ['a string in a style sheet', `<style>p { content: '§'; top: 0 }</style><p></p>`, css],
  ['a style attribute', '<p style="color: §; top: 0" id="x"></p>', css],
  ['a URL in a style attribute', '<p style="background: url(§); top: 0" id="x"></p>', css],
];

const awkwardText = fc.string({
  maxLength: 12,
  unit: fc.oneof(
    fc.constantFrom(
      ...'<>&"\'`\\/*${}()[];:=#%-! \n\r\t\0\f\u2028',
      '</script',
      '<!--',
      '-->',
      '&#39;',
      '&quot;',
      'url(',
    ),
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
  ),
});

describe.each(HTML_DIALECTS)('$name', ({ extension, page, spares }) => {
  const survives = (value) => !/[\r\0]/.test(value) && !(spares && /&#?\w+;/.test(value));

  function check(template, holds, values = AWKWARD) {
    const views = viewsOf({ [`page${extension}`]: page(template) }, { reload: false });
    const render = (v) => views.renderSync('page', { v });
    const harmless = render('x');
    const structure = structureOf(harmless);
    const checkOne = (value) => {
      const html = render(value);
      expect(structureOf(html), html).toBe(structure);
      holds(html, value, harmless);
    };
    values.forEach(checkOne);
    fc.assert(fc.property(awkwardText, checkOne), { seed: 5, numRuns: 30 });
  }

  test.each(EXACT)('%s reads back as given', (_, template, read) => {
    check(template, (html, value) => expect(read(html), html).toBe(value), [
      ...AWKWARD,
      '&#39;);got(2)//',
      '#39;',
      'script>',
    ]);
  });

  test.each(AS_TEXT)('%s reads back as given', (_, template, read) => {
    check(template, (html, value) => survives(value) && expect(read(html), html).toBe(value));
  });

  test.each(CONTAINED)('%s contains its value', (_, template, read = structureOf) => {
    check(template, (html, _value, harmless) => expect(read(html), html).toBe(read(harmless)));
  });

  test('data adds no handler or URL among attributes', () => {
    const views = viewsOf({ [`page${extension}`]: page('<option § id="x">a</option>') });
    const names = (v) => structureOf(views.renderSync('page', { v })).match(/option(.*?)\(/)[1];
    expect(names('selected')).toBe('@selected@id');
    for (const value of [...AWKWARD, 'onclick=a', 'a ONclick', 'href=javascript:x', 'a/src=b', 'style=a']) {
      expect(names(value)).toMatch(/^(?:@(?!on|href|src|style)[\w:.-]+)*@id$/);
    }
  });

  test('a URL that runs code is refused', () => {
    const views = viewsOf({ [`page${extension}`]: page('<p href="§"></p>') });
    expect(attribute('href')(views.renderSync('page', { v: ' JavaScript:got(2)' }))).toBe('about:invalid');
  });

  test('auto and original agree on an ordinary page with harmless data', () => {
    const template = page(
      `<title>§</title><style>.§ { color: § }</style><a class="a §" id=§ href="§/§?q=§" onclick="go('§')" style="top: §">§</a>` +
        `<option §></option><h§></h§><script>var a = "§";</script><!-- § -->`,
    );
    for (const v of ['abc', 'x-1.5', 7]) {
      const [auto, original] = ['auto', 'original'].map((escape) =>
        viewsOf({ [`page${extension}`]: template }, { escape }).renderSync('page', { v }),
      );
      expect(auto).toBe(original);
    }
  });
});
