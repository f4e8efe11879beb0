// How sure a plan is. Sheets, the pane, spills and the command all take their words for it from here.
import { percentAboveOptimum } from "./figures";
import type { Solution } from "./solution";

export interface Status {
  origin:
    | "solved"
    /** Changed by hand, and measured against the bound of the unchanged shop. */
    | "adjusted"
    /** Changed by hand, and not measured. */
    | "arranged"
    /** Solved around the planner's pins, and measured against a bound that holds only with them. */
    | "pinned";
  /** At most so many percent above the optimum: 0 is a proof, and Infinity says nothing. */
  above: number;
}

export function statusOf(
  figures: Pick<Solution, "value" | "lowerBound">,
  origin: Status["origin"] = "solved",
): Status {
  // An order that breaks a fixed position can come out below the bound, which then says nothing about it.
  return { origin, above: figures.value < figures.lowerBound ? Infinity : percentAboveOptimum(figures) };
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
  { origin, above }: Status,
  percent = (value: number): string => `${value}%`,
): StatusWords {
  const distance =
    above === Infinity ? "a better order is not ruled out" : `at most ${percent(above)} above the optimum`;
  switch (origin) {
    case "solved":
      return above === 0
        ? { verdict: "Proven optimal", meaning: "No other order is better", proven: true }
        : { verdict: "Best found:", meaning: distance };
    case "adjusted":
      return { verdict: "Adjusted by hand:", meaning: above === 0 ? "no other order is better" : distance };
    case "arranged":
      return { verdict: "Your own order", meaning: "As you have arranged it" };
    case "pinned":
      return above === 0
        ? { verdict: "Best possible with your pins", meaning: "Proven only for these pins" }
        : { verdict: "Best found with your pins", meaning: "A longer search may do better" };
  }
}

/** The status in one cell or line. */
export function statusText(status: Status): string {
  const { verdict, meaning, proven } = statusWords(status);
  return proven ? verdict : `${verdict} ${meaning}`;
}
