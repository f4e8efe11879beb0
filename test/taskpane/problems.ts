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

/** `routes[job]` holds a step's machine and time in turn: [0, 3, 1, 2] is 3 on the first machine, then 2 on the second. */
export function workshopWith(routes, counts, more = {}) {
  const { times, skips, ...labels } = problemWith(routes.map(() => counts));
  const stepsOf = (route) =>
    route.flatMap((machine, at) => (at % 2 ? [] : [[{ machine, time: route[at + 1] }]]));
  return { ...labels, routes: routes.map(stepsOf), counts, ...more };
}
