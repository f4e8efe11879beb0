import { readBenchmark } from "./benchmark-text";
import { decode } from "./decode";
import { type Splitter, splitterOf } from "./text";
import { plainLines } from "./text-extent";
import { FileError, fileSheet, type Workbook } from "./workbook";

/** Reads csv, tsv or txt, and says what is wrong with any other file. */
export function readTextFile(bytes: Uint8Array, fileName: string, encoding?: string): Workbook {
  if (startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0])) {
    throw new FileError(
      new TextDecoder("utf-16le").decode(bytes).includes("EncryptedPackage")
        ? "The workbook has a password or a sensitivity label that encrypts it. Save it as xlsx without."
        : "This is an old xls file. Save it as xlsx.",
    );
  }

  const { text: decoded, notes } = decode(bytes, encoding);
  const text = plainLines(decoded);
  if (text.trim() === "") throw new FileError("The file is empty.");
  if (text.includes("\0")) {
    const line = text.slice(0, text.indexOf("\0")).split("\n").length;
    throw new FileError(
      `Line ${line} holds a zero byte, so the file is damaged or is not text. Save the table as csv or xlsx.`,
    );
  }
  if (/^\s*(%PDF|<\?xml|<!doctype|<html|<table)/i.test(text.slice(0, 100))) {
    throw new FileError("This is not a csv, tsv, txt or xlsx file. Save the table as one of these.");
  }
  const name = fileName.replace(/^.*[\\/]/, "").replace(/\.[^.]*$/, "");
  let split: Splitter | undefined;
  const sheet = fileSheet(name, (maxRows) => {
    const cells = (split ??= splitterOf(text))(maxRows);
    return {
      grid: { cells, origin: { row: 0, column: 0 }, untyped: true, notes },
      whole: cells.length !== maxRows,
    };
  });
  return { sheets: readBenchmark(text, name) ?? [sheet], active: 0 };
}

/** An xlsx file is a zip file. The content decides, since exports often carry the wrong ending. */
export function isZip(bytes: Uint8Array): boolean {
  return startsWith(bytes, [0x50, 0x4b, 3, 4]);
}

function startsWith(bytes: Uint8Array, signature: number[]): boolean {
  return signature.every((byte, i) => bytes[i] === byte);
}
