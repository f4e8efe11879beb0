import { Unzip, UnzipInflate, unzipSync } from "fflate";
import { FileError, MAX_UNPACKED_BYTES, MEGABYTE } from "./workbook";

export type Parts = Record<string, Uint8Array>;

export const DAMAGED =
  "The file is damaged or is not an xlsx workbook. Open it in Excel and save it as xlsx.";

/** Deflate expands at most a thousandfold, so one step unpacks to about 8 MB at most. */
const STEP = 8192;

/** The wanted parts of a zip file. Stops as soon as they prove larger than stated or than the limit. */
export function unzip(bytes: Uint8Array, wanted: (name: string) => boolean): Parts {
  try {
    return unpack(bytes, statedSizes(bytes, wanted));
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

function unpack(bytes: Uint8Array, sizes: Map<string, number>): Parts {
  const parts: Parts = {};
  let left = sizes.size;
  const stream = new Unzip((file) => {
    const size = sizes.get(file.name);
    if (size === undefined || file.name in parts) return;
    const part = (parts[file.name] = new Uint8Array(size));
    let filled = 0;
    file.ondata = (error, chunk, last) => {
      if (error) throw error;
      // Throws if the part is larger than stated.
      part.set(chunk, filled);
      filled += chunk.length;
      if (last && filled === size) left--;
    };
    file.start();
  });
  stream.register(UnzipInflate);
  for (let at = 0; at < bytes.length && left > 0; at += STEP) {
    stream.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
  }
  if (left > 0) throw new FileError(DAMAGED);
  return parts;
}
