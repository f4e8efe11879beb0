// What --mapping and --save-mapping ask for.
import { readFileSync, statSync } from "node:fs";
import { InputError } from "../library/input-error";
import { MappingError, parseMapping, printMapping } from "../table/mapping/file";
import type { Mapping } from "../table/mapping/format";
import type { CommandLine } from "./arguments";
import { fileRefusal } from "./file-refusal";
import { filesRead } from "./out";
import { checkTarget, writeTarget } from "./out-file";

/** That of the widest table takes a tenth of this. */
const MOST_BYTES = 2_000_000;

export function readMapping(line: CommandLine): Mapping | undefined {
  const path = line.get("mapping");
  if (path === undefined) return undefined;
  try {
    const stats = statSync(path);
    if (!stats.isFile() || stats.size > MOST_BYTES) throw new MappingError("This is not a mapping's file.");
    return parseMapping(readFileSync(path, "utf8"));
  } catch (error) {
    throw error instanceof MappingError
      ? new InputError(`${path}: ${error.message}`)
      : fileRefusal(path, error);
  }
}

/** Refuses at once what could not be written later. Undefined without --save-mapping. */
export function mappingWriter(line: CommandLine): ((mapping: Mapping) => void) | undefined {
  const path = line.get("save-mapping");
  if (path === undefined) return undefined;
  if (path === line.get("out")) throw new InputError("--out and --save-mapping need a file each.");
  // A mapping may be brought up to date in its own file.
  const target = { path, replace: line.get("replace") !== undefined, inputs: filesRead(line, "mapping") };
  checkTarget(target);
  return (mapping) => writeTarget(target, printMapping(mapping));
}
