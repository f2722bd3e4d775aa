const ELEMENT = /<(\w+)((?: [\w:-]+="[^"]*")*)>(.*?)<\/\1>/giy;

/**
 * Some HTML as a list of `{ tag, attributes, children }`, with nothing decoded. Unless it is all elements whose
 * attributes are in double quotes, the list holds just the HTML as text.
 */
export function treeOf(html) {
  const matches = [...html.matchAll(ELEMENT)];
  if (matches.map(([whole]) => whole).join('') !== html) return [html];
  return matches.map(([, tag, attributes, content]) => ({
    tag,
    attributes: [...attributes.matchAll(/ ([\w:-]+)="([^"]*)"/g)].map(([, name, value]) => [name, value]),
    children: treeOf(content),
  }));
}
