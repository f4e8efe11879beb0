// Serial schedule generation: job after job, each step goes into the gap where it ends soonest.
import { listBy, type Model, type Sequence } from "../../model";
import { setupTime, toOwnTime, toPlanTime } from "../../stations";
import { TUNING } from "../../tuning";
import { jobCost, type Blend } from "../cost";
import type { Decoder } from "./decoder";

/** A gap's numbers: when it begins and ends, and the families on either side, or -1. */
const [FROM, TO, BEFORE, AFTER, GAP] = [0, 1, 2, 3, 4];

/** Old gaps are small, or something would have filled them, so each single machine keeps only its latest. */
const MOST_GAPS = 24;

export function insertionDecoder(model: Model, blend: Blend, thrift: number): Decoder {
  const { jobs, stations, firstStep, firstMode, stationOf, timeOf } = model;
  const firstLane = [0];
  stations.forEach(({ copies }, i) => firstLane.push(firstLane[i] + copies.length));
  const lanes = firstLane[stations.length];
  const room = GAP * (MOST_GAPS + Math.max(...stations.map(({ blocks }) => blocks.length)) + 1);
  const shortest = new Float64Array(stations.length).fill(Infinity);
  timeOf.forEach((time, mode) => (shortest[stationOf[mode]] = Math.min(shortest[stationOf[mode]], time)));

  const [gaps, idleGaps, cursorGaps] = [0, 0, 0].map(() => new Float64Array(lanes * room));
  const [tops, idleTops, cursorTops] = [0, 0, 0].map(() => new Int32Array(lanes));
  stations.forEach(({ freeFrom, blocks }, station) => {
    for (let lane = firstLane[station]; lane < firstLane[station + 1]; lane++) {
      const sides = [
        { start: 0, end: freeFrom, family: -1 },
        ...blocks,
        { start: Infinity, end: 0, family: -1 },
      ];
      const numbers = sides
        .slice(1)
        .flatMap((next, i) => [sides[i].end, next.start, sides[i].family, next.family]);
      idleGaps.set(numbers, lane * room);
      idleTops[lane] = lane * room + numbers.length - GAP;
    }
  });

  const [finishes, keptFinishes] = [new Float64Array(jobs), new Float64Array(jobs)];
  const [sums, keptSums] = [new Float64Array(jobs + 1), new Float64Array(jobs + 1)];
  const [ends, modes] = [new Float64Array(model.steps), new Int32Array(model.steps)];
  const work = new Float64Array(1);
  let cursor = Infinity;
  let keptCost = 0;
  let lastCost = 0;
  let lastFrom = 0;

  function place(job: number): number {
    const family = model.family[job];
    let finish = model.release[job];
    let looked = 0;
    for (let step = firstStep[job]; step < firstStep[job + 1]; step++) {
      let [bestScore, bestMode, bestLane, bestGap, bestStart, bestIdle] = [Infinity, 0, 0, 0, 0, 0];
      for (let mode = firstMode[step]; mode < firstMode[step + 1]; mode++) {
        const index = stationOf[mode];
        const station = stations[index];
        const time = timeOf[mode];
        const ready = toOwnTime(station, finish);
        for (let lane = firstLane[index]; lane < firstLane[index + 1]; lane++) {
          let [found, start, setup] = [0, 0, 0];
          for (let gap = tops[lane]; gap >= lane * room && gaps[gap + TO] >= ready + time; gap -= GAP) {
            looked++;
            if (gaps[gap + TO] - gaps[gap + FROM] < time) continue;
            const before = setupTime(station, gaps[gap + BEFORE], family);
            const after =
              station.setups && gaps[gap + AFTER] >= 0 ? station.setups[family][gaps[gap + AFTER]] : 0;
            const earliest = Math.max(ready, gaps[gap + FROM] + before);
            if (earliest + time + after > gaps[gap + TO]) continue;
            found = gap;
            start = earliest;
            setup = before;
          }
          looked += 3;
          const score = toPlanTime(station, start + time) + thrift * (time + setup);
          const idle = start - gaps[found + FROM];
          if (score > bestScore || (score === bestScore && idle >= bestIdle)) continue;
          bestScore = score;
          bestMode = mode;
          bestLane = lane;
          bestGap = found;
          bestStart = start;
          bestIdle = idle;
        }
      }
      const end = bestStart + timeOf[bestMode];
      if (stations[stationOf[bestMode]].size > 0)
        fill(bestLane, bestGap, bestStart, end, family, shortest[stationOf[bestMode]]);
      modes[step] = bestMode;
      finish = toPlanTime(stations[stationOf[bestMode]], end);
      ends[step] = finish - timeOf[bestMode];
      looked += 8;
    }
    work[0] += 2 * looked;
    return finish;
  }

  function fill(lane: number, gap: number, start: number, end: number, family: number, least: number): void {
    const keepsFront = start - gaps[gap + FROM] >= least;
    const keepsBack = gaps[gap + TO] - end >= least;
    if (keepsFront && keepsBack) {
      if (tops[lane] + GAP < (lane + 1) * room) {
        for (let i = (tops[lane] += GAP) + GAP - 1; i >= gap + GAP; i--) gaps[i] = gaps[i - GAP];
      } else if (gap > lane * room) {
        for (let i = lane * room; i < gap; i++) gaps[i] = gaps[i + GAP];
        gap -= GAP;
      } else return fill(lane, gap, gaps[gap + FROM], end, family, least);
      gaps[gap + GAP + FROM] = end;
      gaps[gap + GAP + BEFORE] = family;
    }
    if (keepsFront) {
      gaps[gap + TO] = start;
      gaps[gap + AFTER] = family;
    } else if (keepsBack) {
      gaps[gap + FROM] = end;
      gaps[gap + BEFORE] = family;
    } else {
      for (let i = gap; i < tops[lane]; i++) gaps[i] = gaps[i + GAP];
      tops[lane] -= GAP;
    }
  }

  function goTo(order: Int32Array, from: number): void {
    gaps.set(from < cursor ? idleGaps : cursorGaps);
    tops.set(from < cursor ? idleTops : cursorTops);
    work[0] += 30 + gaps.length / 8;
    if (from === cursor) return;
    for (let at = from < cursor ? 0 : cursor; at < from; at++) place(order[at]);
    cursor = from;
    cursorGaps.set(gaps);
    cursorTops.set(tops);
  }

  function cost(order: Int32Array, from: number, to: number, limit: number): number {
    goTo(order, from);
    finishes.set(keptFinishes);
    let sum = keptSums[from];
    for (let at = from; at < jobs; at++) {
      const job = order[at];
      finishes[job] = place(job);
      sums[at + 1] = sum += jobCost(model, blend, job, finishes[job]);
      if (sum + blend.makespan * finishes[job] > limit) return Infinity;
      if (
        at >= to &&
        sum - keptSums[at + 1] > limit - keptCost + TUNING.patience * blend.unit * Math.sqrt(jobs - at - 1)
      )
        return Infinity;
    }
    let latest = 0;
    for (let job = 0; job < jobs; job++) if (finishes[job] > latest) latest = finishes[job];
    lastFrom = from;
    return (lastCost = sum + blend.makespan * latest);
  }

  function keep(): void {
    keptFinishes.set(finishes);
    for (let at = lastFrom + 1; at <= jobs; at++) keptSums[at] = sums[at];
    keptCost = lastCost;
  }

  function sequence(order: Int32Array): Sequence {
    gaps.set(idleGaps);
    tops.set(idleTops);
    order.forEach(place);
    return { list: listBy(ends, model.steps), modes: modes.slice() };
  }

  return { cost, keep, finishes, sequence, work: () => work[0] };
}
