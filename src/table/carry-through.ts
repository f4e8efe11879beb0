// Applies a proposal, and makes the outcome of all that was found on the way.
import type { Grid } from "../grid/grid";
import { message } from "../messages/catalog";
import type { Message } from "../messages/message";
import type { MachineSetting } from "../shop/machine-settings";
import { sortedBy } from "../shop/numbers";
import type { Problem } from "../shop/problem";
import { draftOf, optionsUnder, warnOfConditions } from "./apply/apply";
import { noteDetailsLeftOut } from "./apply/convert/details";
import { listOf } from "./apply/convert/machines/lists";
import { buildProblem, numberCells } from "./apply/convert/problem";
import { warnOfCountsInNames } from "./apply/steps/counts-in-names";
import type { Draft } from "./apply/steps/draft";
import { copyOf, record } from "./findings";
import { layoutOf } from "./layout";
import { defined } from "./mapping/format";
import type { Outcome } from "./outcome";
import { isSure, notUsed } from "./propose/certainty";
import { noteColumns, noTimesIn } from "./propose/columns/left-out";
import type { Proposal } from "./propose/proposal";
import { guessDecimal, guessUnit } from "./propose/settle-cells";
import { warnOfNamedChoices } from "./propose/shapes/named-choices";

/** No one mends more cells than this from a list. */
const MOST_FAULTS = 1000;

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
  const proposal = { ...given };
  const { found, findings, fields } = proposal;
  findings.options = optionsUnder(proposal.mapping, findings.options);
  const draft = proposal.unfit || findings.faults.some(endsTheReading) ? undefined : draftOf(found, findings);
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

export function carryThrough(given: Proposal, grid: Grid, settings: MachineSetting[]): Outcome {
  const [before, told] = [copyOf(given.findings), copyOf(given.findings)];
  told.questions.push(...(given.weighing?.questions ?? []));
  const { proposal, draft, problem, asked, unsound } = attempt(given, grid, settings);
  const { findings, found, fields } = proposal;
  const fallback = !problem && given.fallback?.({ ...given, findings: before }, findings);
  // The mapping keeps that table, so that once it is confirmed the planner is asked to mend it.
  if (fallback)
    return { ...carryThrough(fallback, grid, settings), layout: layoutOf(proposal, "guessed") } as Outcome;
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
  if (proposal.confirmed) noteDetailsLeftOut(draft!, problem, findings);
  proposal.remark?.(found, findings);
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
