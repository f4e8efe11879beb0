import { Unzip, UnzipInflate, unzipSync } from "fflate";
import { FileError, MAX_UNPACKED_BYTES, MEGABYTE } from "./workbook";

export type Parts = Record<string, Uint8Array>;

export const DAMAGED =
  "The file is damaged or is not an xlsx workbook. Open it in Excel and save it as xlsx.";

/** Deflate expands at most a thousandfold, so one step unpacks to about 8 MB at most. */
const STEP = 8192;

type Enough = (piece: Uint8Array) => boolean;

/**
 * The wanted parts of a zip file. Stops as soon as they prove larger than stated or than the limit.
 * `enough` sees each piece as it is unpacked, and can end its part there.
 */
export function unzip(bytes: Uint8Array, wanted: (name: string) => boolean, enough?: Enough): Parts {
  try {
    return unpack(bytes, statedSizes(bytes, wanted), enough);
  } catch (error) {
    throw error instanceof FileError ? error : new FileError(DAMAGED, { cause: error });
  }
}

function statedSizes(bytes: Uint8Array, wanted: (name: string) => boolean): Map<string, number> {
  const sizes = new Map<string, number>();
  let total = 0;
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (wanted(name)) sizes.set(name, originalSize);
      total += sizes.get(name) ?? 0;
      return false;
    },
  });
  if (total <= MAX_UNPACKED_BYTES) return sizes;
  throw new FileError(
    `The sheet unpacks to more than ${MAX_UNPACKED_BYTES / MEGABYTE} MB. ` +
      `Save just the table of times in a file of its own.`,
  );
}

function unpack(bytes: Uint8Array, sizes: Map<string, number>, enough?: Enough): Parts {
  const parts: Parts = {};
  const unfinished = new Set(sizes.keys());
  const stream = new Unzip((file) => {
    if (!unfinished.has(file.name)) return;
    const part = new Uint8Array(sizes.get(file.name)!);
    let filled = 0;
    let ended = false;
    file.ondata = (error, piece, last) => {
      if (error) throw error;
      if (ended) return;
      // Throws if the part is larger than stated.
      part.set(piece, filled);
      filled += piece.length;
      ended = last ? filled === part.length : Boolean(enough?.(piece));
      if (ended && unfinished.delete(file.name)) parts[file.name] = part.subarray(0, filled);
    };
    // A part that has ended is not unpacked any further.
    stream.register(
      class extends UnzipInflate {
        push(data: Uint8Array, final: boolean): void {
          if (!ended) super.push(data, final);
        }
      },
    );
    file.start();
  });
  for (let at = 0; at < bytes.length && unfinished.size > 0; at += STEP) {
    stream.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
  }
  if (unfinished.size > 0) throw new FileError(DAMAGED);
  return parts;
}
