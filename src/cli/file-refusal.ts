import { InputError } from "../library/input-error";

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder, not a file",
  ENOTDIR: "it is not a folder",
  EACCES: "permission is denied",
  EBUSY: "another program has it open",
  ENOSPC: "the disk is full",
  EDQUOT: "your share of the disk is full",
  EFBIG: "the file would be larger than the system allows",
  EROFS: "the disk can only be read",
  EPIPE: "the program that was reading it has stopped",
};

/** The system's reason, in words, for failing to read or write. */
export function reasonOf(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return REASONS[code] ?? message;
}

export function fileRefusal(path: string, error: unknown): InputError {
  return new InputError(`Cannot use ${path}: ${reasonOf(error)}.`);
}
