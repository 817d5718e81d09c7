/** JSON inside gzip, whose checksum finds damage. Long lists of numbers are packed as base64, little-endian. */

const PIECE = 3 * 8192;
/** The longest text that JavaScript can hold is a little over this. */
export const MOST_PROJECT_MEGABYTES = 500;

function toBase64({ buffer, byteOffset, byteLength }: ArrayBufferView): string {
  const bytes = new Uint8Array(buffer, byteOffset, byteLength);
  const pieces: string[] = [];
  for (let at = 0; at < bytes.length; at += PIECE)
    pieces.push(btoa(String.fromCharCode.apply(null, bytes.subarray(at, at + PIECE) as unknown as number[])));
  return pieces.join('');
}

function fromBase64(text: string): ArrayBuffer {
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let k = 0; k < bytes.length; k++) bytes[k] = characters.charCodeAt(k);
  return bytes.buffer;
}

export function toJson(value: unknown): string {
  return JSON.stringify(value, (_key, item: unknown) =>
    item instanceof Int32Array
      ? { int32: toBase64(item) }
      : item instanceof Float64Array
        ? { float64: toBase64(item) }
        : item,
  );
}

/** In place, which is far quicker than a reviver. */
export function unpackLists(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const record = value as Record<string, unknown>;
  if (typeof record.int32 === 'string') return new Int32Array(fromBase64(record.int32));
  if (typeof record.float64 === 'string') return new Float64Array(fromBase64(record.float64));
  if (Array.isArray(value)) value.forEach((item, k) => (value[k] = unpackLists(item)));
  else for (const key of Object.keys(record)) record[key] = unpackLists(record[key]);
  return value;
}

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

export async function compress(text: Blob): Promise<Uint8Array> {
  return new Uint8Array(
    await new Response(text.stream().pipeThrough(new CompressionStream('gzip'))).arrayBuffer(),
  );
}

/** Null if the text is past the limit. Throws if the bytes are damaged. */
export async function decompress(bytes: Uint8Array): Promise<string | null> {
  const reader = new Blob([new Uint8Array(bytes)])
    .stream()
    .pipeThrough<Uint8Array>(new DecompressionStream('gzip'))
    .getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for (let size = 0; ;) {
    const { done, value } = await reader.read();
    if (done) return new Blob(chunks).text();
    if ((size += value.length) > MOST_PROJECT_MEGABYTES * 2 ** 20) return reader.cancel().then(() => null);
    chunks.push(value as Uint8Array<ArrayBuffer>);
  }
}
