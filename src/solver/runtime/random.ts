/** Numbers in [0, 1) from a seed, by Marsaglia's xorshift: the same on every machine. */
export function createRandom(seed: number): () => number {
  const state = Int32Array.of(Math.imul(seed + 1, 0x9e3779b1) | 1);
  return () => {
    let bits = state[0];
    bits ^= bits << 13;
    bits ^= bits >>> 17;
    state[0] = bits ^= bits << 5;
    return (bits >>> 2) / 2 ** 30;
  };
}

/**
 * e^x from multiplication alone. Browsers differ in the last digit of Math.exp, and one different digit would send
 * a search another way.
 */
export function exp(x: number): number {
  let power = Math.max(0, 1 + x / 4096);
  for (let i = 0; i < 12; i++) power *= power;
  return power;
}
