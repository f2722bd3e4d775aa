#!/usr/bin/env node
import { createRequire } from 'node:module';
import { Command } from 'commander';
import { build } from './commands/build.js';
import { check } from './commands/check.js';
import { chibiprint } from './commands/chibiprint.js';
import { chinstrap } from './commands/chinstrap.js';
import { compile } from './commands/compile.js';
import { dottojs } from './commands/dottojs.js';
import { oli } from './commands/oli.js';
import { oml } from './commands/oml.js';
import { render } from './commands/render.js';
import { report } from './io.js';

const { version, description } = createRequire(import.meta.url)('polyview/package.json') as Record<string, string>;

// Each command loads the compiler in its action, so that `--help` and a wrong flag answer at once.
// Positional, since some commands have a `-v` or a `--version` of their own.
const program = new Command('polyview').description(description!).version(version!).enablePositionalOptions();
for (const command of [render, compile, check, build]) program.addCommand(command);
for (const original of [chibiprint, chinstrap, dottojs, oli, oml]) program.addCommand(original.version(version!));

// A reader such as `head` may stop early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => error.code === 'EPIPE' || report(error));
program.parseAsync().catch(report);
