// A file that the command writes: never the input, another file only when told, and never half of one.
import { randomUUID } from "node:crypto";
import {
  accessSync,
  constants,
  fstatSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type BigIntStats,
} from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "../library/input-error";
import { fileRefusal } from "./file-refusal";

export interface Target {
  path: string;
  replace: boolean;
  /** The files that are read. `-` is standard input. */
  inputs: string[];
}

/** Asked before the search, so that nobody waits for a plan that cannot be written. */
export function checkTarget({ path, replace, inputs }: Target): void {
  const present = statOf(path);
  // By identity, since a link or another spelling is the same file.
  const isPresent = (other?: BigIntStats): boolean =>
    other?.dev === present?.dev && other?.ino === present?.ino;
  if (
    present &&
    inputs.some((input) => isPresent(input === "-" ? fstatSync(0, { bigint: true }) : statOf(input)))
  )
    throw new InputError(`${path} is a file that the plan is read from. Give another name.`);
  if (present && !present.isFile()) throw new InputError(`Cannot use ${path}: it is not a file.`);
  if (present && !replace)
    throw new InputError(`${path} exists. Add --replace to write over it, or give another name.`);
  if (!statOf(dirname(path))?.isDirectory())
    throw new InputError(`Cannot use ${path}: there is no folder ${dirname(path)}.`);
  try {
    accessSync(present ? path : dirname(path), constants.W_OK);
  } catch (error) {
    throw fileRefusal(path, error);
  }
}

/** Writes beside the target and then renames, which either happens whole or not at all. */
export function writeTarget(target: Target, content: string | Uint8Array): void {
  // A file may have appeared during the search.
  checkTarget(target);
  const present = statOf(target.path);
  const path = present ? realpathSync(target.path) : target.path;
  const draft = join(dirname(path), `.flowshop-${randomUUID()}.tmp`);
  try {
    writeFileSync(draft, content, { flag: "wx", flush: true, mode: present && Number(present.mode) });
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw fileRefusal(target.path, error);
  }
}

function statOf(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}
