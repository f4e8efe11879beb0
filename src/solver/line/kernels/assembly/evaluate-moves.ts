// @ts-nocheck
// The vector form of ../evaluate-moves.ts: the same move at four neighbouring starts, in 32-bit lanes.
import { EARLIER, LATER, NEUTRAL_MOVE_NOISE, PADDING } from "../layout";

export let jobs: i32 = 0;
export let machines: i32 = 0;
export let hasSkips: i32 = 0;
export let refusesEarly: i32 = 0;
export let times: Pointer<Int32Array> = 0;
export let apart: Pointer<Int32Array> = 0;
export let free: Pointer<Int32Array> = 0;
export let prices: Pointer<Float32Array> = 0;
export let families: i32 = 0;
export let changeovers: Pointer<Int32Array> = 0;
export let ranLast: Pointer<Int32Array> = 0;
export let family: Pointer<Int32Array> = 0;
export let ran: Pointer<Int32Array> = 0;
export let release: Pointer<Int32Array> = 0;
export let due: Pointer<Float32Array> = 0;
export let waitRate: Pointer<Float32Array> = 0;
export let lateRate: Pointer<Float32Array> = 0;
export let latePenalty: Pointer<Float32Array> = 0;
export let costs: Pointer<Float32Array> = 0;
export let noise: Pointer<Float32Array> = 0;
export let tally: Pointer<Int32Array> = 0;
export let scratch: Pointer<Int32Array> = 0;

/** From a place's entry in a table to the next place's. */
const NEXT_PLACE = 4;

/** `scratch` holds when each machine is free, and then what each ran last. */
function changeOver(at: usize, stride: usize): void {
  const table = changeovers;
  const size = <usize>(machines << 4);
  for (let state = scratch, stop = state + size; state < stop; state += sizeof<v128>(), at += stride) {
    const before = v128.load(state + size);
    const after = v128.load(ran + at);
    const unused = i32x4.shr_s(after, 31);
    const cell = i32x4.shl(i32x4.add(before, v128.load(family + at)), 2);
    let time = v128.load32_zero(table + i32x4.extract_lane(cell, 0));
    time = v128.load32_lane(table + i32x4.extract_lane(cell, 1), time, 1);
    time = v128.load32_lane(table + i32x4.extract_lane(cell, 2), time, 2);
    time = v128.load32_lane(table + i32x4.extract_lane(cell, 3), time, 3);
    v128.store(state, i32x4.add(v128.load(state), v128.andnot(time, unused)));
    v128.store(state + size, v128.bitselect(before, after, unused));
  }
}

/** A bit for each lane whose move is taken. `open` marks the lanes that hold a move. */
function price(kind: i32, distance: i32, from: i32, open: v128, noises: v128, slack: v128): i32 {
  const stride = <usize>((jobs + PADDING) << 2);
  const first = scratch;
  const stop = first + (machines << 4);
  const last = jobs - 1 - from;
  const shift = kind == LATER ? 1 : kind == EARLIER ? -1 : 0;
  for (let state = first, at = free + (from << 2); state < stop; state += sizeof<v128>(), at += stride)
    v128.store(state, v128.load(at));
  if (families > 0)
    for (let x = 0; x < machines; x++)
      v128.store(stop + (x << 4), v128.load(ranLast + (from << 2) + <usize>x * stride));

  let change = f32x4.splat(0);
  for (let step = 0, check = refusesEarly ? distance + min(1, families) : last; ; step++) {
    let offset = step > distance ? step : step + shift;
    if (step == 0 && kind != LATER) offset = distance;
    else if (step == distance && kind != EARLIER) offset = 0;
    const source = <usize>((from + offset) << 2);

    if (families > 0) changeOver(source, stride);
    let ready = v128.load(release + source);
    if (hasSkips) {
      for (
        let state = first, time = times + source, skip = apart + source;
        state < stop;
        state += sizeof<v128>(), time += stride, skip += stride
      ) {
        const away = v128.load(skip);
        const end = i32x4.add(i32x4.max_s(v128.load(state), i32x4.sub(ready, away)), v128.load(time));
        v128.store(state, end);
        ready = i32x4.max_s(ready, i32x4.sub(end, away));
      }
    } else {
      for (let state = first, time = times + source; state < stop; state += sizeof<v128>(), time += stride) {
        ready = i32x4.add(i32x4.max_s(ready, v128.load(state)), v128.load(time));
        v128.store(state, ready);
      }
    }
    const finish = f32x4.convert_i32x4_s(ready);
    const late = f32x4.pmax(f32x4.splat(0), f32x4.sub(finish, v128.load(due + source)));
    const convex = f32x4.add(
      f32x4.mul(v128.load(waitRate + source), finish),
      f32x4.mul(v128.load(lateRate + source), late),
    );
    const cost = f32x4.add(convex, v128.and(v128.load(latePenalty + source), f32x4.gt(late, f32x4.splat(0))));
    const place = <usize>((from + step) << 2);
    change = f32x4.add(change, f32x4.sub(cost, v128.load(costs + place)));
    if (step < check && step < last) continue;

    let least = change;
    for (
      let state = first, was = free + place, rate = prices + place;
      state < stop;
      state += sizeof<v128>(), was += stride, rate += stride
    ) {
      const delay = f32x4.convert_i32x4_s(i32x4.sub(v128.load(state), v128.load(was, NEXT_PLACE)));
      least = f32x4.add(least, f32x4.mul(v128.load(rate, NEXT_PLACE), delay));
    }
    open = v128.and(open, f32x4.le(least, slack));
    if (step == last || !v128.any_true(open)) {
      store<i32>(tally, load<i32>(tally) + step + 3);
      return i32x4.bitmask(
        v128.and(
          open,
          v128.or(f32x4.ne(least, f32x4.splat(0)), f32x4.gt(noises, f32x4.splat(<f32>NEUTRAL_MOVE_NOISE))),
        ),
      );
    }
    check = step + 1 + ((step - distance) >> 1);
  }
  return unreachable();
}

export function run(kind: i32, distance: i32, from: i32, to: i32, draw: i32, temperature: f32): i32 {
  for (; from < to; from += 4) {
    const noises = v128.load(noise + ((draw + from) << 2));
    const open = i32x4.lt_s(i32x4(0, 1, 2, 3), i32x4.splat(to - from));
    const taken = price(kind, distance, from, open, noises, f32x4.mul(noises, f32x4.splat(temperature)));
    if (taken != 0) return from + ctz(taken);
  }
  return to;
}
