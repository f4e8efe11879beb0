import { isValidFormat } from "numfmt";
import { found, invalidArgument } from "../workbook/errors";

/** One of the API's objects. Its getters, setters and methods have the names that they have in Office.js. */
export class ApiObject {
  constructor(
    /** The class in Microsoft's typings. */
    readonly type: string,
    readonly members: Record<string, unknown>,
    /** Throws if what the object stands for has been deleted. */
    readonly checkAlive?: () => void,
  ) {}

  /** Adds a property that is kept in `state[key]`. */
  stores<T extends object>(name: string, check: Check, state: T, key = name as keyof T): this {
    return this.property(
      name,
      () => state[key],
      (value) => (state[key] = check(value) as T[keyof T]),
    );
  }

  property(name: string, get: () => unknown, set: (value: unknown) => void): this {
    Object.defineProperty(this.members, name, { enumerable: true, get, set });
    return this;
  }
}

export function collection(
  type: string,
  items: () => ApiObject[],
  members: Record<string, unknown> = {},
): ApiObject {
  return new ApiObject(type, {
    ...members,
    get items() {
      return items();
    },
    getItemAt: (index: number) => found(items()[index]),
  });
}

/** Gives back a value as Excel would keep it, or refuses it. */
export type Check<T = unknown> = (value: unknown) => T;

function check<T>(expected: string, holds: (value: unknown) => boolean): Check<T> {
  return (value) => {
    if (!holds(value)) throw invalidArgument(`expected ${expected}, got ${JSON.stringify(value)}`);
    return value as T;
  };
}

export const boolean = check<boolean>("true or false", (value) => typeof value === "boolean");

export const text = (longest: number): Check<string> =>
  check(
    `text of at most ${longest} characters`,
    (value) => typeof value === "string" && value.length <= longest,
  );

export const number = (least: number, most: number): Check<number> =>
  check(
    `a number from ${least} to ${most}`,
    (value) => typeof value === "number" && value >= least && value <= most,
  );

export const whole =
  (least: number, most: number): Check<number> =>
  (value) =>
    number(least, most)(check("a whole number", Number.isInteger)(value));

export const oneOf = (...choices: string[]): Check<string> =>
  check(`one of ${choices.join(", ")}`, (value) => choices.includes(value as string));

export const color: Check<string> = (value) =>
  check<string>("a colour as #RRGGBB", (given) => /^#[\da-f]{6}$/i.test(String(given)))(value).toUpperCase();

export const fontSize = number(1, 409);

const validFormats = new Set<unknown>();
export const numberFormat = check<string>("a number format", (value) => {
  if (!validFormats.has(value) && typeof value === "string" && value.length <= 255 && isValidFormat(value))
    validFormats.add(value);
  return validFormats.has(value);
});

/** The value that all have, or null where they differ. */
export function common<T>(values: T[]): T | null {
  return values.every((value) => value === values[0]) ? values[0] : null;
}
