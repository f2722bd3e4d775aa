import type { IncomingMessage, ServerResponse } from 'node:http';

/** What a render calls when it has ended. */
export type Callback = (error: Error | null, html?: string) => void;

/** A function for `app.engine`. */
export type ExpressEngine = (path: string, data: object, callback: Callback) => void;

/** What polyview uses of an Express app. */
export interface ExpressApp {
  locals: object;
  get(setting: string): unknown;
  engine(extension: string, engine: ExpressEngine): unknown;
  render: (name: string, data?: object, callback?: Callback) => void;
}

/** An app with what it has beyond its declared type. */
export interface App extends ExpressApp {
  engines: Record<string, ExpressEngine | undefined>;
  /** The app in which it is mounted. */
  parent?: App;
  handle(request: Request, response: Response, done: unknown): void;
  use(...args: unknown[]): unknown;
}

/** What Express adds to a request. */
export interface Request extends IncomingMessage {
  app: App;
  baseUrl?: string;
  originalUrl?: string;
  next: (error: unknown) => void;
}

/** What Express adds to a response. */
export interface Response extends ServerResponse<Request> {
  locals: unknown;
  render: (...args: unknown[]) => unknown;
  send: (...args: unknown[]) => unknown;
}

/** The value of the setting `views`. */
export type Folders = string | string[];
