// The shops' last plans, for as many shops as fit.
import { MAX_STORED_CHARACTERS, readStoredPlan } from "../replan/stored-plan";
import type { KeptPlan, Saved } from "./shops";

/** The newest first. Those that are damaged are left out, and those that are `known` are not worked out again. */
export function keptPlansOf({ shops }: Saved, known: KeptPlan[] = []): KeptPlan[] {
  const plans = shops.flatMap(({ id, plan: text }): KeptPlan[] => {
    const same = known.find((kept) => kept.shop === id && kept.text === text);
    const last = same ? null : readStoredPlan(text);
    return same ? [same] : last ? [{ shop: id, text, report: { ...last.report, madeAt: last.madeAt } }] : [];
  });
  return plans.sort((a, b) => b.report.madeAt! - a.report.madeAt!);
}

/** The plans of the shops that have rested longest give way. */
export function withPlansThatFit(saved: Saved): Saved {
  let room = MAX_STORED_CHARACTERS;
  const shops = saved.shops.map((shop) => {
    const { length } = shop.plan ?? "";
    if (length > room) return { ...shop, plan: undefined };
    room -= length;
    return shop;
  });
  return { ...saved, shops };
}
