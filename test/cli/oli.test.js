import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ast, tokens } from 'polyview/oli';
import { expect, onTestFinished, test } from 'vitest';
import { folderOf } from '../support.js';
import { polyview } from './support.js';

const FILES = {
  'port.oli': 'port: 80\n',
  'wide.oli': Buffer.from('\ufeffname: é', 'utf16le'),
  'empty.oli': '# nothing',
  'bad.oli': 'a: 1\nb: ]',
};

const run = (args, input, folder = folderOf(FILES)) => polyview(folder, ['oli', ...args], input);

test.each([
  [['port.oli'], '{\n  "port": 80\n}\n'],
  [['-p', '-d', '0', 'port.oli', 'wide.oli'], '{"port":80,"name":"é"}\n'],
  [['--ast', 'port.oli'], `${JSON.stringify(ast(FILES['port.oli']), null, 2)}\n`],
  [['--tokens', '--indent', '1', 'port.oli'], `${JSON.stringify(tokens(FILES['port.oli']), null, 1)}\n`],
  [['--in-line', 'tag:', '<b>', '-d0'], '{"tag":"<b>"}\n'],
  [['-s'], 'false\n', 'no'],
  [['empty.oli'], ''],
  [['-V'], expect.stringMatching(/^\d+\.\d+\.\d+\n$/)],
])('%j', (args, stdout, input) => expect(run(args, input)).toEqual({ status: 0, stdout, stderr: '' }));

test('-o writes a file, with no line break added', () => {
  const folder = folderOf(FILES);
  expect(run(['port.oli', '-o', 'port.json'], '', folder).stdout).toBe('');
  expect(readFileSync(join(folder, 'port.json'), 'utf8')).toBe('{\n  "port": 80\n}');
});

test.each([
  [['bad.oli'], /^SyntaxError: .*\n {4}at bad\.oli:2:4\n[^]*> 2 \| b: \]/],
  [['-i', 'a: *b'], /^ReferenceError: b is not defined\n {4}at \(command line\):1:4\n/],
  [['gone.oli'], /^cannot read "gone\.oli"/],
  [['port.oli', '-d', 'wide'], /whole number/],
])('a failure: %j', (args, message) => {
  expect(run(args)).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
});

test('without arguments a REPL reads each line alone, goes on after a bad one, and stops at "exit"', () => {
  const { status, stdout, stderr } = run([], '&a: yes\n\n*a\n7\nexit\n8\n');
  expect(status).toBe(0);
  expect(stdout.split('oli> ').slice(1)).toEqual(['{\n  "a": true\n}\n', '', '', '7\n', '']);
  expect(stderr).toMatch(/^ReferenceError: a is not defined\n/);
});

test("the REPL's examples all work in it", () => {
  const examples = run(['-r'], 'examples').stdout.match(/(?<=^ {2}).*/gm);
  const { stdout, stderr } = run(['--repl', '-d', '0'], examples.join('\n'));
  expect(stderr).toBe('');
  expect(stdout.match(/oli> [[{]/g)).toHaveLength(examples.length);
});

test('"exit" ends the REPL while its input is still open', async () => {
  const repl = spawn(process.execPath, [join(import.meta.dirname, '../../dist/src/cli/bin.js'), 'oli']);
  onTestFinished(() => repl.kill());
  repl.stdin.write('exit\n');
  expect(await once(repl, 'exit')).toEqual([0, null]);
});
