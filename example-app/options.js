/** The options of the views, for all three servers. */
export default {
  root: new URL('views', import.meta.url),
  layout: 'layouts/site',
  globals: {
    site: 'Windowsill',
    menu: [
      { label: 'Plants', href: '/' },
      { label: 'Stock', href: '/stock' },
      { label: 'Ask us', href: '/ask' },
      { label: 'Dialects', href: '/dialects' },
    ],
  },
};
