// @ts-nocheck
// The vector form of ../retime.ts. Each step waits for the one before, so it runs in one lane, where no maximum and
// no choice needs a branch.
import { PADDING } from "../layout";

export let jobs: i32 = 0;
export let machines: i32 = 0;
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
export let endRate: f32 = 0;
export let rates: Pointer<Float32Array> = 0;
export let queued: Pointer<Int32Array> = 0;

/** From a place's entry in a table to the next place's. */
const NEXT_PLACE = 4;

function changeover(at: usize): v128 {
  const before = load<i32>(ranLast + at);
  const after = load<i32>(ran + at);
  store<i32>(ranLast + at, after < 0 ? before : after, NEXT_PLACE);
  return i32x4.splat(load<i32>(changeovers + ((before + load<i32>(family + at)) << 2)) & ~(after >> 31));
}

function forwards(from: i32, stride: usize, stop: usize): void {
  const frees = free;
  const skips = apart;
  const durations = times;
  const queues = queued;
  const changesOver = families > 0;
  for (let place = <usize>(from << 2), last = <usize>((jobs + 4) << 2); place < last; place += NEXT_PLACE) {
    let ready = v128.load32_zero(release + place);
    for (let at = place; at < stop; at += stride) {
      let machineReady = v128.load32_zero(frees + at);
      if (changesOver) machineReady = i32x4.add(machineReady, changeover(at));
      const away = v128.load32_zero(skips + at);
      const start = i32x4.max_s(machineReady, i32x4.sub(ready, away));
      const end = i32x4.add(start, v128.load32_zero(durations + at));
      v128.store32_lane(queues + at, i32x4.eq(start, machineReady), 0);
      v128.store32_lane(frees + at, end, 0, NEXT_PLACE);
      ready = i32x4.max_s(ready, i32x4.sub(end, away));
    }
    const finish = f32x4.convert_i32x4_s(ready);
    const lateness = f32x4.pmax(f32x4.splat(0), f32x4.sub(finish, v128.load32_zero(due + place)));
    const waiting = v128.load32_zero(waitRate + place);
    const late = v128.load32_zero(lateRate + place);
    const isLate = f32x4.gt(lateness, f32x4.splat(0));
    const convex = f32x4.add(f32x4.mul(waiting, finish), f32x4.mul(late, lateness));
    v128.store32_lane(
      costs + place,
      f32x4.add(convex, v128.and(v128.load32_zero(latePenalty + place), isLate)),
      0,
    );
    v128.store32_lane(rates + place, f32x4.add(waiting, v128.and(late, isLate)), 0);
  }
}

function backwards(total: f64, stride: usize, stop: usize): f64 {
  const table = prices;
  const skips = apart;
  const queues = queued;
  for (let place = (jobs - 1) << 2; place >= 0; place -= NEXT_PLACE) {
    let carried = v128.load32_zero(rates + place);
    for (let at = place + <i32>(stop - stride); at >= 0; at -= <i32>stride) {
      const uses = i32x4.eq(v128.load32_zero(skips + at), i32x4.splat(0));
      const queue = v128.load32_zero(queues + at);
      const after = v128.load32_zero(table + at, NEXT_PLACE);
      // A job that passes a machine by counts as queued there, so the price behind it is handed on alone.
      v128.store32_lane(table + at, v128.and(f32x4.add(v128.and(carried, uses), after), queue), 0);
      carried = v128.andnot(f32x4.add(carried, v128.and(after, uses)), v128.and(queue, uses));
    }
    total += load<f32>(costs + place);
  }
  return total;
}

export function run(from: i32): f64 {
  const stride = <usize>((jobs + PADDING) << 2);
  const stop = <usize>machines * stride;
  forwards(from, stride, stop);
  let latest = <usize>(jobs << 2);
  for (let at = latest; at < stop; at += stride)
    if (load<i32>(free + at) >= load<i32>(free + latest)) latest = at;
  for (let at = <usize>(jobs << 2); at < stop; at += stride) {
    const price = f32x4.splat(at == latest ? endRate : 0);
    v128.store(prices + at, price);
    v128.store(prices + at, price, sizeof<v128>());
  }
  return backwards(<f64>endRate * <f64>load<i32>(free + latest), stride, stop);
}
