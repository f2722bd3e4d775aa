const xhtml = (id: string, url: string): string => `<!DOCTYPE html PUBLIC "-//${id}//EN" "http://www.${url}.dtd">`;

/** What `doctype ALIAS` prints. */
export const DOCTYPES: ReadonlyMap<string, string> = new Map([
  ['html', '<!DOCTYPE html>'],
  ['xml', '<?xml version="1.0" encoding="utf-8" ?>'],
  ['transitional', xhtml('W3C//DTD XHTML 1.0 Transitional', 'w3.org/TR/xhtml1/DTD/xhtml1-transitional')],
  ['strict', xhtml('W3C//DTD XHTML 1.0 Strict', 'w3.org/TR/xhtml1/DTD/xhtml1-strict')],
  ['frameset', xhtml('W3C//DTD XHTML 1.0 Frameset', 'w3.org/TR/xhtml1/DTD/xhtml1-frameset')],
  ['1.1', xhtml('W3C//DTD XHTML 1.1', 'w3.org/TR/xhtml11/DTD/xhtml11')],
  ['basic', xhtml('W3C//DTD XHTML Basic 1.1', 'w3.org/TR/xhtml-basic/xhtml-basic11')],
  ['mobile', xhtml('WAPFORUM//DTD XHTML Mobile 1.2', 'openmobilealliance.org/tech/DTD/xhtml-mobile12')],
]);
