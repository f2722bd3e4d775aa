// `polyview/runtime`: all that precompiled views need. It holds no compiler, no `node:` module and no `eval`.

export { builtViews } from './abi/built.js';
export { type ErrorCode, TemplateError } from '../common/errors.js';
export { json, type JsonText, safe, type SafeString } from './output/safe.js';
export { type RenderOptions, withOptions } from './render/options.js';
export type { Warning, WarningCode } from '../common/warnings.js';
export type { DataOf, RenderArguments, SharedData, ViewData, ViewName } from './render/declared.js';
export type { Page } from './render/page.js';
export type { RuntimeOptions, Views } from './render/views.js';
