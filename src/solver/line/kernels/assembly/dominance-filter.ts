// The vector form of ../dominance-filter.ts. Each key is shrunk to a byte in a way that keeps order, so 16 kept candidates
// are ruled out at once; one that the bytes let through is compared exactly.
export let keys: usize = 0;
export let ranking: usize = 0;
export let scratch: usize = 0;

function rowOf(rank: i32, size: i32): usize {
  return keys + <usize>(load<i32>(ranking + (rank << 2)) * size) * 8;
}

function dominates(a: usize, b: usize, size: i32): bool {
  for (let key = 0; key < size; key++)
    if (load<f64>(a + (key << 3)) > load<f64>(b + (key << 3))) return false;
  return true;
}

/** Stores, for each two keys, their least values and the factors that spread their ranges over a byte. */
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
    v128.store(scales + (key << 4), least);
    v128.store(
      scales + (key << 4),
      f64x2.div(f64x2.splat(200), f64x2.add(f64x2.sub(most, least), f64x2.splat(1))),
      16,
    );
  }
}

/** Fills a vector of `own` with each key's byte. After an odd number of keys comes one that is never read. */
function shrink(row: usize, scales: usize, own: usize, size: i32): void {
  const middle = f64x2.splat(28);
  const top = f64x2.splat(255);
  // Adding 2^52 leaves the nearest whole number in the lowest bits.
  const rounder = f64x2.splat(4503599627370496);
  const second = i8x16.splat(8);
  for (let at: usize = 0, stop = <usize>(size << 4); at < stop; at += 32, row += 16) {
    const scaled = f64x2.mul(f64x2.sub(v128.load(row), v128.load(scales + at)), v128.load(scales + at, 16));
    const bytes = f64x2.add(f64x2.pmin(f64x2.pmax(f64x2.add(scaled, middle), f64x2.splat(0)), top), rounder);
    v128.store(own + at, i8x16.swizzle(bytes, i8x16.splat(0)));
    v128.store(own + at, i8x16.swizzle(bytes, second), 16);
  }
}

export function run(count: i32, size: i32): i32 {
  const block = <usize>(size << 4);
  const scales = scratch;
  const own = scales + block + 16;
  const front = own + block + 16;
  measure(scales, count, size);

  let kept = 0;
  for (let rank = 0; rank < count; rank++) {
    const row = rowOf(rank, size);
    shrink(row, scales, own, size);

    let dominated = false;
    for (let first = 0; first < kept && !dominated; first += 16) {
      const others = front + (first >> 4) * block;
      let excess = i8x16.splat(0);
      for (let at: usize = 0; at < block; at += 16) {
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
    for (let at: usize = 0; at < block; at += 16) store<u8>(lane + at, load<u8>(own + at));
    store<i32>(ranking + (kept << 2), load<i32>(ranking + (rank << 2)));
    kept++;
  }
  return kept;
}
