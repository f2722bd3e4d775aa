import { option, type OptionTable, readOptions } from '../../common/options.js';
import { type Data, isObject, isPlain } from '../../common/values.js';
import { combine } from './data.js';
import type { ViewData } from './declared.js';

/** Options for one render. They never come from the data. */
export interface RenderOptions {
  /** The layout's name, or `false` for none. Beats the view's own choice and the default. */
  layout?: string | false | undefined;
  /** Data that lies between the globals and the call's own, such as a framework's locals. */
  locals?: object | undefined;
  /** For `renderString`, the source's dialect. For a name without an extension, the dialect that is tried first. */
  dialect?: string | undefined;
  /** The id of the one element to render, without a layout. `list#rows` as a name says the same. */
  fragment?: string | undefined;
  /** For the adapters and `renderPage`: sends what is ready while the rest of the page is still waiting. */
  stream?: boolean | undefined;
}

/** The option `layout`, wherever it is taken. */
export const LAYOUT_OPTION = option.of<string | false | undefined>(
  undefined,
  "a view's name or false",
  (value) => value === false || typeof value === 'string',
);

const RENDER_OPTIONS: OptionTable<RenderOptions> = {
  layout: LAYOUT_OPTION,
  locals: option.record(undefined),
  dialect: option.string(undefined),
  fragment: option.of<string | undefined>(undefined, 'an id', (value) => typeof value === 'string' && value !== ''),
  stream: option.boolean(undefined),
};

const DEFAULTS = readOptions('a render', RENDER_OPTIONS);

/** A string, because Express 4 drops symbol keys when it copies the data. */
const CARRIER_KEY = '__polyviewOptions';

/** No JSON or query string can make an instance of this class. */
class Carrier {
  constructor(
    readonly data: unknown,
    readonly options: RenderOptions,
  ) {}
}

interface Request {
  readonly data: unknown;
  readonly options: RenderOptions;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it must pass for the data of any view
type Unchecked = any;

/** Where views are declared, the copy passes for the data. */
type Carrying<Given> = [keyof ViewData] extends [never] ? object : [Given] extends [object] ? Given : object;

/** A copy of the data that carries render options, for calls with no argument for them, such as `res.render`. */
export function withOptions(data: unknown, options: RenderOptions & { fragment: string }): Carrying<Unchecked>;
/** The same for a whole page. */
export function withOptions<Given>(data: Given, options: RenderOptions): Carrying<Given>;
export function withOptions(data: unknown, options: RenderOptions): object {
  const request = readRequest(data, options);
  return { ...(isPlain(request.data) && request.data), [CARRIER_KEY]: new Carrier(request.data, request.options) };
}

/** The data and the checked options of a render, with whatever `withOptions` carried. The argument's options win. */
export function readRequest(data: unknown, given: RenderOptions | undefined): Request {
  const options = given === undefined || given === null ? DEFAULTS : readOptions('a render', RENDER_OPTIONS, given);
  const carrier = isObject(data) && CARRIER_KEY in data ? data[CARRIER_KEY] : undefined;
  return carrier instanceof Carrier ? unpack(carrier, data as Data, options) : { data, options };
}

function unpack(carrier: Carrier, data: Data, options: RenderOptions): Request {
  // The framework may have mixed its locals into the copy.
  const rest: Data = { ...data };
  delete rest[CARRIER_KEY];
  const isCopy = carrier.data === undefined || isPlain(carrier.data);
  const locals = [options.locals, carrier.options.locals, !isCopy && Object.keys(rest).length > 0 && rest];
  return {
    data: isCopy ? rest : carrier.data,
    options: {
      layout: options.layout ?? carrier.options.layout,
      dialect: options.dialect ?? carrier.options.dialect,
      fragment: options.fragment ?? carrier.options.fragment,
      stream: options.stream ?? carrier.options.stream,
      locals: locals.filter(isObject).reduce<Data | undefined>(combine, undefined),
    },
  };
}
