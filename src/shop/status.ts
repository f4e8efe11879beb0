// How sure a plan is. Sheets, the pane, spills and the command all take their words for it from here.
import { percentAboveOptimum } from "./figures";
import { forbiddenChanges, planOf } from "./plan";
import { isWorkshop, type Labels, type Shop } from "./problem";
import type { Solution } from "./solution";

export interface Status {
  origin:
    | "solved"
    /** Changed by hand, and measured against the bound of the unchanged shop. */
    | "adjusted"
    /** Changed by hand, and not measured. */
    | "arranged"
    /** Taken from a quote in the pane, and not measured. */
    | "promised"
    /** Solved around the planner's pins, and measured against a bound that holds only with them. */
    | "pinned"
    /** Solved for one job's finish, and not for the goal. `above` is 0 if that finish is proven the earliest. */
    | "quoted"
    /** The same, but other jobs are harmed. */
    | "quoted with harm";
  /** At most so many percent above the optimum: 0 is a proof, and Infinity says nothing. */
  above: number;
  scope: Scope;
  /** Says which forbidden changeover the plan has. Nothing else is then said of it. */
  forbidden?: string;
}

/** The plans that a proof or a bound covers. */
export type Scope =
  /** Every order of the only machine, which is every plan. */
  | "all orders"
  /** On a line, those in which no job overtakes another. */
  | "one order"
  | "all plans"
  /** In a workshop, those that leave the jobs with a Position where the priority rule has put them. */
  | "other jobs"
  /** Those that keep the frozen hours of the last plan. */
  | "not frozen";

export function scopeOf(shop: Shop & Pick<Labels, "frozen">): Scope {
  if (shop.frozen) return "not frozen";
  if (!isWorkshop(shop)) return shop.times[0].length > 1 ? "one order" : "all orders";
  return shop.position?.some((place) => place !== null) ? "other jobs" : "all plans";
}

/** Goes beside the status, where that does not cover every plan. */
export function scopeText(scope: Scope): string | undefined {
  if (scope === "one order") return "Only plans in which every machine keeps one order are compared.";
  if (scope === "other jobs")
    return "Jobs with a Position are placed first. Only plans for the others are compared.";
  if (scope === "not frozen")
    return "The frozen hours stay as they were. Only plans for the rest are compared.";
  return undefined;
}

/** In percent. A bound of less than half the value tells a planner nothing. */
const FARTHEST_WORTH_SAYING = 100;

/** The plan's first forbidden changeover in words, if it has one. */
export function forbiddenIn(
  shop: Shop & Partial<Labels>,
  { order, timetable, unavoidable }: Partial<Solution>,
): string | undefined {
  if (!order || !shop.changeovers?.forbidden) return undefined;
  const [first, ...more] = forbiddenChanges(shop, planOf(shop, { order, timetable }));
  return (
    first &&
    `from "${first.from}" to "${first.to}" on ${shop.machines?.[first.machine] ?? "a machine"}` +
      (more.length > 0 ? `, and ${more.length} more` : "") +
      (unavoidable ? `. No ${isWorkshop(shop) ? "plan" : "order"} avoids them all` : "")
  );
}

export function statusOf(
  shop: Shop,
  figures: Pick<Solution, "value" | "lowerBound"> & Partial<Solution>,
  origin: Status["origin"] = "solved",
): Status {
  const forbidden = forbiddenIn(shop, figures);
  if (forbidden) return { origin, above: Infinity, scope: scopeOf(shop), forbidden };
  if (shop.quote !== undefined && origin === "solved") {
    const { proven, harms } = figures.quote ?? {};
    return {
      origin: harms ? "quoted with harm" : "quoted",
      above: proven ? 0 : Infinity,
      scope: scopeOf(shop),
    };
  }
  const above = percentAboveOptimum(figures);
  // An order that breaks a fixed position can come out below the bound, which then says nothing about it.
  const tells = figures.value >= figures.lowerBound && above <= FARTHEST_WORTH_SAYING;
  return { origin, above: tells ? above : Infinity, scope: scopeOf(shop) };
}

export interface StatusWords {
  /** Ends in a colon where `meaning` goes on with the sentence. */
  verdict: string;
  /** What the verdict is worth. */
  meaning: string;
  proven?: true;
}

/** `percent` takes 12.5 for 12.5%. */
export function statusWords(
  { origin, above, scope, forbidden }: Status,
  percent = (value: number): string => `${value}%`,
): StatusWords {
  if (forbidden) return { verdict: "Has a forbidden changeover:", meaning: forbidden };
  const onLine = scope === "one order" || scope === "all orders";
  const noun = onLine ? "order" : "plan";
  const distance =
    above === Infinity ? `a better ${noun} is not ruled out` : `at most ${percent(above)} above the optimum`;
  switch (origin) {
    case "solved":
      if (above === 0 && scope === "not frozen")
        return { verdict: "Best possible after the frozen hours", meaning: "Proven only for the rest" };
      return above === 0
        ? { verdict: "Proven optimal", meaning: `No other ${noun} is better`, proven: true }
        : { verdict: "Best found:", meaning: distance };
    case "quoted":
      return above === 0
        ? { verdict: "Earliest quote:", meaning: "proven that an earlier finish harms another job" }
        : { verdict: "Best quote found:", meaning: "an earlier finish is not ruled out" };
    case "quoted with harm":
      return { verdict: "No harmless quote found:", meaning: "this plan makes other jobs late, or later" };
    case "adjusted":
      return { verdict: "Adjusted by hand:", meaning: above === 0 ? `no other ${noun} is better` : distance };
    case "arranged":
      return { verdict: "Your own order", meaning: "As you have arranged it" };
    case "promised":
      return { verdict: "Plan for your quote", meaning: "Made to meet that date" };
    case "pinned":
      return above === 0
        ? {
            verdict: "Best possible with your pins",
            meaning: `Proven only for ${onLine ? "these pins" : "the other jobs"}`,
          }
        : { verdict: "Best found with your pins", meaning: "A longer search may do better" };
  }
}

/** The status in one cell or line. */
export function statusText(status: Status): string {
  const { verdict, meaning } = statusWords(status);
  return verdict.endsWith(":") ? `${verdict} ${meaning}` : verdict;
}
