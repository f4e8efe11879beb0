// What the tree search needs to know about setups, which need not obey the triangle inequality.
import type { Model } from "../../model";
import { setupTime, type Station } from "../../stations";

/** Beyond this many families, plans are compared only where the same one ran last. */
const MOST_FAMILIES = 64;

/** [a + 1][b + 1]: the most by which a setup after family a is longer than the same one after b. */
export function setupHandicaps(model: Model, station: Station): number[][] | undefined {
  const setups = station.setups!;
  if (setups.length > MOST_FAMILIES) return undefined;
  const coming = familiesOn(model, station);
  const after = [setups.map(() => 0), ...setups];
  return after.map((a) => after.map((b) => Math.max(...coming.map((family) => a[family] - b[family]))));
}

/**
 * By mode: the longest setup that can follow it. Infinity if taking its step out of any of its stations could
 * lengthen a setup there by more than the step took, since the step may then be wanted as a stepping stone.
 */
export function clearances(model: Model): Float64Array {
  const { stations, stationOf, timeOf, firstMode } = model;
  const families = stations.map((station) => (station.setups ? familiesOn(model, station) : []));
  const longest = new Float64Array(timeOf.length);
  for (let step = 0; step < model.steps; step++) {
    const own = model.family[model.jobOf[step]];
    let isSteppingStone = false;
    for (let mode = firstMode[step]; mode < firstMode[step + 1]; mode++) {
      const setup = (from: number, to: number): number => setupTime(stations[stationOf[mode]], from, to);
      const others = families[stationOf[mode]];
      longest[mode] = Math.max(0, ...others.map((next) => setup(own, next)));
      isSteppingStone ||= others.some((a) =>
        others.some((b) => setup(a, b) > setup(a, own) + timeOf[mode] + setup(own, b)),
      );
    }
    if (isSteppingStone) longest.fill(Infinity, firstMode[step], firstMode[step + 1]);
  }
  return longest;
}

function familiesOn({ family }: Model, { blocks }: Station): number[] {
  return [...new Set([...family, ...blocks.map((block) => block.family)])];
}
