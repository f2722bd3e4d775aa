// V8 encodes text that is not pure ASCII one character at a time, which takes longer than rendering it. Node's `transcode`
// uses vector instructions, and is four times as fast for a page, even with the copy that it needs.

/** Below this length, starting `transcode` costs more than it saves. */
const SHORTEST = 1500;
/** Texts up to this length share one buffer for their copy. */
const LONGEST_SHARED = 256 * 1024;

let node: Partial<typeof import('buffer')> | undefined;
let shared: Buffer | undefined;
let encoder: InstanceType<typeof TextEncoder> | undefined;

/** The UTF-8 of some text, in memory of its own. Half a surrogate pair becomes U+FFFD. */
export function utf8Of(text: string): Uint8Array {
  return (text.length < SHORTEST ? undefined : transcoded(text)) ?? (encoder ??= new TextEncoder()).encode(text);
}

function transcoded(text: string): Uint8Array | undefined {
  node ??= globalThis.process?.getBuiltinModule?.('buffer') ?? {};
  const { Buffer, transcode } = node;
  if (!Buffer || !transcode) return undefined;
  const copy =
    text.length > LONGEST_SHARED
      ? Buffer.allocUnsafeSlow(2 * text.length)
      : (shared ??= Buffer.allocUnsafeSlow(2 * LONGEST_SHARED));
  try {
    const { buffer, byteOffset, length } = transcode(copy.subarray(0, copy.write(text, 'utf16le')), 'utf16le', 'utf8');
    return new Uint8Array(buffer, byteOffset, length);
  } catch {
    // It refuses half a surrogate pair.
    return undefined;
  }
}
