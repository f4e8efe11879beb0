// A zip file is entered through its directory, so that a part which is not asked for is never looked at. fflate's
// own readers either unpack a part whole, however large it proves, or pass through every part before it.
import CRC32 from "crc-32";
import { Inflate } from "fflate";
import { FileError, MAX_UNPACKED_BYTES, MEGABYTE } from "./workbook";

/** Sees each piece of a part as it is unpacked, and can end the part there. */
type Enough = (piece: Uint8Array) => boolean;

export interface Zip {
  /** In lower case, as programs differ in the case of one part's name. */
  names: string[];
  /** Undefined if there is no such part. Stops as soon as it proves larger than stated or than the limit. */
  unpack(name: string, enough?: Enough): Uint8Array | undefined;
}

interface Entry {
  encrypted: boolean;
  method: number;
  checksum: number;
  size: number;
  packedSize: number;
  header: number;
}

/** Deflate expands at most a thousandfold, so one step unpacks to about 8 MB at most. */
const STEP = 8192;
/** Only a whole part can be held against its checksum, so one of this size is never ended early. */
const SMALL_PART = 2 * MEGABYTE;
const [STORED, DEFLATED] = [0, 8];
const [ENTRY, END, END_64] = [0x02014b50, 0x06054b50, 0x07064b50];
/** Stands for a number that is given in 64 bits elsewhere. */
const ELSEWHERE = 0xffffffff;

export function damaged(cause: string, error?: unknown): FileError {
  return new FileError(`The file is damaged: ${cause}. Open it in Excel and save it again.`, {
    cause: error,
  });
}

export function openZip(bytes: Uint8Array): Zip {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let entries: Map<string, Entry>;
  try {
    entries = directoryOf(bytes, view);
  } catch (cause) {
    throw new FileError("The file is damaged: its end is missing. Copy or download it again.", { cause });
  }
  return {
    names: [...entries.keys()],
    unpack(name, enough) {
      const entry = entries.get(name.toLowerCase());
      if (!entry) return undefined;
      checkEntry(entry);
      let part: Uint8Array;
      try {
        const { header } = entry;
        const start = header + 30 + view.getUint16(header + 26, true) + view.getUint16(header + 28, true);
        const packed = bytes.subarray(start, start + entry.packedSize);
        part =
          entry.method === STORED
            ? packed
            : inflate(packed, entry.size, entry.size > SMALL_PART ? enough : undefined);
      } catch (error) {
        throw damaged(`its part ${name} cannot be unpacked`, error);
      }
      const endedEarly = entry.method === DEFLATED && part.length < entry.size;
      if (!endedEarly && CRC32.buf(part) !== entry.checksum)
        throw new FileError(
          `The file is damaged: its part ${name} fails its checksum. Copy or download it again.`,
        );
      return part;
    },
  };
}

/** The offsets are those of PKWARE's APPNOTE, section 4.3. Throws if it reads past either end of the file. */
function directoryOf(bytes: Uint8Array, view: DataView): Map<string, Entry> {
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  let end = bytes.length - 22;
  while (long(end) !== END) end--;
  // No file within the limit on size needs the upper half of a 64-bit offset.
  let at = long(end - 20) === END_64 ? long(long(end - 12) + 48) : long(end + 16);

  const entries = new Map<string, Entry>();
  for (; long(at) === ENTRY; at += 46 + short(at + 28) + short(at + 30) + short(at + 32)) {
    let extra = at + 46 + short(at + 28);
    const name = new TextDecoder().decode(bytes.subarray(at + 46, extra));
    const [size, packedSize, header] = [24, 20, 42].map((field, i, fields) => {
      if (long(at + field) !== ELSEWHERE) return long(at + field);
      while (short(extra) !== 1) extra += 4 + short(extra + 2);
      const before = fields.slice(0, i).filter((other) => long(at + other) === ELSEWHERE).length;
      return long(extra + 4 + 8 * before) + 2 ** 32 * long(extra + 8 + 8 * before);
    });
    const entry = {
      encrypted: short(at + 8) % 2 === 1,
      method: short(at + 10),
      checksum: view.getInt32(at + 16, true),
      size,
      packedSize,
      header,
    };
    entries.set(name.replaceAll("\\", "/").replace(/^\//, "").toLowerCase(), entry);
  }
  if (entries.size === 0) throw new Error("No directory.");
  return entries;
}

function checkEntry({ encrypted, method, size }: Entry): void {
  if (encrypted) throw new FileError("The file has a password. Save it as xlsx without one.");
  if (method !== STORED && method !== DEFLATED) {
    throw new FileError("The file is packed in a way that Excel does not use. Save it again as xlsx.");
  }
  if (size <= MAX_UNPACKED_BYTES) return;
  throw new FileError(
    `The sheet unpacks to more than ${MAX_UNPACKED_BYTES / MEGABYTE} MB. ` +
      `Save just the table of times in a file of its own.`,
  );
}

function inflate(packed: Uint8Array, size: number, enough?: Enough): Uint8Array {
  const part = new Uint8Array(size);
  let filled = 0;
  let ended = false;
  const stream = new Inflate((piece) => {
    // Throws if the part is larger than stated.
    part.set(piece, filled);
    filled += piece.length;
    ended = Boolean(enough?.(piece));
  });
  for (let at = 0; at < packed.length && !ended; at += STEP) {
    stream.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
  }
  if (!ended && filled < size) throw new Error("Smaller than stated.");
  return part.subarray(0, filled);
}
