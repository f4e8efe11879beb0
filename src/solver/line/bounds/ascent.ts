/** One step of a bound that improves itself. Every step's bound is valid, up to the rounding of doubles. */
export type Ascent = (stride: number) => { bound: number; work: number };
