// The engines know nothing of forbidden changeovers. They get a shop in which each takes longer than any plan without
// one. A plan that avoids them all is the same in both shops, so a bound for that shop holds for the true one.
import { addsExactly, horizon } from "../shop/horizon";
import { sortedBy, sum } from "../shop/numbers";
import { forbiddenChanges, planOf } from "../shop/plan";
import { byPriority, fixedOrder } from "../shop/priority";
import { isFixed, isWorkshop, type Shop } from "../shop/problem";
import { asListed } from "../shop/schedule";
import {
  judged,
  type Decisions,
  type Limit,
  type Solution,
  type Solve,
  type SolveRequest,
} from "../shop/solution";
import { byFirstStart, heldCounts } from "../shop/workshop";

/** The share of the limit that a second search gets at least. */
const SECOND_SHARE = 0.25;

export async function solveAvoiding(solve: Solve, shop: Shop, request: SolveRequest): Promise<Solution> {
  const end = horizon(shop);
  const jobs = asListed(shop);
  // No sensible plan is late for `end`, but one with a forbidden changeover is.
  const priced = withPenalty({ ...shop, due: shop.due?.map((due) => due ?? end) }, end);
  let best: (Decisions & { value: number }) | undefined;
  let bound = 0;

  function offer({ order, timetable, seconds }: Solution): void {
    const decisions = timetable ? { order, timetable } : { order };
    const plan = planOf(shop, decisions);
    const value = plan.values[shop.goal];
    const isSound = plan.values.makespan <= end && forbiddenChanges(shop, plan).length === 0;
    if (isSound && value <= (best?.value ?? Infinity)) best = { ...decisions, value };
    if (best) request.onProgress?.({ ...best, ...judged(best.value, bound), seconds });
  }
  function offerWithBound(found: Solution): void {
    bound = found.lowerBound;
    offer(found);
  }

  const first = await solve(priced, { ...request, onProgress: offerWithBound });
  offerWithBound(first);
  const account = { seconds: first.seconds, ...(first.brokeOff && { brokeOff: first.brokeOff }) };
  if (best?.value === first.value) return { ...best, ...judged(first.value, bound), ...account };

  // A delay can be cheap, as for a job that is late anyway. So now every job counts, and keeps its finish if it can.
  const due = jobs.map(() => end);
  for (const { job, finish, lateness } of planOf(priced, first).jobs) {
    if (shop.goal !== "late jobs") due[job] = Math.min(finish, end);
    else if (lateness === 0) due[job] = Math.min(priced.due?.[job] ?? end, end);
  }
  const { order, timetable } = best ?? first;
  const second = await solve(withPenalty({ ...shop, goal: "lateness", due, importance: undefined }, end), {
    ...request,
    limit: restOf(request.limit, first.seconds),
    start: order,
    timetable,
    lowerBound: undefined,
    onProgress: (found) => offer({ ...found, seconds: first.seconds + found.seconds }),
  });
  account.seconds += second.seconds;
  offer({ ...second, ...account });
  if (best) return { ...best, ...judged(best.value, bound), ...account };

  const decisions = retimed(shop, second);
  const plan = planOf(shop, decisions);
  // The penalty also moves a workshop's jobs with a Position, so there it proves nothing.
  const isProven =
    second.lowerBound > jobs.length * end && !(isWorkshop(shop) && fixedOrder(shop).length > 0);
  const figures = { value: plan.values[shop.goal], lowerBound: 0, status: "best-found" } as const;
  return { ...decisions, ...figures, ...account, ...(isProven && { unavoidable: true }) };
}

/** The penalty outweighs the value of any plan that is over by `end`, as far as exact sums allow. */
function withPenalty(shop: Shop, end: number): Shop {
  const { forbidden, ...changeovers } = shop.changeovers!;
  const weight = Math.max(asListed(shop).length, sum(shop.importance ?? []));
  for (let penalty = (weight + 1) * end + 1; ; penalty = Math.floor(penalty / 2)) {
    // Machines that share a table go on sharing it.
    const made = new Map<number[][], Map<boolean[][], number[][]>>();
    const times = changeovers.times.map((square, machine) => {
      const marks = forbidden![machine];
      const known = made.get(square) ?? made.set(square, new Map()).get(square)!;
      if (!known.has(marks))
        known.set(
          marks,
          square.map((row, from) => row.map((time, to) => (marks[from][to] ? penalty : time))),
        );
      return known.get(marks)!;
    });
    const priced = { ...shop, changeovers: { ...changeovers, times } };
    if (penalty === 0 || addsExactly(priced)) return priced;
  }
}

function restOf(limit: Limit, spent: number): Limit {
  return "effort" in limit
    ? limit
    : { seconds: Math.max(limit.seconds - spent, SECOND_SHARE * limit.seconds) };
}

/** The same steps in the same order on each machine, without the waits that the penalty made. */
function retimed(shop: Shop, found: Decisions): Decisions {
  if (!isWorkshop(shop)) return { order: found.order };
  const held = heldCounts(shop);
  const open = planOf(shop, found).steps.filter(({ job, step }) => !isFixed(shop, job) && step >= held[job]);
  const timetable = byPriority(
    shop,
    [],
    sortedBy(open, ({ start }) => start),
  );
  return { order: byFirstStart(shop, timetable), timetable };
}
