// What a table's cells leave open and their sizes suggest: the decimal sign, the unit of bare numbers, and the families.
import type { Options } from "../../shop/options";
import type { Unit } from "../../shop/problem";
import { columnsOf } from "../apply/columns";
import { unitsAmong } from "../apply/convert/amounts";
import { decimalSigns } from "../apply/convert/decimals";
import type { Draft } from "../apply/steps/draft";
import { amountsOf, typical } from "../cells/patterns";
import type { Value } from "../cells/values";
import { type Findings, tell } from "../findings";
import { withColumn } from "../mapping/edits";
import { idOf, type Mapping } from "../mapping/format";
import { findFamilies } from "./columns/families";
import type { Proposal } from "./workbook/book";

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

/** For changeovers that were added after a mapping was saved. */
export function withFamilies(proposal: Proposal): Mapping {
  const { mapping, found } = proposal;
  const tables = found.tables.filter(({ mapped }) => mapped.kind !== "unused" && mapped.kind !== "machines");
  const isSaid = tables.some(({ mapped }) =>
    mapped.columns.some(({ role, alsoFamily }) => role === "family" || alsoFamily),
  );
  if (found.changeovers.length === 0 || isSaid) return mapping;
  const columns = tables.flatMap((table) => columnsOf(table, table.body));
  const open = columns.map((column) => ({
    ...column,
    role: column.role === "detail" ? ("ignore" as const) : column.role,
    strip: column.table.view.columns[column.index],
  }));
  const family = findFamilies(open, found.changeovers);
  return family
    ? withColumn(
        mapping,
        { table: family.table.mapped.name, column: idOf(family.mapped) },
        { alsoFamily: true },
      )
    : mapping;
}
