// Proposes how one table of times is read.
import type { Message } from "../../messages/message";
import { DEFAULT_OPTIONS } from "../../shop/options";
import { withRoleOf } from "../apply/columns";
import type { FoundTable } from "../apply/find/found-table";
import { readChangeoverTables } from "../cells/changeover-tables";
import { count } from "../cells/patterns";
import type { Box, Sheet } from "../cells/sheet";
import { isTime } from "../cells/values";
import { viewOf } from "../cells/view";
import { outlineFault } from "../limits";
import type { Shape } from "../mapping/format";
import { countInName } from "../words/spelling";
import type { Field } from "./columns/fields";
import { machineTest } from "./columns/header-and-cells";
import type { Interpretation, Setting } from "./scoring/candidate";
import { chooseReading, type Weighing } from "./scoring/choose-reading";
import { sketchOf } from "./sketch";

export interface TableProposal {
  /** Where it stands. */
  place: Pick<FoundTable, "sheet" | "box" | "view">;
  weighing: Weighing;
  shape: Shape;
  read: Interpretation;
}

/** A fault where the table is too large to be read in any way. */
export function proposeTable(
  sheet: Sheet,
  box: Box,
  setting: Setting,
  keepEmpty = false,
): TableProposal | Message {
  const tooLong = outlineFault(sheet, box);
  if (tooLong) return tooLong;
  const view = viewOf(sheet, box, keepEmpty);
  const weighing = chooseReading({ ...setting, sheet, view }, (shape, read) =>
    sketchOf({ sheet, box, view }, shape, read, setting),
  );
  if ("code" in weighing) return weighing;
  const [{ shape, read }] = weighing.ranked;
  return { place: { sheet, box, view }, weighing, shape, read: read() };
}

/** So many rows show what a table is. */
const SAMPLE = 1000;

/** By its first rows alone, however long it is. Undefined if it holds no times. */
export function proposeBySample(sheet: Sheet, box: Box, setting: Setting): TableProposal | undefined {
  const proposal = proposeTable(sheet, { ...box, bottom: Math.min(box.bottom, box.top + SAMPLE) }, setting);
  return "code" in proposal || !hasTimes(proposal) ? undefined : proposal;
}

export function hasTimes({ read }: TableProposal): boolean {
  return (
    read.alsoRead !== undefined ||
    withRoleOf(read.fields, "machine").some(({ values }) => values.some(isTime))
  );
}

/** Whether its headers or names say that it is a table of times, so that it needs no other to be one. */
export function standsAlone(proposal: TableProposal): boolean {
  const { fields } = proposal.read;
  if (!hasTimes(proposal)) return false;
  if (proposal.shape !== "jobs") return true;
  const isMachine = machineTest(fields);
  const machines = withRoleOf(fields, "machine");
  const known = count(
    machines,
    (field) => isMachine(field) || (field.label.unit !== undefined && !field.label.exact),
  );
  return (
    known * 2 >= machines.length &&
    (machines.length > 1 ? machines[0].values.length > 1 : machines[0].label.trade)
  );
}

/** The names of its machines, as far as its first rows have them. */
export function machineNames({ shape, read: { fields } }: TableProposal, beside: Field[] = []): string[] {
  const [named] = withRoleOf([...fields, ...beside], "machineColumn");
  const listed = shape === "routes" ? withRoleOf(fields, "routeColumn") : named ? [named] : undefined;
  const names =
    listed?.flatMap(({ values }) => values.map(({ text }) => text)) ??
    withRoleOf(fields, "machine").map(({ machine, header }) => machine ?? header);
  return [...new Set(names)].filter(Boolean).map((name) => countInName(name).name);
}

/** Whether it can be planned by itself. */
export function isAShop({ sheet, box }: Pick<FoundTable, "sheet" | "box">): boolean {
  const proposal =
    readChangeoverTables(sheet, box).length === 0 &&
    proposeBySample(sheet, box, { options: DEFAULT_OPTIONS, changeovers: [], routeSheets: [] });
  return Boolean(proposal && standsAlone(proposal));
}
