/** A stretch of time that includes `from` but not `to`. */
export interface Span {
  from: number;
  to: number;
}

/** The same time as spans that are sorted, apart and not empty. */
export function united(spans: Span[]): Span[] {
  const result: Span[] = [];
  for (const { from, to } of spans.filter((span) => span.from < span.to).sort((a, b) => a.from - b.from)) {
    const last = result.at(-1);
    if (last && from <= last.to) last.to = Math.max(last.to, to);
    else result.push({ from, to });
  }
  return result;
}

export function within(spans: Span[], limits: Span): Span[] {
  return united(
    spans.map(({ from, to }) => ({ from: Math.max(from, limits.from), to: Math.min(to, limits.to) })),
  );
}

/** The time of `spans` that is not in `gaps`. Both are united. */
export function without(spans: Span[], gaps: Span[]): Span[] {
  const result: Span[] = [];
  let next = 0;
  for (const span of spans) {
    let { from } = span;
    while (next < gaps.length && gaps[next].to <= from) next++;
    for (let gap = next; gap < gaps.length && gaps[gap].from < span.to; gap++) {
      if (from < gaps[gap].from) result.push({ from, to: gaps[gap].from });
      from = gaps[gap].to;
    }
    if (from < span.to) result.push({ from, to: span.to });
  }
  return result;
}

export function lengthOf(spans: Span[]): number {
  return spans.reduce((total, { from, to }) => total + to - from, 0);
}
