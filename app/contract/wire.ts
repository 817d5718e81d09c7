/** How messages cross the browser host's socket: MessagePack, since JSON has no typed arrays, NaN or Infinity. */
import { decode, encode, ExtensionCodec } from '@msgpack/msgpack';

export const MOST_MESSAGE_MEGABYTES = 256;

const extensionCodec = new ExtensionCodec();
[Float64Array, Int32Array].forEach((TypedArray, type) => {
  extensionCodec.register({
    type,
    encode: (value) =>
      value instanceof TypedArray ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength) : null,
    // Copied, because the bytes may not be aligned where they lie.
    decode: (bytes) => new TypedArray(new Uint8Array(bytes).buffer),
  });
});

export function toWire(message: unknown): Uint8Array<ArrayBuffer> {
  return encode(message, { extensionCodec, ignoreUndefined: true });
}

export function fromWire(bytes: ArrayBuffer | Uint8Array): unknown {
  return decode(new Uint8Array(bytes), { extensionCodec });
}
