// @ts-nocheck
// The vector form of ../score-children.ts: eight jobs at once, in 16-bit lanes. A job's times are taken relative to when
// each machine is free. They then never exceed its own total, however long the queues are, and a gap between two
// machines that is longer than that can be cut short without changing the idle time.
import { COUNT, ORIGIN, STEPS, THRESHOLD } from "../layout";

export let machines: i32 = 0;
export let groups: i32 = 0;
export let times: Pointer<Int16Array> = 0;
export let weights: Pointer<Int16Array> = 0;
export let penalties: Pointer<Int32Array> = 0;
export let floors: Pointer<Int32Array> = 0;
export let credits: Pointer<Int32Array> = 0;
export let open: Pointer<Int32Array> = 0;
export let free: Pointer<Int32Array> = 0;
export let placed: Pointer<Uint8Array> = 0;
export let bases: Pointer<Int32Array> = 0;
export let scores: Pointer<Int32Array> = 0;
export let children: Pointer<Int32Array> = 0;
export let tally: Pointer<Int32Array> = 0;
export let scratch: Pointer<Int16Array> = 0;

/** `scratch` holds three vectors for each pair of machines: their two gaps, and their weights. */
const FIRST_GAP = 0;
const SECOND_GAP = 16;
const WEIGHTS = 32;
const PAIR = 48;

/** A group's eight 32-bit numbers are two vectors. The second lies this far behind the first. */
const HIGH = 16;

/** The longest gap that a lane holds. */
const LONGEST_GAP = 32767;

/** A group's byte in `placed` once all its jobs are. */
const ALL_PLACED = 255;

/** Also writes the parent's gaps to `scratch`. */
function scoreParent(parent: i32): i32 {
  let sum = load<i32>(bases + (parent << 2));
  let row = free + <usize>(parent * machines) * 4;
  let before = load<i32>(row);
  for (let x = 0, count = machines, pair = scratch; x < count; x += 2, row += 8, pair += PAIR) {
    const first = load<i32>(row);
    const second = load<i32>(row, sizeof<i32>());
    sum += first * load<i16>(pair, WEIGHTS) + second * load<i16>(pair, WEIGHTS + sizeof<i16>());
    v128.store(pair, i16x8.splat(<i16>min(first - before, LONGEST_GAP)), FIRST_GAP);
    v128.store(pair, i16x8.splat(<i16>min(second - first, LONGEST_GAP)), SECOND_GAP);
    before = second;
  }

  const own = placed + <usize>(parent * groups);
  const lowBits = i32x4(1, 2, 4, 8);
  const highBits = i32x4(16, 32, 64, 128);
  let credit = i32x4.splat(0);
  for (let at = open, group = load<i32>(at); group >= 0; at += 4, group = load<i32>(at)) {
    const bits = v128.load8_splat(own + group);
    const low = v128.and(v128.load(credits + (group << 5)), i32x4.eq(v128.and(bits, lowBits), lowBits));
    const high = v128.and(
      v128.load(credits + (group << 5), HIGH),
      i32x4.eq(v128.and(bits, highBits), highBits),
    );
    credit = i32x4.add(credit, i32x4.add(low, high));
  }
  sum -= i32x4.extract_lane(credit, 0) + i32x4.extract_lane(credit, 1);
  sum -= i32x4.extract_lane(credit, 2) + i32x4.extract_lane(credit, 3);
  if (parent == 0) store<i32>(tally, sum, ORIGIN * sizeof<i32>());
  return sum - load<i32>(tally, ORIGIN * sizeof<i32>());
}

export function run(from: i32, to: i32, stride: i32, full: i32): i32 {
  const first = scratch;
  const stop = first + (machines >> 1) * PAIR;
  const threshold = load<i32>(tally, THRESHOLD * sizeof<i32>());
  let count = load<i32>(tally, COUNT * sizeof<i32>());
  let steps = load<i32>(tally, STEPS * sizeof<i32>());
  for (let pair = first, at = weights; pair < stop; pair += PAIR, at += 4)
    v128.store(pair, v128.load32_splat(at), WEIGHTS);

  let parent = from;
  for (; parent < to && count < full; parent += stride) {
    const base = scoreParent(parent);
    const own = parent * groups;
    for (let at = open, group = load<i32>(at); group >= 0; at += 4, group = load<i32>(at)) {
      const bits = <i32>load<u8>(placed + own + group);
      if (bits == ALL_PLACED || base + load<i32>(floors + (group << 2)) >= threshold) continue;
      steps++;

      let low = i32x4.add(i32x4.splat(base), v128.load(penalties + (group << 5)));
      let high = i32x4.add(i32x4.splat(base), v128.load(penalties + (group << 5), HIGH));
      let end = i16x8.splat(0);
      for (
        let pair = first, time = times + ((group * machines) << 4);
        pair < stop;
        pair += PAIR, time += 2 * sizeof<v128>()
      ) {
        const idle = i16x8.sub_sat_u(end, v128.load(pair, FIRST_GAP));
        const nextIdle = i16x8.sub_sat_u(i16x8.add(idle, v128.load(time)), v128.load(pair, SECOND_GAP));
        end = i16x8.add(nextIdle, v128.load(time, sizeof<v128>()));
        const weight = v128.load(pair, WEIGHTS);
        low = i32x4.add(
          low,
          i32x4.dot_i16x8_s(i16x8.shuffle(idle, nextIdle, 0, 8, 1, 9, 2, 10, 3, 11), weight),
        );
        high = i32x4.add(
          high,
          i32x4.dot_i16x8_s(i16x8.shuffle(idle, nextIdle, 4, 12, 5, 13, 6, 14, 7, 15), weight),
        );
      }

      const limit = i32x4.splat(threshold);
      let lanes =
        (i32x4.bitmask(i32x4.lt_s(low, limit)) | (i32x4.bitmask(i32x4.lt_s(high, limit)) << 4)) & ~bits;
      if (lanes == 0) continue;
      v128.store(stop, low);
      v128.store(stop, high, HIGH);
      for (; lanes != 0; lanes &= lanes - 1, count++) {
        store<i32>(scores + (count << 2), load<i32>(stop + (ctz(lanes) << 2)));
        store<i32>(children + (count << 2), ((own + group) << 3) + ctz(lanes));
      }
    }
  }
  store<i32>(tally, count, COUNT * sizeof<i32>());
  store<i32>(tally, steps, STEPS * sizeof<i32>());
  return parent;
}
