import { dirname } from 'node:path';
import { Command } from 'commander';
import { report } from '../io.js';
import { explain, type OliFlags, readSource, withOliFlags, writeResult } from '../oli-io.js';

interface Flags extends OliFlags {
  readonly pretty?: boolean;
  readonly tabs?: boolean;
}

/** `polyview oml` */
export const oml: Command = withOliFlags(new Command('oml'))
  .description("render an OML template, as omljs's command does")
  .option('-p, --pretty', 'indent the HTML; -d and -t imply this')
  .option('-t, --tabs', 'indent with tabs')
  .action(async (words: string[], flags: Flags) => {
    const { renderNative } = await import('../../compat/oml/native.js');
    const { indent, tabs = false, encoding } = flags;
    const source = (await readSource(words, flags)) ?? oml.help({ error: true });
    const options = { indent: indent ?? 2, tabs, pretty: flags.pretty ?? (tabs || indent !== undefined) };
    const folders = ['.', ...(flags.inLine ? [] : words.map(dirname))];
    let html: string;
    try {
      html = renderNative(source.text, options, { name: source.name, folders, encoding });
    } catch (error) {
      return report(explain(error));
    }
    writeResult(html, flags);
  });
