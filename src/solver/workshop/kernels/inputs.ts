// A model, laid out in a workspace as the kernels read it.
import type { Clock } from "../../../shop/time-off";
import { takeCopy, type Inputs, type Workspace } from "../../runtime/workspace";
import { offsets, type Model } from "../model";
import { hasMemory } from "../stations";
import { BLOCK } from "./layout";
import type * as Kernel from "./parts/model";

export type ModelInputs = Omit<Inputs<typeof Kernel>, "seed">;

export function modelInputs(model: Model, space: Workspace): ModelInputs {
  const { stations } = model;
  const ints = (numbers: ArrayLike<number>): Int32Array => takeCopy(space, Int32Array, numbers);
  const floats = (numbers: ArrayLike<number>): Float64Array => takeCopy(space, Float64Array, numbers);
  const clocks = shared(
    stations.map(({ clock }) => clock),
    numbersOf,
  );
  const setups = shared(
    stations.map((station) => station.setups),
    (table) => table.flat(),
  );
  return {
    jobs: model.jobs,
    steps: model.steps,
    stations: stations.length,
    release: floats(model.release),
    due: floats(model.due),
    weight: floats(model.weight),
    family: ints(model.family),
    firstStep: ints(model.firstStep),
    jobOf: ints(model.jobOf),
    firstMode: ints(model.firstMode),
    stationOf: ints(model.stationOf),
    timeOf: floats(model.timeOf),
    idle: floats(model.idle),
    width: model.idle.length,
    stateAt: ints(stations.map(({ at }) => at)),
    sizeOf: ints(stations.map(({ size }) => size)),
    firstLane: ints(offsets(stations.map(({ copies }) => copies.length))),
    clockAt: ints(clocks.places),
    setupsAt: ints(setups.places),
    blocksAt: ints(offsets(stations.map(({ blocks }) => BLOCK * blocks.length))),
    clocks: floats(clocks.numbers),
    setups: floats(setups.numbers),
    blocks: floats(
      stations.flatMap(({ blocks }) => blocks.flatMap(({ start, end, family }) => [start, end, family])),
    ),
    families: model.shop.changeovers?.families.length ?? 0,
    isSimple: Number(stations.every((station) => !station.clock && !hasMemory(station))),
  };
}

/** Lays out once what several stations have in common. */
function shared<T>(
  items: (T | null)[],
  numbersOf: (item: T) => number[],
): { places: number[]; numbers: number[] } {
  const distinct = [...new Set(items)].filter((item) => item !== null);
  const parts = distinct.map(numbersOf);
  const first = offsets(parts.map((part) => part.length));
  return { places: items.map((item) => (item ? first[distinct.indexOf(item)] : -1)), numbers: parts.flat() };
}

function numbersOf(clock: Clock): number[] {
  const head = [
    clock.begins.length,
    clock.roundsFrom,
    clock.round,
    clock.workBeforeRounds,
    clock.workPerRound,
  ];
  return head.concat(clock.begins, clock.ends, clock.workAtPause, clock.pausedBefore);
}
