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
