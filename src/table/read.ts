// The one reader: a grid of cells becomes a problem, a question or a list of faults.
import type { Grid } from "../grid/grid";
import { message } from "../messages/catalog";
import type { Message, Voice } from "../messages/message";
import type { MachineSetting } from "../shop/machine-settings";
import { sortedBy } from "../shop/numbers";
import type { Options } from "../shop/options";
import type { Problem } from "../shop/problem";
import { pairReader } from "./cells/pairs";
import { openSheet, overlap, type Sheet } from "./cells/sheet";
import { boxAddress, viewOf } from "./cells/view";
import { noteColumns } from "./columns/left-out";
import { summaryOf } from "./columns/roles";
import { buildProblem } from "./convert/problem";
import { tell } from "./findings";
import { inWords } from "./in-words";
import { hasSameHeader } from "./locate/blocks";
import { changeoverTablesOn } from "./locate/changeover-tables";
import { TOP_ROWS, warnOfDueElsewhere } from "./locate/due-elsewhere";
import { FIRST_STEPS, lengthFault, outlineFault, widthFault } from "./locate/limits";
import { locate } from "./locate/locate";
import { findLists, setListsAside } from "./locate/machine-lists";
import { ownSheetFault } from "./locate/own-sheets";
import type { Layout, Outcome, Reading } from "./outcome";
import { scoreOf, WORTH_WEIGHING } from "./scoring/weights";
import { warnOfCountsInNames } from "./steps/counts-in-names";
import type { Interpretation } from "./steps/draft";
import { chooseReading, type Weighing } from "./scoring/choose-reading";

/** What belongs to the table but is not on its grid. */
export interface Elsewhere {
  /** From/to tables of changeover times. */
  changeovers?: Grid[];
  /** Lists of machines, downtime and overtime, which add to those on the table's own grid. */
  machineLists?: Grid[];
  /** What the pane has set about machines. */
  machineSettings?: MachineSetting[];
  /** The first rows of other sheets, on which each job's machines or due dates may stand. */
  routes?: (rows: number) => Grid[];
}

/** No one mends more cells than this from a list. */
const MOST_FAULTS = 1000;

export function readTable(
  grid: Grid,
  options: Options,
  elsewhere: Elsewhere = {},
  voice: Voice = "options",
): Reading {
  return inWords(outcomeOf(grid, options, elsewhere), voice);
}

function outcomeOf(
  grid: Grid,
  options: Options,
  elsewhere: Elsewhere,
  mayHoldPairs = options.layout !== "jobs",
): Outcome {
  const whole = openSheet(grid);
  const beside = [...(elsewhere.changeovers ?? []), ...(elsewhere.machineLists ?? [])];
  const unfit =
    widthFault(whole) ??
    lengthFault(grid) ??
    beside.map((other) => lengthFault(other, other.sheet)).find(Boolean) ??
    ownSheetFault(grid);
  if (unfit) return { kind: "refused", faults: [unfit] };
  const { lists, rest } = setListsAside(whole, options);
  const pairs = mayHoldPairs ? pairReader(rest) : undefined;
  const sheet = openSheet(rest, undefined, pairs);
  const found = locate(sheet, options);
  if (!found)
    return { kind: "no-table", why: message(lists.length > 0 ? "only-machine-list" : "no-table", {}) };
  if (found.onlyChangeovers) return { kind: "no-table", why: message("only-changeovers", {}) };
  const tooLong = outlineFault(sheet, found.box);
  if (tooLong) return { kind: "refused", faults: [tooLong] };

  // Where the first rows alone have too many steps, the others need not be read.
  if (found.box.bottom - found.box.top > 2 * FIRST_STEPS) {
    const first = outcomeOf(
      { ...grid, cells: grid.cells.slice(0, found.box.top + FIRST_STEPS) },
      options,
      elsewhere,
    );
    if (first.kind === "refused" && first.faults[0].code === "too-large") return first;
  }

  const sheetsOf = (grids: Grid[] = []): Sheet[] =>
    grids.map((other) => openSheet(other, other.sheet === grid.sheet ? undefined : other.sheet));
  const given = sheetsOf(elsewhere.changeovers);
  const changeovers = given.length > 0 ? given.flatMap(changeoverTablesOn) : found.changeovers;
  const listsElsewhere = sheetsOf(elsewhere.machineLists).flatMap(findLists);
  if (options.machineLists !== undefined && listsElsewhere.length === 0)
    return { kind: "refused", faults: [message("no-machine-list", { place: options.machineLists })] };
  const aboutMachines = { lists: [...lists, ...listsElsewhere], settings: elsewhere.machineSettings ?? [] };
  const view = viewOf(sheet, found.box, found.bare && grid.zeroMayBeEmpty);
  const routeSheets = (rows: number): Sheet[] => sheetsOf(elsewhere.routes?.(rows));
  const weighing = chooseReading({ sheet, view, changeovers, routeSheets, options });
  if ("code" in weighing) return { kind: "refused", faults: [weighing] };

  // Names such as "Pump (15)" only look like a machine with its time.
  if (pairs && options.layout === "auto" && scoreOf(weighing.ranked[0].signs) < WORTH_WEIGHING)
    return outcomeOf(grid, options, elsewhere, false);

  const convert = ({ draft, fields, findings }: Interpretation): Problem | undefined =>
    buildProblem(draft, { fields, changeovers, aboutMachines, grid }, findings);
  const [{ read }] = weighing.ranked;
  const table = read();
  const { findings } = table;
  const address = boxAddress(sheet, found.box);
  const layout = layoutOf(address, weighing);
  const [asked] = [...weighing.questions, ...findings.questions];
  const [unsound] = findings.faults;
  const final = findings.faults.find(endsTheReading);
  if (final) return { kind: "refused", faults: [final], layout };

  const problem = convert(table);
  if (asked && (!unsound || unsound.cells.length > 0)) {
    const rival = weighing.rival?.read();
    if (rival) convert(rival);
    const faults = badEitherWay(findings.faults, rival?.findings.faults);
    return { kind: "question", question: asked, faults: firstOf(faults), layout };
  }
  if (findings.faults.length > 0) return { kind: "refused", faults: firstOf(findings.faults), layout };
  if (!problem) return { kind: "question", question: findings.questions[0], faults: [], layout };

  const others = found.others.filter((box) => !table.alsoRead || !overlap(box, table.alsoRead));
  noteColumns(table.fields, problem.details ?? [], findings);
  warnOfCountsInNames(table.draft.machines, findings);

  if (!table.fields.some(({ role, label }) => role === "due" || label.meaning === "due"))
    warnOfDueElsewhere(
      [...(others.length > 0 ? [sheet] : []), ...routeSheets(problem.jobs.length + TOP_ROWS)],
      problem.jobs,
      findings,
    );
  const sequel = others.find((box) => hasSameHeader(sheet, box, found.box));
  if (sequel) tell(findings, "could-matter", { title: boxAddress(sheet, sequel), bearing: "sequel" });
  if (others.length > 0)
    tell(findings, "other-tables", { table: address, others: others.map((box) => boxAddress(sheet, box)) });
  const remarks = (grid.notes ?? []).map((text) => message("remark", { text }));
  const notes = sortedBy([...remarks, ...findings.notes], ({ gravity }) => (gravity === "warning" ? 0 : 1));
  return { kind: "read", problem, layout, notes };
}

function endsTheReading({ code }: Message): boolean {
  return ["too-large", "a-result", "not-that-layout", "route-table-unfit"].includes(code);
}

/** The faults in cells that the other likely reading, if there is one, finds bad too. */
function badEitherWay(faults: Message[], rivals = faults): Message[] {
  const bad = new Set(rivals.map(({ cells }) => cells[0]?.address));
  return faults.filter(({ cells }) => cells.length > 0 && bad.has(cells[0].address));
}

function firstOf(all: Message[]): Message[] {
  // A cell that several choices share is read for each.
  const faults = all.filter(
    ({ code, cells: [cell] }, i) =>
      !cell || code !== all[i - 1]?.code || cell.address !== all[i - 1].cells[0]?.address,
  );
  const count = faults.length - MOST_FAULTS;
  return count > 0 ? [...faults.slice(0, MOST_FAULTS), message("more-faults", { count })] : faults;
}

function layoutOf(address: string, { ranked }: Weighing): Layout<Message> {
  const [{ shape, read }] = ranked;
  const { fields } = read();
  return {
    address,
    jobsIn: fields[0].strip.axis === "column" ? "rows" : "columns",
    shape,
    columns: summaryOf(fields),
    weighed: ranked.map(({ label, signs }) => ({
      reading: label,
      score: scoreOf(signs),
      signs: signs.map(({ sign, weight }) => ({ sign: message("sign", { sign }), weight })),
    })),
  };
}
