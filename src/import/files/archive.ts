import { inflateRawSync } from 'node:zlib';
import { inputError } from '../../errors.ts';
import { MOST_UNPACKED_MEGABYTES, requireTableLimits } from '../limits.ts';

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06');
const DIRECTORY_ENTRY = 0x02014b50;
const DEFLATED = 8;

/**
 * Refuses a workbook that is too large once unpacked, before the parser spends minutes and gigabytes on it.
 * The sizes that an archive declares may be false, so its parts are really unpacked, under a cap.
 * Damage is left for the parser to report.
 */
export function requireArchiveLimits(file: string, bytes: Uint8Array): void {
  const archive = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const end = archive.lastIndexOf(END_OF_DIRECTORY);
  if (archive[0] !== 0x50 || end < 0 || end + 20 > archive.length) return;
  let room = MOST_UNPACKED_MEGABYTES * 2 ** 20;
  let rows = 0;
  let at = archive.readUInt32LE(end + 16);
  while (at + 46 <= archive.length && archive.readUInt32LE(at) === DIRECTORY_ENTRY) {
    const header = archive.readUInt32LE(at + 42);
    if (archive.readUInt16LE(at + 10) === DEFLATED && header + 30 <= archive.length) {
      const start = header + 30 + archive.readUInt16LE(header + 26) + archive.readUInt16LE(header + 28);
      const declared = archive.readUInt32LE(at + 24);
      const part = declared > room && declared !== 0xffffffff ? null : unpack(archive.subarray(start), room);
      if (!part) {
        throw inputError(
          `${file} unpacks to more than ${MOST_UNPACKED_MEGABYTES} MB. Save only the sheets that the study needs, or use CSV.`,
        );
      }
      room -= part.length;
      for (let row = part.indexOf('</row>'); row >= 0; row = part.indexOf('</row>', row + 6)) rows++;
      requireTableLimits(file, rows, 0);
    }
    at += 46 + archive.readUInt16LE(at + 28) + archive.readUInt16LE(at + 30) + archive.readUInt16LE(at + 32);
  }
}

/** Null if it needs more room. */
function unpack(packed: Buffer, room: number): Buffer | null {
  try {
    return inflateRawSync(packed, { maxOutputLength: Math.max(1, room), chunkSize: 2 ** 18 });
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE' ? null : Buffer.alloc(0);
  }
}
