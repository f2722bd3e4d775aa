import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { beforeAll, onTestFinished } from 'vitest';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome'];

function findChromium() {
  const folders = process.env.PATH.split(delimiter);
  const paths = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  const path = process.env.CHROMIUM ?? paths.find(existsSync);
  if (!path) throw new Error(`install one of ${COMMANDS.join(', ')}, or set CHROMIUM to a browser's path`);
  return path;
}

/** Runs a browser for the tests of a file. The result opens a tab, whose `problems` are its dialogs and errors. */
export function useChromium() {
  let browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic'] });
    return () => browser.close();
  });

  return async function open(url) {
    const tab = await browser.newPage();
    onTestFinished(() => tab.close());
    const problems = [];
    tab.on('pageerror', (error) => problems.push(error.message));
    tab.on('dialog', (dialog) => (problems.push(dialog.message()), dialog.dismiss()));
    return { tab, problems, response: await tab.goto(url) };
  };
}
