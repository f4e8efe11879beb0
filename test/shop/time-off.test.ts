import fc from "fast-check";
import { expect, test } from "vitest";
import { timeAfterWork, workBefore } from "../../src/shop/time-off";
import { check } from "../property";

const TICKS = 120;

/** A pattern of ticks that are off, of which the last `every` may repeat. */
const patterns = fc
  .record({ off: fc.array(fc.boolean(), { minLength: 1, maxLength: 20 }), every: fc.nat(8) })
  .filter(({ off, every }) => every <= off.length && (every === 0 || off.slice(-every).includes(false)));

test("a machine's own clock agrees with counting tick by tick", () => {
  const property = fc.property(patterns, ({ off, every }) => {
    const from = off.length - every;
    const timeOff = {
      pauses: off.flatMap((isOff, tick) => (isOff ? [{ from: tick, to: tick + 1 }] : [])),
      repeat: every ? { from, every } : undefined,
    };
    let work = 0;
    for (let tick = 0; tick < TICKS; tick++) {
      expect(workBefore(timeOff, tick)).toBe(work);
      if (off[every && tick >= from ? from + ((tick - from) % every) : tick]) continue;
      expect(timeAfterWork(timeOff, work++, "start")).toBe(tick);
      expect(timeAfterWork(timeOff, work, "end")).toBe(tick + 1);
    }
  });
  check(property, { seed: 1, numRuns: 200 });
});
