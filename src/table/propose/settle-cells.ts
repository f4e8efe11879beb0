// What a table's cells leave open and their sizes suggest: the decimal sign, and the unit of bare numbers.
import type { Options } from "../../shop/options";
import type { Unit } from "../../shop/problem";
import { unitsAmong } from "../apply/convert/amounts";
import { decimalSigns } from "../apply/convert/decimals";
import type { Draft } from "../apply/steps/draft";
import { amountsOf, typical } from "../cells/patterns";
import type { Value } from "../cells/values";
import { type Findings, tell } from "../findings";

/** The size of the other numbers beside which 1.234 has decimals, or thousands. */
const USUAL = { decimalsBelow: 20, thousandsFrom: 200 };

/** Numbers in one unit are less than this many times each other's size. */
const ALIKE = 8;

export function guessDecimal(columns: Value[][], findings: Findings): Options["decimal"] | undefined {
  const { signs, unclear } = decimalSigns(columns);
  if (findings.options.decimal !== "auto" || unclear.length === 0 || signs.size > 0) return undefined;
  const [first] = unclear;
  const clearIn = (values: Value[]): number[] =>
    amountsOf(values.filter(({ withComma }) => withComma === undefined));
  const beside = columns
    .filter((values) => values.some(({ withComma }) => withComma !== undefined))
    .flatMap((values) => clearIn(values.filter(({ kind }) => kind === "number")));
  const usual = typical(beside.length > 0 ? beside : columns.flatMap(clearIn));
  const hasComma = first.text.includes(",");
  if (unclear.some(({ text }) => text.includes(",") !== hasComma)) return undefined;

  const likeDecimals =
    !hasComma && unclear.some(({ text }) => !/\.\d\d0/.test(text)) && !(usual >= USUAL.decimalsBelow);
  const guess =
    usual >= USUAL.thousandsFrom ? (hasComma ? "point" : "comma") : likeDecimals ? "point" : undefined;
  if (guess)
    tell(
      findings,
      "guessed-decimal",
      { text: first.text, amount: guess === "comma" ? first.withComma! : first.amount },
      [first],
    );
  return guess;
}

/** A planner marks the exceptions, so "2 h" among plain numbers does not make them hours. */
export function guessUnit(draft: Draft, findings: Findings): Unit | undefined {
  if (draft.unit ?? findings.options.unit) return undefined;
  const { stated, plain, durations } = unitsAmong(draft.times);
  const [[unit, values] = []] = stated;
  if (!unit || !values || stated.size > 1 || durations || plain.length === 0) return undefined;
  const ratio = typical(values.map(({ amount }) => amount)) / typical(plain.map(({ amount }) => amount));
  const isUsual =
    values.length > plain.length || (unit === "minutes" && plain.every(({ amount }) => amount >= 1));
  if (!(ratio < ALIKE && ratio > 1 / ALIKE && isUsual)) return undefined;
  tell(findings, "guessed-unit", { unit }, [plain[0]]);
  return unit;
}
