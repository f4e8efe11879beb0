// The vector form of ../sift.ts. Each key is shrunk to a byte in a way that keeps order, so 16 kept candidates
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

/** Stores, for each key, its least value and the factor that spreads its range over a byte. */
function measure(scales: usize, count: i32, size: i32): void {
  for (let key = 0; key < size; key++) {
    let least = f64x2.splat(Infinity);
    let most = f64x2.splat(-Infinity);
    // A sample will do, since values outside the range are clamped.
    for (let rank = 0; rank < count; rank += 1 + (count >> 4)) {
      const value = v128.load64_splat(rowOf(rank, size) + (key << 3));
      least = f64x2.pmin(least, value);
      most = f64x2.pmax(most, value);
    }
    const low = f64x2.extract_lane(least, 0);
    store<f64>(scales + (key << 4), low);
    store<f64>(scales + (key << 4), 200 / (f64x2.extract_lane(most, 0) - low + 1), 8);
  }
}

export function run(count: i32, size: i32): i32 {
  const block = <usize>(size << 4);
  const scales = scratch;
  const own = scales + block;
  const front = own + block;
  measure(scales, count, size);

  let kept = 0;
  for (let rank = 0; rank < count; rank++) {
    const row = rowOf(rank, size);
    for (let key = 0; key < size; key++) {
      const scale = scales + (key << 4);
      const scaled = f64x2.splat((load<f64>(row + (key << 3)) - load<f64>(scale)) * load<f64>(scale, 8) + 28);
      const clamped = f64x2.pmin(f64x2.pmax(scaled, f64x2.splat(0)), f64x2.splat(255));
      // Adding 2^52 leaves the nearest whole number in the lowest bits.
      const byte = i8x16.extract_lane_u(f64x2.add(clamped, f64x2.splat(4503599627370496)), 0);
      v128.store(own + (key << 4), i8x16.splat(<i8>byte));
    }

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
