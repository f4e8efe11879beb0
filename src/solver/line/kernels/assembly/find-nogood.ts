// @ts-nocheck
// The WebAssembly form of ../find-nogood.ts. A term's two numbers are moved as one.
export let nodes: Pointer<Int32Array> = 0;
export let terms: Pointer<Int32Array> = 0;

/** A term's bytes: its two places in the node, and the least that the times there may add up to. */
const BACK = 0;
const FRONT = 1;
const LEAST = 4;
const TERM = 8;

function holds(node: usize, term: usize): bool {
  const front = load<i32>(node + ((<usize>load<u8>(term, FRONT)) << 2));
  return front + load<i32>(node + ((<usize>load<u8>(term, BACK)) << 2)) >= load<i32>(term, LEAST);
}

export function run(at: i32, begin: i32, end: i32): i32 {
  const node = nodes + (at << 2);
  const first = terms + (begin << 2);
  for (let to = terms + (end << 2) - sizeof<i32>(); to >= first;) {
    const from = to - (load<i32>(to) << 2);
    if (from == to || holds(node, to - TERM)) {
      let term = to - 2 * TERM;
      while (term >= from && holds(node, term)) term -= TERM;
      if (term < from) return <i32>((to - terms) >> 2);
      const failed = load<u64>(term);
      store<u64>(term, load<u64>(to - TERM));
      store<u64>(to - TERM, failed);
    }
    to = from - sizeof<i32>();
  }
  return -1;
}
