// The one reader. A mapping is proposed for the cells, or a saved one is brought up to date, and is then applied. The
// outcome is a problem, a question or a list of faults.
import type { Grid } from "../grid/grid";
import { message } from "../messages/catalog";
import type { Message, Voice } from "../messages/message";
import type { MachineSetting } from "../shop/machine-settings";
import { sortedBy } from "../shop/numbers";
import type { Options } from "../shop/options";
import type { Problem } from "../shop/problem";
import { draftOf, optionsUnder, warnOfConditions } from "./apply/apply";
import { listOf } from "./apply/convert/machines/lists";
import { buildProblem, numberCells } from "./apply/convert/problem";
import { warnOfCountsInNames } from "./apply/steps/counts-in-names";
import type { Draft } from "./apply/steps/draft";
import { openSheet, type Sheet } from "./cells/sheet";
import { copyOf, record } from "./findings";
import { inWords } from "./in-words";
import { layoutOf } from "./layout";
import { FIRST_STEPS, lengthFault, widthFault } from "./limits";
import { defined } from "./mapping/edits";
import type { Mapping } from "./mapping/format";
import type { Outcome, Reading } from "./outcome";
import { isSure, notUsed } from "./propose/certainty";
import { noteColumns, noTimesIn } from "./propose/columns/left-out";
import { warnOfStillUnapplied } from "./propose/columns/unapplied";
import { ownSheetFault } from "./propose/locate/own-sheets";
import { propose } from "./propose/propose";
import { tellOfNewColumns } from "./propose/review/new-columns";
import { review, withTables } from "./propose/review/review";
import { guessDecimal, guessUnit, withFamilies } from "./propose/settle-cells";
import { warnOfNamedChoices } from "./propose/shapes/named-choices";
import type { Book, Proposal } from "./propose/workbook/book";
import { withoutHindrance } from "./propose/workbook/hindrance";

/** What belongs to the table but is not on its grid. */
export interface Elsewhere {
  /** The other sheets of its workbook, and further files. Each has its name, and may be `cut`. */
  sheets?: Grid[];
  /** What the options of these names point at. */
  changeovers?: Grid[];
  machineLists?: Grid[];
  routeTable?: Grid[];
  /** What the pane has set about machines. */
  machineSettings?: MachineSetting[];
  /** How the planner has said that the cells are read. The options are edits of it. */
  mapping?: Mapping;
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

function outcomeOf(grid: Grid, options: Options, elsewhere: Elsewhere): Outcome {
  const book = bookOf(grid, elsewhere);
  const named = [...book.changeovers, ...book.machineLists, ...book.routeTable];
  const unfit =
    widthFault(book.own) ??
    [book.own, ...named].map((sheet) => lengthFault(sheet.grid, sheet.name)).find(Boolean) ??
    ownSheetFault(grid);
  if (unfit) return { kind: "refused", faults: [unfit] };

  // Where the first rows alone have too many steps, the others need not be read.
  if (grid.cells.length > 2 * FIRST_STEPS && book.others.length === 0 && !elsewhere.mapping) {
    const first = outcomeOf({ ...grid, cells: grid.cells.slice(0, FIRST_STEPS) }, options, elsewhere);
    if (first.kind === "refused" && first.faults[0].code === "too-large") return first;
  }

  const proposal = elsewhere.mapping ? review(elsewhere.mapping, book, options) : propose(book, options);
  if (!("why" in proposal)) return applied(proposal, grid, elsewhere.machineSettings ?? []);
  const { why, wants } = proposal;
  const isNoTable = wants || ["no-table", "only-machine-list", "only-changeovers"].includes(why.code);
  return isNoTable ? { kind: "no-table", why, ...(wants && { wants }) } : { kind: "refused", faults: [why] };
}

function bookOf(grid: Grid, { sheets = [], changeovers, machineLists, routeTable }: Elsewhere): Book {
  const open = (grids: Grid[] = []): Sheet[] =>
    grids.map((other) => openSheet(other, other.sheet === grid.sheet ? undefined : other.sheet));
  return {
    own: openSheet(grid),
    // A sheet that nobody asked for must not refuse the table.
    others: open(sheets.filter((other) => !lengthFault(other) && !widthFault(openSheet(other)))),
    changeovers: open(changeovers),
    machineLists: open(machineLists),
    routeTable: open(routeTable),
  };
}

/** A proposal carried through, as far as it goes. */
interface Attempt {
  proposal: Proposal;
  draft?: Draft;
  problem?: Problem;
  /** The first question and the first fault that came up before any cell was read as a time. */
  asked?: Message;
  unsound?: Message;
}

function attempt(given: Proposal, grid: Grid, settings: MachineSetting[]): Attempt {
  const proposal = withTables(given, withFamilies(given));
  const { found, findings, fields } = proposal;
  findings.options = optionsUnder(proposal.mapping, findings.options);
  const draft = findings.faults.some(endsTheReading) ? undefined : draftOf(proposal.mapping, found, findings);
  if (draft && !proposal.confirmed) warnOfNamedChoices(draft, findings);
  const [[asked], [unsound]] = [
    [...(proposal.weighing?.questions ?? []), ...findings.questions],
    findings.faults,
  ];
  if (!draft || findings.faults.some(endsTheReading)) return { proposal, asked, unsound };

  const lists = found.tables
    .filter(({ mapped }) => mapped.kind === "machines")
    .map((list) => listOf(list, findings));
  const sources = { changeovers: found.changeovers, aboutMachines: { lists, settings }, grid };
  if (!proposal.confirmed) {
    const guesses = defined({
      decimal: guessDecimal(numberCells(draft, sources), findings),
      unit: guessUnit(draft, findings),
    });
    proposal.mapping = { ...proposal.mapping, ...guesses };
    findings.options = optionsUnder(proposal.mapping, findings.options);
  }
  if (draft.machines.length > 0 || draft.closed.finished.length + draft.closed.onHold.length > 0)
    return { proposal, draft, problem: buildProblem(draft, sources, findings), asked, unsound };
  if (findings.faults.length === 0) record(findings, noTimesIn(fields));
  return { proposal, asked, unsound };
}

function applied(given: Proposal, grid: Grid, settings: MachineSetting[]): Outcome {
  const [before, told] = [copyOf(given.findings), copyOf(given.findings)];
  told.questions.push(...(given.weighing?.questions ?? []));
  const { proposal, draft, problem, asked, unsound } = attempt(given, grid, settings);
  const { findings, found, fields } = proposal;
  const fallback = !problem && withoutHindrance({ ...given, findings: before }, findings);
  // The mapping keeps that table, so that once it is confirmed the planner is asked to mend it.
  if (fallback)
    return { ...applied(fallback, grid, settings), layout: layoutOf(proposal, "guessed") } as Outcome;
  if (problem) {
    const earlier = findings.notes.length;
    noteColumns(fields, problem.details ?? [], findings);
    told.notes.push(...findings.notes.slice(earlier));
  }
  const certainty = proposal.confirmed
    ? "confirmed"
    : proposal.weighing && isSure(proposal, told)
      ? "sure"
      : "guessed";
  const layout = layoutOf(proposal, certainty);

  const final = findings.faults.find(endsTheReading);
  if (final) return { kind: "refused", faults: [final], layout };
  if (asked && (!unsound || unsound.cells.length > 0)) {
    const rival = proposal.rival && attempt(proposal.rival(), grid, settings).proposal.findings.faults;
    return {
      kind: "question",
      question: asked,
      faults: firstOf(badEitherWay(findings.faults, rival)),
      layout,
    };
  }
  if (findings.faults.length > 0) return { kind: "refused", faults: firstOf(findings.faults), layout };
  if (!problem) return { kind: "question", question: findings.questions[0], faults: [], layout };

  warnOfConditions(found.tables, findings);
  tellOfNewColumns(found, findings);
  if (fields.length === 0) warnOfStillUnapplied(found, findings);
  warnOfCountsInNames(draft!.machines, findings);
  const remarks = (grid.notes ?? []).map((text) => message("remark", { text }));
  const notes = sortedBy([...remarks, ...findings.notes], ({ gravity }) => (gravity === "warning" ? 0 : 1));
  return {
    kind: "read",
    problem,
    layout,
    notes,
    ...(certainty === "guessed" && { guess: guessOf(proposal, problem) }),
  };
}

/** States the reading, and all that it did not use. */
function guessOf({ findings, found, fields, related }: Proposal, { machines }: Problem): Message {
  const stated = findings.notes.filter(({ code }) =>
    [
      "joined",
      "a-row-a-step",
      "a-row-a-route",
      "a-row-of-choices",
      "steps-in-cells",
      "multiplied",
      "rates",
      "machine-list",
    ].includes(code),
  );
  const table = found.tables.find(({ mapped }) => mapped.kind === "jobs");
  const byJob = table
    ? [message("a-row-a-job", { axis: table.mapped.turned ? "column" : "row", machines })]
    : [];
  return message("guessed-reading", {
    stated: [...byJob, ...stated],
    unused: notUsed(found, fields, related),
  });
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
  // A cell that several choices, or several orders, share is read for each.
  const seen = new Set<string>();
  const faults = all.filter(
    ({ code, cells: [cell] }) => !cell || seen.size < seen.add(`${code} ${cell.sheet} ${cell.address}`).size,
  );
  const count = faults.length - MOST_FAULTS;
  return count > 0 ? [...faults.slice(0, MOST_FAULTS), message("more-faults", { count })] : faults;
}
