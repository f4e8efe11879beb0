// Every property test goes through here, so that `npm run test:deep` can give it fresh seeds and more runs.
import fc from "fast-check";
import { inject } from "vitest";

/** Set in vitest.config.js. An ordinary run has { shift: 0, times: 1 }. */
const { shift, times } = inject("depth");

/** `fc.assert` with a fixed seed. Await it if the property is asynchronous. */
export function check(property, { seed, numRuns = 100, ...rest }) {
  return fc.assert(property, { ...rest, seed: seed + shift, numRuns: numRuns * times });
}

/** One value, for a test that is too slow to run many times or to shrink. */
export function sample(arbitrary, seed) {
  return fc.sample(arbitrary, { seed: seed + shift, numRuns: 1 })[0];
}
