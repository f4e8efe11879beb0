// @ts-nocheck
// The vector form of ../dominance-filter.ts. Each key is shrunk to a byte in a way that keeps order, so 16 kept candidates
// are ruled out at once; one that the bytes let through is compared exactly.
export let keys: Pointer<Float64Array> = 0;
export let ranking: Pointer<Int32Array> = 0;
export let scratch: Pointer<Uint8Array> = 0;

/** Each two keys have two vectors in the scales: their least values, and the factors that spread their ranges. */
const LEAST = 0;
const FACTOR = 16;
const SCALE = 32;

/** The sampled range takes the bytes from MARGIN to MARGIN + SPREAD, which leaves room for keys outside it. */
const SPREAD: f64 = 200;
const MARGIN: f64 = (256 - SPREAD) / 2;

/** Adding 2^52 leaves the nearest whole number in the lowest bits. */
const ROUNDER: f64 = 4503599627370496;

function rowOf(rank: i32, size: i32): usize {
  return keys + <usize>(load<i32>(ranking + (rank << 2)) * size) * 8;
}

function dominates(a: usize, b: usize, size: i32): bool {
  for (let key = 0; key < size; key++)
    if (load<f64>(a + (key << 3)) > load<f64>(b + (key << 3))) return false;
  return true;
}

/** Fills in the scales. */
function measure(scales: usize, count: i32, size: i32): void {
  for (let key = 0; key < size; key += 2) {
    let least = f64x2.splat(Infinity);
    let most = f64x2.splat(-Infinity);
    // A sample will do, since values outside the range are clamped.
    for (let rank = 0; rank < count; rank += 1 + (count >> 3)) {
      const values = v128.load(rowOf(rank, size) + (key << 3));
      least = f64x2.pmin(least, values);
      most = f64x2.pmax(most, values);
    }
    v128.store(scales + (key << 4), least, LEAST);
    v128.store(
      scales + (key << 4),
      f64x2.div(f64x2.splat(SPREAD), f64x2.add(f64x2.sub(most, least), f64x2.splat(1))),
      FACTOR,
    );
  }
}

/** Fills a vector of `own` with each key's byte. After an odd number of keys comes one that is never read. */
function shrink(row: usize, scales: usize, own: usize, size: i32): void {
  const margin = f64x2.splat(MARGIN);
  const top = f64x2.splat(<f64>u8.MAX_VALUE);
  const rounder = f64x2.splat(ROUNDER);
  const second = i8x16.splat(<i8>sizeof<f64>());
  for (let at: usize = 0, stop = <usize>(size << 4); at < stop; at += SCALE, row += sizeof<v128>()) {
    const scaled = f64x2.mul(
      f64x2.sub(v128.load(row), v128.load(scales + at, LEAST)),
      v128.load(scales + at, FACTOR),
    );
    const bytes = f64x2.add(f64x2.pmin(f64x2.pmax(f64x2.add(scaled, margin), f64x2.splat(0)), top), rounder);
    v128.store(own + at, i8x16.swizzle(bytes, i8x16.splat(0)));
    v128.store(own + at, i8x16.swizzle(bytes, second), sizeof<v128>());
  }
}

export function run(count: i32, size: i32): i32 {
  const block = <usize>(size << 4);
  const scales = scratch;
  const own = scales + block + sizeof<v128>();
  const front = own + block + sizeof<v128>();
  measure(scales, count, size);

  let kept = 0;
  for (let rank = 0; rank < count; rank++) {
    const row = rowOf(rank, size);
    shrink(row, scales, own, size);

    let dominated = false;
    for (let first = 0; first < kept && !dominated; first += 16) {
      const others = front + (first >> 4) * block;
      let excess = i8x16.splat(0);
      for (let at: usize = 0; at < block; at += sizeof<v128>()) {
        excess = v128.or(excess, i8x16.sub_sat_u(v128.load(others + at), v128.load(own + at)));
      }
      let lanes = i8x16.bitmask(i8x16.eq(excess, i8x16.splat(0)));
      for (; lanes != 0 && !dominated; lanes &= lanes - 1) {
        const other = first + ctz(lanes);
        dominated = other < kept && dominates(rowOf(other, size), row, size);
      }
    }
    if (dominated) continue;

    const lane = front + (kept >> 4) * block + (kept & 15);
    for (let at: usize = 0; at < block; at += sizeof<v128>()) store<u8>(lane + at, load<u8>(own + at));
    store<i32>(ranking + (kept << 2), load<i32>(ranking + (rank << 2)));
    kept++;
  }
  return kept;
}
