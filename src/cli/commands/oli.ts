import { createInterface } from 'node:readline';
import { Command, Option } from 'commander';
import { report, writeText } from '../io.js';
import { explain, type OliFlags, readSource, withOliFlags, writeResult } from '../oli-io.js';

interface Flags extends OliFlags {
  readonly ast?: boolean;
  readonly tokens?: boolean;
  readonly repl?: boolean;
}

const EXAMPLES = `Each line is a document of its own. Try these:
  port: 8080
  sizes: - small, large
  server: tls: yes
  link(href: '/'): Home
  [ {host = 'example.com'}, {url: "https://*{host}/"} ]
`;

/** `polyview oli` */
export const oli = withOliFlags(new Command('oli'))
  .description("print an Oli document as JSON, as oli.js's command does")
  .option('-p, --parse', 'print the value (the default)')
  .addOption(new Option('-a, --ast', 'print the syntax tree').conflicts('tokens'))
  .option('-t, --tokens', 'print the tokens')
  .option('-r, --repl', 'read and print line by line (the default without a source)')
  .action(async (words: string[], flags: Flags) => {
    const api = await import('../../compat/oli.js');
    const read = flags.ast ? api.ast : flags.tokens ? api.tokens : api.parse;
    const toJson = (text: string): string => JSON.stringify(read(text), null, flags.indent ?? 2);

    const source = flags.repl ? undefined : await readSource(words, flags);
    if (!source) return repl(toJson);
    let json: string;
    try {
      json = toJson(source.text);
    } catch (error) {
      return report(explain(error, source.name));
    }
    writeResult(json === 'null' ? '' : json, flags);
  });

/** A bad line is shown, and is no failure of the command. */
function repl(toJson: (text: string) => string): void {
  const lines = createInterface({ input: process.stdin, output: process.stdout, prompt: 'oli> ' });
  const answer = (line: string): void => {
    try {
      if (line !== '') writeText(line === 'examples' ? EXAMPLES : `${toJson(line)}\n`);
    } catch (error) {
      process.stderr.write(`${explain(error, '(line)')}\n`);
    }
  };
  lines.on('line', (line) => {
    if (line.trim() === 'exit') return lines.removeAllListeners('line').close();
    answer(line.trim());
    lines.prompt();
  });
  // A pipe that stays open would keep the process alive.
  lines.on('close', () => process.stdin.destroy());
  writeText('The Oli REPL. Type "examples" for some code, and "exit" to leave.\n');
  lines.prompt();
}
