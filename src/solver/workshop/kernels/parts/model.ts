// The inputs that every kernel has: the model of ../../model.ts, with its stations laid flat by ../inputs.ts.
import { type Floats, type Ints } from "../../../runtime/kernels/prelude";

export let jobs: i32;
export let steps: i32;
export let stations: i32;

/** By job. */
export let release: Floats;
export let due: Floats;
export let weight: Floats;
export let family: Ints;
export let firstStep: Ints;

/** By step. */
export let jobOf: Ints;
export let firstMode: Ints;

/** By mode. */
export let stationOf: Ints;
export let timeOf: Floats;

/** The stations' state before any step, and how many numbers it has. */
export let idle: Floats;
export let width: i32;

/** By station: where it begins in a state, and how many steps it can do at once, or 0 for no limit. */
export let stateAt: Ints;
export let sizeOf: Ints;

/** By station, and one more: its single machines, which are numbered as lanes. */
export let firstLane: Ints;

/** By station: where its clock and its square table of setups begin, or -1. Its blocks end where the next one's begin. */
export let clockAt: Ints;
export let setupsAt: Ints;
export let blocksAt: Ints;
export let clocks: Floats;
export let setups: Floats;
export let blocks: Floats;
export let families: i32;

/** 1 if no station has a clock, setups or blocks. */
export let isSimple: i32;
export let seed: i32;
