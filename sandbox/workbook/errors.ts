/** A refusal, under the code that Excel gives it (Excel.ErrorCodes). */
export class ExcelError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export function invalidArgument(detail: string): ExcelError {
  return new ExcelError(
    "InvalidArgument",
    `The argument is invalid or missing or has an incorrect format: ${detail}.`,
  );
}

export function alreadyExists(): ExcelError {
  return new ExcelError("ItemAlreadyExists", "A resource with the same name or identifier already exists.");
}

export function found<T>(item: T | null | undefined): T {
  if (item == null) throw new ExcelError("ItemNotFound", "The requested resource doesn't exist.");
  return item;
}
