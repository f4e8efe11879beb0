// The WebAssembly form of ../find-nogood.ts. A term's two numbers are moved as one.
export let nodes: usize = 0;
export let terms: usize = 0;

function holds(node: usize, term: usize): bool {
  const front = load<i32>(node + ((<usize>load<u8>(term, 1)) << 2));
  return front + load<i32>(node + ((<usize>load<u8>(term)) << 2)) >= load<i32>(term, 4);
}

export function run(at: i32, begin: i32, end: i32): i32 {
  const node = nodes + (at << 2);
  const first = terms + (begin << 2);
  for (let to = terms + (end << 2) - 4; to >= first;) {
    const from = to - (load<i32>(to) << 2);
    if (from == to || holds(node, to - 8)) {
      let term = to - 16;
      while (term >= from && holds(node, term)) term -= 8;
      if (term < from) return <i32>((to - terms) >> 2);
      const failed = load<u64>(term);
      store<u64>(term, load<u64>(to - 8));
      store<u64>(to - 8, failed);
    }
    to = from - 4;
  }
  return -1;
}
