// The planner's pins, taken from one plan of a shop to its next.
import type { Pins } from "../../excel/shops";
import { listed } from "../../replan/replanned";
import { pinnedAgain, type Result } from "./result";
import type { Arrangement } from "./what-if";

/** The new plan's arrangement with the shop's pins, and what the planner is told of them. */
export function carriedPins(pins: Pins, next: Result): { arrangement: Arrangement; note: string } {
  const { problem } = next.best;
  const arrangement = pinnedAgain(problem, next.arrangement, pins);
  const kept = pins.pinned.filter((name) => arrangement.pinned.has(problem.jobs.indexOf(name)));
  const dropped = pins.pinned.filter((name) => !kept.includes(name));
  const note = [
    kept.length > 0 && `Still pinned: ${listed(kept)}. Reset removes the pins.`,
    dropped.length > 0 && `No longer pinned, since finished, gone or fixed in place: ${listed(dropped)}.`,
  ];
  return { arrangement, note: note.filter(Boolean).join(" ") };
}
