// The programs in docs/nestjs.md are run by docs.test.js.

import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { expressViews } from 'polyview/express';
import { expect, onTestFinished, test } from 'vitest';
import { failureOf } from '../support.js';

test('a Nest app in place of its Express app is an error that says what to pass', async () => {
  class Root {}
  Module({})(Root);
  const app = await NestFactory.create(Root, { logger: false, abortOnError: false });
  onTestFinished(() => app.close());
  expect((await failureOf(() => expressViews(app))).message).toMatch(/pass app\.getHttpAdapter\(\)\.getInstance\(\)$/);
});
