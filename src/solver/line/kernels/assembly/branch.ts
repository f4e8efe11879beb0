// @ts-nocheck
// The vector form of ../branch.ts: four jobs at once, in 32-bit lanes.
export let machines: i32 = 0;
export let groups: i32 = 0;
export let times: Pointer<Int32Array> = 0;
export let loads: Pointer<Int32Array> = 0;
export let weights: Pointer<Float32Array> = 0;
export let forBeam: i32 = 0;
export let nodes: Pointer<Int32Array> = 0;
export let jobs: Pointer<Int32Array> = 0;
export let bounds: Pointer<Int32Array> = 0;
export let idle: Pointer<Float32Array> = 0;
export let counts: Pointer<Int32Array> = 0;
export let sharedIdle: Pointer<Float32Array> = 0;
export let scratch: Pointer<Int32Array> = 0;

/** A machine's place in `scratch`: two vectors, then four numbers. */
const START = 0;
const RAISED = 16;
const FREE = 32;
const AFTER = 36;
const WEIGHT = 40;
const DONE = 44;
const SLOT = 48;

/** Behind the last machine's place: a group's bounds and its idle shares. */
const BOUNDS = 0;
const IDLE = 16;

function prepare(node: usize, end: i32, limit: v128): void {
  const count = machines;
  for (let x = 0, slot = scratch; x < count; x++, slot += SLOT) {
    const own = <usize>((end * count + x) << 2);
    const other = node + (((2 - end) * count - 1 - x) << 2);
    const done = load<i32>(node + own + (count << 3));
    const left = load<i32>(loads + own) - done - load<i32>(other + (count << 3));
    v128.store(slot, limit, RAISED);
    store<i32>(slot, load<i32>(node + own), FREE);
    store<i32>(slot, left + load<i32>(other), AFTER);
    store<f32>(slot, load<f32>(weights + own), WEIGHT);
    store<i32>(slot, done, DONE);
  }
}

function raise(node: usize, end: i32): f32 {
  let wasted: f32 = 0;
  for (let x = 0, count = machines, slot = scratch; x < count; x++, slot += SLOT) {
    let least = v128.load(slot, RAISED);
    least = i32x4.min_s(least, i32x4.shuffle(least, least, 2, 3, 0, 1));
    least = i32x4.min_s(least, i32x4.shuffle(least, least, 1, 0, 3, 2));
    const raised = i32x4.extract_lane(least, 0);
    wasted += (<f32>(raised - load<i32>(slot, DONE)) * load<f32>(slot, WEIGHT)) / <f32>(raised + 1);
    store<i32>(node + ((end * count + x) << 2), raised);
  }
  return wasted;
}

function idleShares(time: usize, stop: usize): v128 {
  let wasted = f32x4.splat(0);
  for (let slot = scratch; slot < stop; slot += SLOT, time += sizeof<v128>()) {
    const start = v128.load(slot, START);
    const ticks = f32x4.convert_i32x4_s(i32x4.sub(start, v128.load32_splat(slot, DONE)));
    const span = f32x4.convert_i32x4_s(i32x4.add(i32x4.add(start, v128.load(time)), i32x4.splat(1)));
    wasted = f32x4.add(wasted, f32x4.div(f32x4.mul(ticks, v128.load32_splat(slot, WEIGHT)), span));
  }
  return wasted;
}

function tryEnd(node: usize, end: i32, limit: v128): i32 {
  const first = scratch;
  const stop = first + machines * SLOT;
  const placed = node + machines * 16;
  const laneBits = i32x4(1, 2, 4, 8);
  let child = end * 4 * groups;
  prepare(node, end, limit);

  for (let group = 0; group < groups; group++) {
    const bits = ((<i32>load<u8>(placed + (group >> 1))) >> ((group & 1) << 2)) & 15;
    if (bits == 15) continue;
    let ready = i32x4.splat(0);
    let bound = ready;
    const groupTimes = times + (((end * groups + group) * machines) << 4);
    for (let slot = first, time = groupTimes; slot < stop; slot += SLOT, time += sizeof<v128>()) {
      const start = i32x4.max_s(ready, v128.load32_splat(slot, FREE));
      v128.store(slot, start, START);
      bound = i32x4.max_s(bound, i32x4.add(start, v128.load32_splat(slot, AFTER)));
      ready = i32x4.add(start, v128.load(time));
    }

    const barred = v128.or(
      i32x4.ge_s(bound, limit),
      i32x4.eq(v128.and(i32x4.splat(bits), laneBits), laneBits),
    );
    let lanes = i32x4.bitmask(barred) ^ 15;
    if (lanes == 0) continue;
    // Unsigned, a lane with all bits set is larger than any time, so it raises nothing.
    for (let slot = forBeam ? first : stop; slot < stop; slot += SLOT) {
      v128.store(slot, i32x4.min_u(v128.load(slot, RAISED), v128.or(v128.load(slot, START), barred)), RAISED);
    }
    v128.store(stop, bound, BOUNDS);
    v128.store(stop, forBeam ? idleShares(groupTimes, stop) : f32x4.splat(0), IDLE);
    for (; lanes != 0; lanes &= lanes - 1, child++) {
      store<i32>(jobs + (child << 2), (group << 2) + ctz(lanes));
      store<i32>(bounds + (child << 2), load<i32>(stop + (ctz(lanes) << 2), BOUNDS));
      store<f32>(idle + (child << 2), load<f32>(stop + (ctz(lanes) << 2), IDLE));
    }
  }

  const count = child - end * 4 * groups;
  store<i32>(counts + (end << 2), count);
  store<f32>(sharedIdle + (end << 2), forBeam && count > 0 ? raise(node, end) : 0);
  return count;
}

export function run(at: i32, limit: i32): void {
  const node = nodes + <usize>at * 4;
  store<i32>(counts, 0, sizeof<i32>());
  if (tryEnd(node, 0, i32x4.splat(limit)) > 0) tryEnd(node, 1, i32x4.splat(limit));
}
