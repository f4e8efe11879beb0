/** Taillard's generator (EJOR 64, 1993): times[job][machine], drawn machine by machine. */
export function taillardTimes(seed: number, jobs: number, machines: number): number[][] {
  const times = Array.from({ length: jobs }, () => new Array<number>(machines));
  for (let machine = 0; machine < machines; machine++) {
    for (let job = 0; job < jobs; job++) {
      seed = (seed * 16807) % 2147483647;
      times[job][machine] = 1 + Math.floor((seed / 2147483647) * 99);
    }
  }
  return times;
}
