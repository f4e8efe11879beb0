import { getTokens } from "@ironcalc/wasm";
import type { Value } from "./cell";

/** A call of an add-in's function, within a formula. */
export interface Call {
  name: string;
  /** As written; "" where left out. */
  arguments: string[];
  start: number;
  end: number;
}

export interface Argument {
  /** Of a whole column, only the used rows. */
  cells: Value[][];
  /** With the empty ones below those. */
  rows?: number;
  /** Absent unless the argument is a reference. */
  address?: string;
}

export interface Invocation {
  name: string;
  /** Null where left out. */
  arguments: (Argument | null)[];
  /** The calling cell. */
  address: string;
}

export interface Answer {
  cells: Value[][];
  message?: string;
}

/** The add-in's functions, as the calculation sees them. */
export interface CellFunctions {
  has(name: string): boolean;
  /** Starts a call, and gives back the way to cancel it. */
  invoke(invocation: Invocation, answer: (answer: Answer) => void): () => void;
}

/** The call that ends first: no other is among its arguments. */
export function innermostCall(formula: string, functions: CellFunctions): Call | undefined {
  // The tokens' positions count code points, and their text starts after the "=".
  const characters = [...formula];
  const offset = (position: number): number => characters.slice(0, position + 1).join("").length;
  const open: { name: string; start: number; cuts: number[] }[] = [];
  const tokens = getTokens(formula.slice(1));
  for (const [index, { token, end }] of tokens.entries()) {
    if (token === "LeftParenthesis" || token === "LeftBrace") {
      const before = tokens[index - 1];
      const name = typeof before?.token === "object" && "Ident" in before.token ? before.token.Ident : "";
      open.push({ name: name.toUpperCase(), start: offset(before?.start ?? 0), cuts: [offset(end)] });
    } else if (token === "Comma") {
      open.at(-1)?.cuts.push(offset(end));
    } else if (token === "RightParenthesis" || token === "RightBrace") {
      const call = open.pop();
      if (!call || !functions.has(call.name)) continue;
      const cuts = [...call.cuts, offset(end)];
      const texts = call.cuts.map((cut, i) => formula.slice(cut, cuts[i + 1] - 1).trim());
      return { name: call.name, arguments: texts, start: call.start, end: offset(end) };
    }
  }
  return undefined;
}
