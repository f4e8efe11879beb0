// @ts-nocheck
// The vector form of ../look-ahead.ts: four candidates at once, in 32-bit lanes.
export let machines: i32 = 0;
export let times: Pointer<Int32Array> = 0;
export let rows: Pointer<Int32Array> = 0;
export let packed: i32 = 0;
export let parents: Pointer<Int32Array> = 0;
export let jobs: Pointer<Int32Array> = 0;
export let remaining: Pointer<Int32Array> = 0;
export let rest: Pointer<Int32Array> = 0;
export let next: Pointer<Int32Array> = 0;
export let bounds: Pointer<Float64Array> = 0;
export let states: Pointer<Int32Array> = 0;
export let keys: Pointer<Float64Array> = 0;
export let scratch: Pointer<Int32Array> = 0;

/** A machine's three vectors in `scratch`, and their size together. */
const FREE = 0;
const START = 16;
const RAISED = 32;
const SLOT = 48;

/** A state's times follow its total. */
const STATE_TIMES = 4;

function gather(a: usize, b: usize, c: usize, d: usize): v128 {
  return v128.load32_lane(d, v128.load32_lane(c, v128.load32_lane(b, v128.load32_zero(a), 1), 2), 3);
}

function address(base: usize, list: usize, i: i32, stride: i32): usize {
  return base + ((<usize>(load<i32>(list + (i << 2)) * stride)) << 2);
}

/** Fills FREE for four candidates and returns their totals. Past the last candidate, lanes repeat it. */
function build(a: i32, last: i32, limit: v128): v128 {
  const b = min(a + 1, last);
  const c = min(a + 2, last);
  const d = min(a + 3, last);
  const rowA = address(rows, parents, a, 1);
  const rowB = address(rows, parents, b, 1);
  const rowC = address(rows, parents, c, 1);
  const rowD = address(rows, parents, d, 1);
  const jobA = address(times, jobs, a, machines);
  const jobB = address(times, jobs, b, machines);
  const jobC = address(times, jobs, c, machines);
  const jobD = address(times, jobs, d, machines);
  const shift = <usize>packed;
  const mask = i32x4.splat(packed ? 0xffff : -1);
  let end = i32x4.splat(0);
  for (let x: usize = 0, stop = <usize>(machines << 2), slot = scratch; x < stop; x += 4, slot += SLOT) {
    const at = STATE_TIMES + (x >> shift);
    const free = v128.and(mask, gather(rowA + at, rowB + at, rowC + at, rowD + at));
    end = i32x4.add(i32x4.max_s(end, free), gather(jobA + x, jobB + x, jobC + x, jobD + x));
    v128.store(slot, end, FREE);
    v128.store(slot, limit, RAISED);
  }
  return i32x4.add(end, gather(rowA, rowB, rowC, rowD));
}

function write(i: i32, left: i32, total: i32, bound: i32): void {
  const count = machines;
  const state = states + <usize>(i * (1 + ((count + packed) >> packed))) * 4;
  const key = keys + <usize>(i * count) * 8;
  store<f64>(bounds + (i << 3), bound);
  store<i32>(state, total);
  for (let x = 0, lane = scratch + ((i & 3) << 2); x < count; x++, lane += SLOT) {
    const raised = load<i32>(lane, RAISED);
    if (packed) store<u16>(state + (x << 1), raised, STATE_TIMES);
    else store<i32>(state + (x << 2), raised, STATE_TIMES);
    store<f64>(key + (x << 3), total + left * raised);
  }
}

export function run(count: i32, left: i32, limit: i32): void {
  const limits = i32x4.splat(limit);
  const behind = i32x4.splat(left - 1);
  const first = scratch;
  const stop = first + machines * SLOT;

  for (let i = 0; i < count; i += 4) {
    const total = build(i, count - 1, limits);
    let allowed = i32x4.splat(0);
    let least = limits;

    for (let r = 0; r < left; r++) {
      let time = address(times, remaining, r, machines);
      let after = rest + <usize>(r * machines) * 4;
      let end = i32x4.splat(0);
      let others = end;
      for (let slot = first; slot < stop; slot += SLOT, time += 4, after += 4) {
        const start = i32x4.max_s(end, v128.load(slot, FREE));
        v128.store(slot, start, START);
        end = i32x4.add(start, v128.load32_splat(time));
        others = i32x4.max_s(others, i32x4.add(i32x4.mul(end, behind), v128.load32_splat(after)));
      }
      const bound = i32x4.add(i32x4.add(total, end), others);
      const follows = i32x4.lt_s(bound, limits);
      if (!v128.any_true(follows)) continue;
      allowed = v128.or(allowed, v128.and(follows, i32x4.splat(1 << load<i32>(remaining + (r << 2)))));
      least = i32x4.min_s(least, bound);
      // Unsigned, a lane with all bits set is larger than any time, so it raises nothing.
      const barred = v128.not(follows);
      for (let slot = first; slot < stop; slot += SLOT) {
        v128.store(
          slot,
          i32x4.min_u(v128.load(slot, RAISED), v128.or(v128.load(slot, START), barred)),
          RAISED,
        );
      }
    }

    v128.store(next + (i << 2), allowed);
    if (i32x4.extract_lane(allowed, 0))
      write(i, left, i32x4.extract_lane(total, 0), i32x4.extract_lane(least, 0));
    if (i32x4.extract_lane(allowed, 1))
      write(i + 1, left, i32x4.extract_lane(total, 1), i32x4.extract_lane(least, 1));
    if (i32x4.extract_lane(allowed, 2))
      write(i + 2, left, i32x4.extract_lane(total, 2), i32x4.extract_lane(least, 2));
    if (i32x4.extract_lane(allowed, 3))
      write(i + 3, left, i32x4.extract_lane(total, 3), i32x4.extract_lane(least, 3));
  }
}
