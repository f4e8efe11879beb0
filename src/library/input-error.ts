/** Input that cannot be taken. Each line of the message says what to do. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(
    message: string,
    readonly cells: string[] = [],
  ) {
    super(message);
  }
}
