/** Input that the command cannot take: it prints the lines and exits with 2. */
export class Refusal extends Error {
  readonly lines: string[];

  constructor(...lines: string[]) {
    super(lines.join("\n"));
    this.lines = lines;
  }
}

/** The system's reason, in words, for failing to read or write a file. */
export function fileRefusal(path: string, error: unknown): Refusal {
  const { code = "", message } = error as NodeJS.ErrnoException;
  const reasons: Record<string, string> = {
    ENOENT: "there is no such file",
    EISDIR: "it is a folder, not a file",
    ENOTDIR: "it is not a folder",
    EACCES: "permission is denied",
    EBUSY: "another program has it open",
  };
  return new Refusal(`Cannot use ${path}: ${reasons[code] ?? message}.`);
}
