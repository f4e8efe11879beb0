// @ts-nocheck
// The vector form of ../build-children.ts. The recurrence runs in one lane, where a maximum needs no branch.
import { MOST_ALIKE } from "../layout";

export let machines: i32 = 0;
export let words: i32 = 0;
export let weights: Pointer<Int16Array> = 0;
export let scores: Pointer<Int32Array> = 0;
export let children: Pointer<Int32Array> = 0;
export let rows: Pointer<Int32Array> = 0;
export let importance: Pointer<Float64Array> = 0;
export let jobHashes: Pointer<Int32Array> = 0;
export let free: Pointer<Int32Array> = 0;
export let totals: Pointer<Float64Array> = 0;
export let placed: Pointer<Int32Array> = 0;
export let hashes: Pointer<Int32Array> = 0;
export let nextFree: Pointer<Int32Array> = 0;
export let nextTotals: Pointer<Float64Array> = 0;
export let nextPlaced: Pointer<Int32Array> = 0;
export let nextHashes: Pointer<Int32Array> = 0;
export let common: Pointer<Int32Array> = 0;
export let slots: Pointer<Int32Array> = 0;

/** There is an even number of machines, so this takes two at a time. */
function margin(other: usize, child: usize, weight: i32): f64 {
  let most = i32x4.splat(0);
  let weighted = most;
  for (let at = weights, stop = at + (machines << 1); at < stop; at += 4, other += 8, child += 8) {
    const delay = i32x4.sub(v128.load64_zero(other), v128.load64_zero(child));
    most = i32x4.max_s(most, delay);
    weighted = i32x4.add(weighted, i32x4.mul(delay, i32x4.extend_low_i16x8_s(v128.load32_zero(at))));
  }
  const longest = max(i32x4.extract_lane(most, 0), i32x4.extract_lane(most, 1));
  return (
    <f64>longest * <f64>weight - <f64>(i32x4.extract_lane(weighted, 0) + i32x4.extract_lane(weighted, 1))
  );
}

export function run(count: i32, mask: i32, caution: f64): i32 {
  const rowSize = <usize>(machines << 2);
  const setSize = <usize>(words << 2);
  let weight = 0;
  for (let x = 0; x < machines; x++) weight += load<i16>(weights + (x << 1));

  let kept = 0;
  for (let i = 0; i < count; i++) {
    const child = load<u32>(children + (i << 2));
    const score = load<i32>(scores + (i << 2));
    const parent = child / (words << 5);
    const job = child - parent * (words << 5);
    const hash = load<i32>(hashes + (parent << 2)) + load<i32>(jobHashes + (job << 2));
    const row = nextFree + kept * rowSize;
    let end = i32x4.splat(0);
    for (
      let at: usize = 0, from = free + parent * rowSize, time = rows + job * rowSize;
      at < rowSize;
      at += 4
    ) {
      end = i32x4.add(i32x4.max_s(end, v128.load32_zero(from + at)), v128.load32_zero(time + at));
      v128.store32_lane(row + at, end, 0);
    }

    let slot = hash & mask;
    let other = load<i32>(slots + (slot << 2));
    for (let alike = 0; other >= 0; slot = (slot + 1) & mask, other = load<i32>(slots + (slot << 2))) {
      if (load<i32>(nextHashes + (other << 2)) != hash) continue;
      const worse = <f64>score - <f64>load<i32>(scores + (other << 2));
      if (++alike == MOST_ALIKE || worse >= caution * margin(nextFree + other * rowSize, row, weight)) break;
    }
    if (other >= 0) continue;

    store<i32>(slots + (slot << 2), kept);
    store<i32>(nextHashes + (kept << 2), hash);
    store<i32>(scores + (kept << 2), score);
    store<i32>(children + (kept << 2), child);
    const waiting = load<f64>(importance + (job << 3)) * <f64>i32x4.extract_lane(end, 0);
    store<f64>(nextTotals + (kept << 3), load<f64>(totals + (parent << 3)) + waiting);
    const own = <usize>((job >> 5) << 2);
    for (
      let at: usize = 0, from = placed + parent * setSize, to = nextPlaced + kept * setSize;
      at < setSize;
      at += 4
    ) {
      const bits = load<i32>(from + at) | ((<i32>(at == own)) << job);
      store<i32>(to + at, bits);
      store<i32>(common + at, load<i32>(common + at) & bits);
    }
    kept++;
  }
  return kept;
}
