// "When can you deliver?": the earliest finish for one job that harms no other. A job is harmed if it ends after both
// its due date and its finish in the plan without the quoted job. The engines know nothing of this. They are asked for
// the least lateness against those limits, which is 0 exactly when no job is harmed.
import { tieGoal } from "../shop/goals";
import { sum } from "../shop/numbers";
import { finishOf, forbiddenChanges, planOf, type Plan } from "../shop/plan";
import type { Shop } from "../shop/problem";
import { routeOf } from "../shop/progress";
import { asListed } from "../shop/schedule";
import { judged, type Decisions, type Solution, type Solve, type SolveRequest } from "../shop/solution";
import { shopWith } from "../shop/some-jobs";
import { shortestTime } from "../shop/workshop";
import { againstLimits, easedFor, withWeights, type Limits } from "./limits";
import { plansWithJobMoved, tried, trialOf, type Entry } from "./sequence";
import { sharingLimit, type SolvePart } from "./shared-limit";

/** Of the whole limit. */
const SHARES = { without: 0.3, weighted: 0.25, dates: 0.4, tidying: 0.05 };
const DATES_TRIED = 6;

export interface Quoted {
  solution: Solution;
  limits: Limits;
}

/**
 * The solution's value and bound are those of the shop's own goal. With a `standing` plan, the plan without the job
 * is that one with the job taken out, since its dates are the ones that customers have been given.
 */
export async function quoteFor(
  solve: Solve,
  whole: Shop,
  job: number,
  request: SolveRequest,
  standing?: Decisions,
): Promise<Quoted> {
  const shop: Shop = { ...whole, quote: undefined };
  const parts = sharingLimit(solve, request);
  const { lowerBound, ...first } = await parts.firstPlan(shop);
  const from = standing ?? (request.start && { order: request.start, timetable: request.timetable });
  const without = await planWithout(shop, job, from, standing ? undefined : parts.solve);
  const search = searchWithin(shop, job, without.limits, (best) =>
    request.onProgress?.(solutionOf(best, false)),
  );

  function solutionOf({ decisions, plan, harm }: Candidate, proven: boolean): Solution {
    const figures = judged(plan.values[shop.goal], lowerBound);
    const quote = {
      proven: proven && harm === 0 && forbiddenChanges(shop, plan).length === 0,
      harms: harm > 0,
    };
    // "optimal" will be read as said of the quote too.
    const status = quote.proven ? figures.status : "best-found";
    return { ...decisions, ...figures, status, quote, ...parts.account() };
  }

  const { decisions, sequence } =
    without.sequence.length > 0 ? tried(shop, without.sequence) : trialOf(shop, first);
  search.offer(decisions);
  if (shop.changeovers?.forbidden) search.offer(first);
  if (from) search.offer(trialOf(shop, from).decisions);
  for (const moved of plansWithJobMoved(shop, sequence, job)) search.offer(moved);

  // A job that is running or has a Position cannot simply wait behind the others.
  if (search.best().harm > 0 || forbiddenChanges(shop, search.best().plan).length > 0)
    search.offer(
      await parts.solve(
        againstLimits(shop, without.limits, job, null),
        SHARES.weighted,
        search.best().decisions,
      ),
    );
  const earliest = await raiseEarliest(parts.solve, shop, job, search);
  const { decisions: best, finish } = search.best();
  search.offer(await parts.solve(againstLimits(shop, search.limits(), job, finish), SHARES.tidying, best));
  const proven = without.proven && earliest >= search.best().finish;
  return { solution: solutionOf(search.best(), proven), limits: without.limits };
}

/** Without `solve`, it is what is left of `from`. `sequence` has the jobs under their numbers in the whole shop. */
async function planWithout(
  shop: Shop,
  job: number,
  from: Decisions | undefined,
  solve: SolvePart | undefined,
): Promise<{ limits: Limits; sequence: Entry[]; proven: boolean }> {
  const limits: Limits = asListed(shop).map(() => null);
  const jobs = asListed(shop).filter((other) => other !== job);
  if (jobs.length === 0) return { limits, sequence: [], proven: true };
  const others = shopWith(shop, jobs);
  const known = (from ? trialOf(shop, from).sequence : []).filter((entry) => entry.job !== job);
  const renumbered = known.map((entry) => ({ ...entry, job: entry.job - Number(entry.job > job) }));
  const left = from && tried(others, renumbered).decisions;
  const solved = await solve?.(others, SHARES.without, left);
  const found = solved ?? left!;
  for (const { job: other, finish } of planOf(others, found).jobs) {
    const due = others.due?.[other] ?? null;
    limits[jobs[other]] = due === null ? null : Math.max(due, finish);
  }
  const sequence = trialOf(others, found).sequence.map((entry) => ({ ...entry, job: jobs[entry.job] }));
  return { limits, sequence, proven: !solved || solved.status === "optimal" };
}

interface Candidate {
  decisions: Decisions;
  plan: Plan;
  /** How far the other jobs end past their limits, in all. */
  harm: number;
  finish: number;
}

interface Search {
  offer: (decisions: Decisions) => void;
  best: () => Candidate;
  /** The limits, but none before its job's finish in the best plan. They differ only if harm cannot be avoided. */
  limits: () => Limits;
}

/** Keeps the best of the plans that it is offered. Each is worked out afresh, so no search has to be trusted. */
function searchWithin(shop: Shop, job: number, limits: Limits, onBetter: (best: Candidate) => void): Search {
  let best: Candidate | undefined;
  const figuresOf = ({ harm, finish, plan }: Candidate): number[] => [
    forbiddenChanges(shop, plan).length,
    harm,
    finish,
    plan.values[shop.goal],
    plan.values[tieGoal(shop.goal)],
  ];
  return {
    offer({ order, timetable }): void {
      const decisions = timetable ? { order, timetable } : { order };
      const plan = planOf(shop, decisions);
      const harm = sum(plan.jobs.map((other) => Math.max(0, other.finish - (limits[other.job] ?? Infinity))));
      const candidate = { decisions, plan, harm, finish: finishOf(plan, job) };
      const [own, known] = [figuresOf(candidate), best && figuresOf(best)];
      const first = own.findIndex((figure, i) => figure !== known?.[i]);
      if (!known || own[first] < known[first]) onBetter((best = candidate));
    },
    best: () => best!,
    limits: () => easedFor(limits, best!.plan),
  };
}

/** Looks for earlier finishes, and returns a time before which there is proven to be none. */
async function raiseEarliest(solve: SolvePart, shop: Shop, job: number, search: Search): Promise<number> {
  const work = sum(routeOf(shop, job).map(shortestTime));
  let earliest = (shop.release?.[job] ?? 0) + work;
  const ask = async (
    asked: Shop,
    share: number,
    isEnough?: (best: Solution) => boolean,
  ): Promise<Solution> => {
    const found = await solve(asked, share, search.best().decisions, isEnough);
    search.offer(found);
    return found;
  };

  // Where a tick of harm outweighs all that the job can gain, one proof settles it. A harmless plan's value is its
  // finish less `earliest` whatever the weights, so the bound holds in any case.
  const gain = search.best().finish - earliest;
  if (gain === 0) return earliest;
  const weighted = withWeights(
    againstLimits(shop, search.limits(), job, earliest),
    gain + 1,
    (heavy, other) => (other === job ? 1 : heavy),
  );
  earliest += (await ask(weighted, SHARES.weighted, ({ status }) => status === "optimal")).lowerBound;

  // Such weights blind the heuristics to the job itself. They do better at meeting one date, so dates are bisected.
  let missed = earliest - 1;
  for (let round = 0; round < DATES_TRIED && earliest < search.best().finish; round++) {
    const { finish } = search.best();
    const isLast = round === DATES_TRIED - 1;
    const date = isLast ? finish - 1 : Math.min(finish - 1, Math.ceil((missed + finish) / 2));
    const found = await ask(
      againstLimits(shop, search.limits(), job, date),
      SHARES.dates / DATES_TRIED,
      (best) => best.value === 0 || best.lowerBound > 0,
    );
    if (found.lowerBound > 0) earliest = Math.max(earliest, date + 1);
    if (found.value > 0) missed = date;
    else if (missed >= search.best().finish) missed = earliest - 1;
  }
  return earliest;
}
