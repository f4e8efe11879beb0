// A workshop's makespan as clauses over the edges of a graph. Variable v has the literals 2v and, negated, 2v + 1.
import type { Model, Sequence } from "../../model";
import type { Scope } from "../../scope";
import { toPlanTime } from "../../stations";

/**
 * It leaves out time off, changeovers, fixed steps and the queues of several like machines. Each of those only
 * delays steps, so a deadline that it cannot meet, no plan meets.
 */
export const ENCODING: Scope = {
  goals: ["makespan"],
  conditions: ["counts", "timeOff", "due", "release", "importance", "position", "freeFrom", "changeovers"],
};

/** Node 2s is the start of step s, 2s + 1 its end, and the last node the start of the plan. */
export interface Edge {
  from: number;
  to: number;
  length: number;
  /** The edge counts once this is true. Each variable has one edge at most. */
  literal: number;
}

/** Variable 0 is true. */
export const ALWAYS = 0;

export interface Encoding {
  nodes: number;
  edges: Edge[];
  clauses: number[][];
  /** By variable: its value in a plan, given by its steps' starts and modes. */
  valueIn: ((starts: Float64Array, modes: Int32Array) => boolean)[];
  modesIn: (isTrue: (literal: number) => boolean) => Sequence["modes"];
}

/** About how many clauses it takes. */
export function pairsIn({ stations, stationOf }: Model): number {
  const users = stations.map(() => 0);
  for (const station of stationOf) if (stations[station].size === 1) users[station]++;
  return users.reduce((pairs, count) => pairs + (count * (count - 1)) / 2, 0);
}

export function encode(model: Model): Encoding {
  const { steps, jobOf, firstStep, firstMode, stationOf, timeOf, stations, shortest } = model;
  const ORIGIN = 2 * steps;
  const edges: Edge[] = [];
  const clauses = [[ALWAYS]];
  const valueIn: Encoding["valueIn"] = [() => true];
  const newLiteral = (value: Encoding["valueIn"][0]): number => 2 * (valueIn.push(value) - 1);
  const chosen: number[] = [];
  const users = stations.map((): { step: number; mode: number }[] => []);

  for (let step = 0; step < steps; step++) {
    const isFirst = step === firstStep[jobOf[step]];
    edges.push({
      from: isFirst ? ORIGIN : 2 * step - 1,
      to: 2 * step,
      length: isFirst ? model.release[jobOf[step]] : 0,
      literal: ALWAYS,
    });
    edges.push({ from: 2 * step, to: 2 * step + 1, length: shortest[step], literal: ALWAYS });
    const modes = Array.from(
      { length: firstMode[step + 1] - firstMode[step] },
      (_, i) => firstMode[step] + i,
    );
    for (const mode of modes) {
      const station = stations[stationOf[mode]];
      chosen[mode] = newLiteral((_, taken) => taken[step] === mode);
      edges.push({
        from: ORIGIN,
        to: 2 * step,
        length: toPlanTime(station, station.freeFrom),
        literal: chosen[mode],
      });
      if (station.size === 1) users[stationOf[mode]].push({ step, mode });
    }
    clauses.push(modes.map((mode) => chosen[mode]));
    for (const time of new Set(modes.map((mode) => timeOf[mode]))) {
      if (time === shortest[step]) continue;
      const lasts = newLiteral((_, taken) => timeOf[taken[step]] >= time);
      edges.push({ from: 2 * step, to: 2 * step + 1, length: time, literal: lasts });
      clauses.push([lasts, ...modes.filter((mode) => timeOf[mode] < time).map((mode) => chosen[mode])]);
      for (const mode of modes) if (timeOf[mode] >= time) clauses.push([lasts, chosen[mode] ^ 1]);
    }
  }

  const precedences = new Map<number, number>();
  function precedes(a: number, b: number): number {
    if (!precedences.has(a * steps + b)) {
      const literal = newLiteral(
        (starts, taken) => stationOf[taken[a]] === stationOf[taken[b]] && starts[a] < starts[b],
      );
      edges.push({ from: 2 * a + 1, to: 2 * b, length: 0, literal });
      precedences.set(a * steps + b, literal);
      if (precedences.has(b * steps + a)) clauses.push([literal ^ 1, precedes(b, a) ^ 1]);
    }
    return precedences.get(a * steps + b)!;
  }
  for (const queue of users) {
    queue.forEach((a, i) => {
      for (const b of queue.slice(0, i)) {
        if (jobOf[a.step] === jobOf[b.step]) continue;
        clauses.push([
          precedes(a.step, b.step),
          precedes(b.step, a.step),
          chosen[a.mode] ^ 1,
          chosen[b.mode] ^ 1,
        ]);
      }
    });
  }

  const modesIn: Encoding["modesIn"] = (isTrue) =>
    firstMode
      .slice(0, steps)
      .map((first) => chosen.findIndex((literal, mode) => mode >= first && isTrue(literal)));
  return { nodes: ORIGIN + 1, edges, clauses, valueIn, modesIn };
}
