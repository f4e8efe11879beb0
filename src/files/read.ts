import { isZip, readTextFile } from "./text-file";
import { checkFileSize, type Workbook } from "./workbook";
import { readXlsx } from "./xlsx";

/** Reads csv, tsv, txt or xlsx. */
export function readWorkbook(bytes: Uint8Array, fileName: string, encoding?: string): Workbook {
  checkFileSize(bytes.length);
  return isZip(bytes) ? readXlsx(bytes) : readTextFile(bytes, fileName, encoding);
}
