// The columns that say how far the jobs have got: Status, At, Left and Qty done.
import { count, distinct } from "../../cells/patterns";
import { isGiven, isTime, isWord, saysSomething, type Value } from "../../cells/values";
import type { Strip } from "../../cells/view";
import type { Role } from "../../mapping/format";
import { type Label, says } from "../../words/labels";
import {
  AT,
  isHeadedLeft,
  LOOSE_STATUS,
  ORDER_STATUS,
  plainPhrase,
  QUANTITY_DONE,
  stateNamed,
  STATUS,
  STEP_STATUS,
} from "../../words/progress";

interface HeadedColumn {
  label: Label;
  strip: Strip;
  role?: Role;
}

const ROLES = ["status", "at", "left", "orderStatus", "quantityDone"] as const;

/**
 * They are found before the table's shape is, since At and Left would otherwise pass for a machine and its time.
 * Beside a Status, a column of times that is headed "Left" or "Remaining" is Left only if it is not the only one.
 */
export function progressColumns<C extends HeadedColumn>(columns: C[]): [C, Role][] {
  const open = columns.filter(({ role, label }) => !role && label.text !== "");
  const headed = (pattern: RegExp): C[] => open.filter(({ label }) => pattern.test(plainPhrase(label.text)));
  const taken = (role: Role): C | undefined => columns.find((column) => column.role === role);
  const tells = (column: C, states: (string | undefined)[]): boolean =>
    cellsOf(column).some(({ text }) => states.includes(stateNamed(text)));

  const isWorded = (column: C): boolean => count(cellsOf(column), isTime) * 2 <= cellsOf(column).length;
  const status =
    taken("status") ??
    headed(STEP_STATUS).find(isWorded) ??
    headed(STATUS).find(isWorded) ??
    headed(LOOSE_STATUS).find((column) => tells(column, ["done", "running", "hold"]));
  // Beside a step's status, another is the order's.
  const isOfSteps = status !== undefined && STEP_STATUS.test(plainPhrase(status.label.text));
  const ofOrders =
    taken("orderStatus") ??
    [...headed(STATUS), ...headed(LOOSE_STATUS)].find(
      (column) =>
        column !== status &&
        isWorded(column) &&
        (isOfSteps
          ? tells(column, ["done", "running", "hold", "open"])
          : ORDER_STATUS.test(plainPhrase(column.label.text))),
    );
  const made = taken("quantityDone") ?? headed(QUANTITY_DONE).find((column) => cellsOf(column).every(isTime));
  const rest = open.find(({ label }) => isHeadedLeft(label));
  const at = taken("at") ?? headed(AT).find((column) => holdsPlaces(column, rest !== undefined));
  const isUsed =
    rest && (at || (status && (tells(status, ["running", undefined]) || !cellsOf(rest).some(isGiven))));
  const hasOtherTimes = (): boolean =>
    columns.some(
      (column) =>
        ![rest, at].includes(column) &&
        [undefined, "time", "machine"].includes(column.label.meaning) &&
        cellsOf(column).some(isTime) &&
        !says(column.label, "machine"),
    );
  const left = taken("left") ?? (isUsed && hasOtherTimes() ? rest : undefined);
  return [status, at, left, ofOrders, made].flatMap((column, i): [C, Role][] =>
    column ? [[column, ROLES[i]]] : [],
  );
}

/** Those below its header that say something. */
function cellsOf({ strip, label }: HeadedColumn): Value[] {
  return strip.values
    .slice(strip.values.findIndex(({ text }) => text === label.text) + 1)
    .filter(saysSomething);
}

/** In a textbook "AT" is the arrival time, and in a list of steps "At" can be each step's machine. */
function holdsPlaces(column: HeadedColumn, hasLeft: boolean): boolean {
  const cells = cellsOf(column).filter(isGiven);
  const isFull = cells.length >= column.strip.values.length - 1;
  if (isFull && distinct(cells) < cells.length && !hasLeft) return false;
  return hasLeft || cells.some(isWord);
}
