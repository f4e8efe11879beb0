/** Begins the last line of every sheet that Flowshop writes. The format's number follows. */
export const STAMP = "Made by Flowshop, sheet format ";

export function isStamp(value: unknown): boolean {
  return typeof value === "string" && value.startsWith(STAMP);
}
