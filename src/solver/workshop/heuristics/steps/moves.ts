// The moves of single steps. Most begin at a step that waits for its machine on a path that costs something.
import { modeAt, type Model, type Sequence } from "../../model";
import { TUNING } from "../../tuning";
import type { Neighbourhood } from "../annealing";
import type { Blend } from "../cost";
import { createTimedList } from "./timed-list";

export function stepMoves(model: Model, start: Sequence, blend: Blend, random: () => number): Neighbourhood {
  const { steps, jobOf, firstStep, firstMode, stations } = model;
  const timed = createTimedList(model, start, blend);
  const { list, modes, placeOf, stationOf, critical, queued, counts, settle, setMode } = timed;
  const remembered = { list: list.slice(), modes: modes.slice() };
  const jobMarks = new Int32Array(model.jobs);
  const stationMarks = new Int32Array(stations.length);
  const carried = new Int32Array(steps);
  const choiceShare = firstMode[steps] > steps ? TUNING.choiceShare : 0;
  let [mark, tries, kept] = [0, 0, 0];

  const below = (count: number): number => (random() * count) | 0;

  /** The place of the `count`-th step on the station from `place` on in this direction, or of the last there is. */
  function along(place: number, direction: number, station: number, count: number): number {
    let found = -1;
    for (let at = place + direction; at >= 0 && at < steps && count > 0; at += direction) {
      if (stationOf[list[at]] !== station) continue;
      found = at;
      count--;
    }
    return found;
  }

  function reach(station: number): number {
    let count = 1 + below(stations[station].size);
    while (random() < TUNING.further) count++;
    return count;
  }

  /**
   * Moves the step at `from` past the one at `to`. Steps between that must stay on its far side go along: those of
   * its job, and unless it `jumps` their queues, all that they follow or lead on their stations.
   */
  function shift(from: number, to: number, jumps: boolean): void {
    const direction = to > from ? 1 : -1;
    const own = stationOf[list[from]];
    jobMarks[jobOf[list[from]]] = ++mark;
    let [count, write] = [0, from];
    for (let place = from; place !== to + direction; place += direction) {
      const step = list[place];
      if (jobMarks[jobOf[step]] === mark || stationMarks[stationOf[step]] === mark) {
        carried[count++] = step;
        jobMarks[jobOf[step]] = mark;
        if (!jumps && stationOf[step] !== own) stationMarks[stationOf[step]] = mark;
      } else {
        list[write] = step;
        write += direction;
      }
    }
    for (let i = 0; i < count; i++) list[write + i * direction] = carried[i];
  }

  function reorder(step: number, allowance: number): boolean {
    const place = placeOf[step];
    const ahead = along(place, -1, stationOf[step], reach(stationOf[step]));
    if (ahead < 0 || jobOf[list[ahead]] === jobOf[step]) return false;
    const kind = random();
    if (kind < TUNING.exchangeShare) return exchange(list[ahead], step, allowance);
    if (kind < TUNING.exchangeShare + TUNING.passShare) return pass(list[ahead], step, allowance);
    const jumps = random() < TUNING.jumpShare;
    if (random() < 0.5) shift(place, ahead, jumps);
    else shift(ahead, place, jumps);
    return settle(ahead, place, allowance);
  }

  /** The job of `b` goes ahead of the job of `a` wherever they meet nearby: here, and before or after or both. */
  function pass(a: number, b: number, allowance: number): boolean {
    const [jobA, jobB] = [jobOf[a], jobOf[b]];
    const extent = below(3);
    const forwards = random() < 0.5;
    let [from, to] = [placeOf[a], placeOf[b]];
    const low = extent === 0 ? b : firstStep[jobB];
    const high = extent === 1 ? b + 1 : firstStep[jobB + 1];
    let count = 0;
    for (let other = low; other < high; other++) {
      for (let step = firstStep[jobA]; step < firstStep[jobA + 1]; step++) {
        if (stationOf[step] !== stationOf[other] || placeOf[step] > placeOf[other]) continue;
        from = Math.min(from, placeOf[step]);
        to = Math.max(to, placeOf[other]);
        pairs[count++] = step;
        pairs[count++] = other;
        break;
      }
    }
    for (let i = 0; i < count; i += 2) {
      const [x, y] = [list.indexOf(pairs[i], from), list.indexOf(pairs[i + 1], from)];
      if (x > y) continue;
      if (forwards) shift(x, y, false);
      else shift(y, x, false);
      tries += (y - x) >> 3;
    }
    return settle(from, to, allowance);
  }
  const pairs = new Int32Array(2 * steps);

  /** Two jobs trade places over a stretch where their routes run side by side. */
  function exchange(a: number, b: number, allowance: number): boolean {
    const [firstA, endA, firstB, endB] = [
      firstStep[jobOf[a]],
      firstStep[jobOf[a] + 1],
      firstStep[jobOf[b]],
      firstStep[jobOf[b] + 1],
    ];
    const offset = b - a;
    const extent = below(4);
    let [low, high] = [a, a];
    if (extent & 1)
      while (low > firstA && low + offset > firstB && stationOf[low - 1] === stationOf[low + offset - 1])
        low--;
    if (extent & 2)
      while (
        high + 1 < endA &&
        high + offset + 1 < endB &&
        stationOf[high + 1] === stationOf[high + offset + 1]
      )
        high++;
    if (low > firstA && placeOf[low - 1] > placeOf[low + offset]) return false;
    if (low + offset > firstB && placeOf[low + offset - 1] > placeOf[low]) return false;
    if (high + 1 < endA && placeOf[high + 1] < placeOf[high + offset]) return false;
    if (high + offset + 1 < endB && placeOf[high + offset + 1] < placeOf[high]) return false;
    for (let step = low; step <= high; step++) {
      list[placeOf[step]] = step + offset;
      list[placeOf[step + offset]] = step;
    }
    return settle(
      Math.min(placeOf[low], placeOf[low + offset]),
      Math.max(placeOf[high], placeOf[high + offset]),
      allowance,
    );
  }

  /** Gives the step another station, and sometimes gives its own to a step that it meets there. */
  function reassign(step: number, allowance: number): boolean {
    const [old, count] = [modes[step], firstMode[step + 1] - firstMode[step]];
    if (count < 2) return false;
    let mode = firstMode[step] + below(count - 1);
    if (mode >= old) mode++;
    if (random() < TUNING.quicker) {
      const second = firstMode[step] + below(count);
      if (second !== old && model.timeOf[second] < model.timeOf[mode]) mode = second;
    }
    const [place, station] = [placeOf[step], model.stationOf[mode]];
    const kind = below(5);
    const there = kind === 0 ? -1 : along(place, kind & 1 ? -1 : 1, station, reach(station));
    const other = there >= 0 && kind > 2 ? list[there] : -1;
    const otherMode = other >= 0 ? modeAt(model, other, stationOf[step]) : -1;
    const otherOld = otherMode >= 0 ? modes[other] : -1;
    setMode(step, mode);
    if (otherMode >= 0) setMode(other, otherMode);
    else if (there >= 0) shift(place, there, false);
    const end = there < 0 ? place : there;
    if (settle(Math.min(place, end), Math.max(place, end), allowance)) return true;
    setMode(step, old);
    if (otherMode >= 0) setMode(other, otherOld);
    return false;
  }

  function tryMove(allowance: number): boolean {
    tries++;
    const anywhere = random() < TUNING.anywhereShare;
    const isKept =
      random() < choiceShare
        ? reassign(anywhere || counts[0] === 0 ? below(steps) : critical[below(counts[0])], allowance)
        : reorder(anywhere || counts[1] === 0 ? below(steps) : queued[below(counts[1])], allowance);
    if (isKept && ++kept % TUNING.tidyEvery === 0) timed.tidy();
    return isKept;
  }

  return {
    tryMove,
    finishes: timed.finishes,
    remember() {
      remembered.list.set(list);
      remembered.modes.set(modes);
    },
    recall: () => remembered,
    work: () => timed.work() + 60 * tries,
  };
}
