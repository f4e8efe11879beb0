// The generator of runtime/random.ts, and what annealing draws from it.
import { floats, times32, whole, type Floats } from "../../../runtime/kernels/prelude";
import { seed } from "./model";

const DRAWS = 1024;

let bits: i32 = 0;
let exponentials: Floats;

export function beginRandom(): void {
  bits = times32(seed + 1, 0x3779b1a5) | 1;
  // The expected order statistics of the exponential distribution need no logarithm, which differs between browsers.
  exponentials = floats(DRAWS);
  let draw: f64 = 0;
  for (let i = 0; i < DRAWS; i++) {
    draw += 1 / ((DRAWS - i) as f64);
    exponentials[i] = draw;
  }
}

export function random(): f64 {
  bits ^= bits << 13;
  bits ^= bits >>> 17;
  bits ^= bits << 5;
  return ((bits >>> 2) as f64) / 1073741824;
}

export function below(count: i32): i32 {
  return whole(random() * count);
}

export function exponential(): f64 {
  return exponentials[below(DRAWS)];
}
