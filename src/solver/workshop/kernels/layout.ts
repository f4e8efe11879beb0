// How numbers lie in the arrays that the kernels share with their callers.

/**
 * A state holds, for each station, when its machines are free, earliest first. One with setups or blocks has two
 * numbers more: the family that it ran last, or -1, and how many blocks it has passed.
 */
export const FAMILY = 1;
export const PASSED = 2;

/** A clock: these numbers of a `Clock`, then its pauses' begins, ends and work before, then `pausedBefore`. */
export const PAUSES = 0;
export const ROUNDS_FROM = 1;
export const ROUND = 2;
export const WORK_BEFORE_ROUNDS = 3;
export const WORK_PER_ROUND = 4;
export const CLOCK_HEAD = 5;

/** A block. */
export const BLOCK_START = 0;
export const BLOCK_END = 1;
export const BLOCK_FAMILY = 2;
export const BLOCK = 3;

/** A plan's figures, one for each goal. */
export const WAITING = 0;
export const MAKESPAN = 1;
export const LATENESS = 2;
export const LATE_JOBS = 3;
export const FIGURES = 4;

/** A search's record: the best plan that it has met. */
export const VALUE = 0;
export const TIE_BREAK = 1;
