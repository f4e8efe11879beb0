export const PAPER_TIMES = [
  [123, 300, 100],
  [57, 156, 200],
  [198, 201, 211],
  [154, 162, 170],
  [142, 179, 211],
];

export function problemWith(times, more = {}) {
  return {
    goal: "waiting",
    skips: "pass",
    times,
    jobs: times.map((_, job) => `Job ${job + 1}`),
    machines: times[0].map((_, machine) => `Machine ${machine + 1}`),
    ticksPerUnit: 1,
    unit: null,
    writtenAsDurations: false,
    ...more,
  };
}
