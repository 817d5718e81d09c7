/**
 * The workbook parser checks no checksum, so it can misread a damaged archive, and its own unpacking can loop
 * for ever on one. So every part is unpacked and checked here, under a cap, and it gets them uncompressed.
 */
import { crc32, inflateRawSync } from 'node:zlib';
import { inputError } from '../../errors.ts';
import { MOST_UNPACKED_MEGABYTES, requireTableLimits } from '../limits.ts';

const [LOCAL, ENTRY, END] = [0x04034b50, 0x02014b50, 0x06054b50];
const STORED = 0;
/** Stands for a number that is in the 64-bit extension. */
const ELSEWHERE = 0xffffffff;

interface Entry {
  name: Buffer;
  method: number;
  checksum: number;
  packed: Buffer;
}

/** Throws a plain error for damage, and one for the planner past a limit. */
export function verifiedArchive(file: string, bytes: Uint8Array): Buffer {
  let room = MOST_UNPACKED_MEGABYTES * 2 ** 20;
  let rows = 0;
  const parts = entriesOf(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)).map(
    (entry): Entry => {
      const part = unpack(entry, room);
      if (!part)
        throw inputError(
          `${file} unpacks to more than ${MOST_UNPACKED_MEGABYTES} MB. Save only the sheets that the study needs, or use CSV.`,
        );
      room -= part.length;
      for (let row = part.indexOf('</row>'); row >= 0; row = part.indexOf('</row>', row + 6)) rows++;
      requireTableLimits(file, rows, 0);
      if (crc32(part) !== entry.checksum) throw new Error('wrong checksum');
      return { ...entry, packed: part };
    },
  );
  return storedArchive(parts);
}

function entriesOf(archive: Buffer): Entry[] {
  const long = (at: number): number => Number(archive.readBigUInt64LE(at));
  const end = archive.lastIndexOf('PK\x05\x06', undefined, 'latin1');
  if (end < 0) throw new Error('no directory');
  let at = archive.readUInt32LE(end + 16);
  if (at === ELSEWHERE) at = long(long(end - 12) + 48);
  const entries: Entry[] = [];
  while (archive.readUInt32LE(at) === ENTRY) {
    const extra = at + 46 + archive.readUInt16LE(at + 28);
    const comment = extra + archive.readUInt16LE(at + 30);
    let extension = extra;
    while (extension < comment && archive.readUInt16LE(extension) !== 1)
      extension += 4 + archive.readUInt16LE(extension + 2);
    const [, size, local] = [24, 20, 42]
      .map((offset) => archive.readUInt32LE(at + offset))
      .map((number) => (number === ELSEWHERE ? long((extension += 8) - 4) : number));
    const name = archive.subarray(at + 46, extra);
    const nameEnd = local + 30 + archive.readUInt16LE(local + 26);
    // A name has no checksum, but it is there twice.
    if (!name.equals(archive.subarray(local + 30, nameEnd))) throw new Error('wrong name');
    const start = nameEnd + archive.readUInt16LE(local + 28);
    entries.push({
      name,
      method: archive.readUInt16LE(at + 10),
      checksum: archive.readUInt32LE(at + 16),
      packed: archive.subarray(start, start + size),
    });
    at = comment + archive.readUInt16LE(at + 32);
  }
  if (entries.length !== archive.readUInt16LE(end + 10) && archive.readUInt16LE(end + 10) !== 0xffff)
    throw new Error('parts are missing');
  return entries;
}

/** Null if it needs more room. The size that an archive declares may be false. */
function unpack({ method, packed }: Entry, room: number): Buffer | null {
  if (method === STORED) return packed.length > room ? null : packed;
  try {
    return inflateRawSync(packed, { maxOutputLength: Math.max(1, room), chunkSize: 2 ** 18 });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') return null;
    throw error;
  }
}

function storedArchive(parts: readonly Entry[]): Buffer {
  const record = (length: number, ...numbers: [offset: number, value: number][]): Buffer => {
    const bytes = Buffer.alloc(length);
    for (const [offset, value] of numbers) bytes.writeUInt32LE(value, offset);
    return bytes;
  };
  const [body, directory]: Buffer[][] = [[], []];
  let offset = 0;
  for (const { name, checksum, packed } of parts) {
    const facts = (at: number): [number, number][] =>
      [checksum, packed.length, packed.length, name.length].map((value, k) => [at + 4 * k, value]);
    body.push(record(30, [0, LOCAL], ...facts(14)), name, packed);
    directory.push(record(46, [0, ENTRY], ...facts(16), [42, offset]), name);
    offset += 30 + name.length + packed.length;
  }
  const listed = Buffer.concat(directory);
  return Buffer.concat([
    ...body,
    listed,
    record(22, [0, END], [8, 0x10001 * parts.length], [12, listed.length], [16, offset]),
  ]);
}
