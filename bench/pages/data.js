const LATIN = 'amber birch cedar delta ember flint grove harbor island juniper kettle lantern meadow'.split(' ');
const WIDE = 'янтарь берёза κέδρος δέλτα 東京の灯台 火打ち石 작은숲 ميناء द्वीप jałowiec чайник 提灯🏮 草原'.split(' ');
const SPECIAL = ['&', '<', '>', '"', "'"];

/** Gives a function that makes phrases, always the same ones. Every fifth holds a character that must be escaped. */
function phrases(words) {
  let made = 0;
  return (length) => {
    made++;
    const parts = Array.from({ length }, (_, index) => words[(made * 7 + index * 5) % words.length]);
    if (made % 5 === 0) parts[length >> 1] += SPECIAL[(made / 5) % SPECIAL.length];
    return parts.join(' ');
  };
}

/** Data as it comes from a database or a request: flat strings, none of them a constant of the program. */
const received = (data) => JSON.parse(JSON.stringify(data));

export function listData({ wide = false } = {}) {
  const phrase = phrases(wide ? WIDE : LATIN);
  const items = Array.from({ length: 25 }, (_, index) => ({
    id: 1001 + index,
    name: phrase(2),
    summary: phrase(14 + (index % 5) * 3),
    price: 5 + index * 2.25,
    sale: index % 3 === 0,
    tags: Array.from({ length: 1 + (index % 3) }, () => phrase(1)),
  }));
  return received({ title: phrase(3), user: { name: phrase(2) }, items });
}

export function siteData() {
  const phrase = phrases(LATIN);
  const menu = LATIN.slice(0, 8).map((word) => ({ url: `/${word}`, label: phrase(1) }));
  const items = Array.from({ length: 40 }, (_, index) => ({
    id: 1001 + index,
    name: phrase(2),
    summary: phrase(12 + (index % 5) * 3) + (index % 8 === 0 ? ' “as new”' : ''),
    price: 5 + index * 2.25,
    sale: index % 3 === 0,
  }));
  return received({ site: 'Harbor Goods', title: phrase(3), user: { name: phrase(2) }, menu, items });
}

export function tableData(length) {
  const phrase = phrases(LATIN);
  const rows = Array.from({ length }, (_, index) => ({
    id: index + 1,
    name: phrase(2),
    city: phrase(1),
    note: phrase(6),
    total: 1 + (index % 400) * 1.5,
  }));
  return received({ rows });
}

export const lineData = () => received({ name: 'Ann Lee' });
