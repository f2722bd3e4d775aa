import { type Render, renderer } from './chibiprint/renderer.js';

export type { ChibiprintCommand } from '../dialects/chibiprint/chibiprint.js';
export type { Render };

/** Makes a `render` with commands of its own. */
export function engine(): Render {
  return renderer();
}

/** The `render` that all users of this module share. */
export const render = engine();

export default { render, engine };
