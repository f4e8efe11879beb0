import { BEAM } from "../../tuning";

/** Narrows a beam so that it reaches its last level before the work runs out. */
export interface WidthControl {
  /** `unreported` is work that is done but that `workLeft` does not know of yet. */
  width: (levelsLeft: number, unreported: number) => number;
  /** The work that the last level took for each order kept. */
  record: (work: number) => void;
}

export function createWidthControl(widest: number, workLeft: () => number): WidthControl {
  let perOrder = 1;
  return {
    width: (levelsLeft, unreported) =>
      Math.max(
        1,
        Math.min(
          widest,
          Math.floor((workLeft() - unreported) / (BEAM.laterLevelPrice * perOrder * levelsLeft)),
        ),
      ),
    record: (work) => void (perOrder = work),
  };
}
