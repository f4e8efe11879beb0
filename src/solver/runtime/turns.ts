// One worker's search: it takes turns between improving the order, raising the bound and proving.
import type { Shop } from "../../shop/problem";
import { isProven, merge, type Best } from "./incumbent";
import { dive, MAX_DIVE_JOBS } from "../line/exact/bidirectional/dive";
import { hasTwoEnds } from "../line/exact/bidirectional/tree";
import { tighten } from "../line/bounds/tighten";
import { improve, preferLessWaiting } from "../line/heuristics/improve";
import { hasVectors } from "./workspace";
import { canProve, prove } from "../line/exact/levels/prove";
import { SECOND, type Steps, type Task } from "./task";

export interface Assignment {
  shop: Shop;
  best: Best;
  /** A fixed amount of work, or the time (as from Date.now) at which the search will be stopped. */
  limit: { work: number } | { deadline: number };
  /** This is worker `index` of `workers`. */
  index: number;
  workers: number;
  /** The memory for all the workers' searches together. */
  bytes: number;
  /** False takes the plain path even where vector instructions are to be had. */
  vectors: boolean;
}

export interface Search {
  best: Best;
  hear: (news: Best) => void;
  /** Works for a millisecond or so. False when there is nothing more to do. */
  step: () => boolean;
  work: () => number;
}

/** One of the searches that take turns. Each gets work in proportion to its share. */
interface Strand {
  steps: Steps;
  share: number;
  /** Work done, divided by the share. The strand that is furthest behind goes next. */
  turn: number;
}

/** Once the value is proven, the search for less waiting gets this much, unless it can be settled exactly. */
const TIE_WORK = 0.7 * SECOND;
const MAX_EXACT_TIE_JOBS = 12;

/** With so few jobs the best order turns up at once, and more workers would only slow the one that proves it. */
const FEW_JOBS = 20;

/** A small table is proven before this much work is done, and needs no other bound. */
const BOUND_DELAY = 0.005 * SECOND;

/** A result must be on its way this long before the deadline. */
const REPORT_MS = 60;

export function startSearch(assignment: Assignment): Search {
  const { shop, limit, index, workers } = assignment;
  const best = { ...assignment.best };
  const vectors = assignment.vectors && hasVectors();
  const began = Date.now();
  const jobs = shop.times.length;
  let work = 0;
  const lastWork = "work" in limit ? limit.work : index > 0 && jobs <= FEW_JOBS ? 1.5 * SECOND : Infinity;
  let strands: Strand[] = [];
  let settlingTies = false;

  function workLeft(): number {
    if (!("deadline" in limit)) return lastWork - work;
    // The first moments run unoptimised code, so until there is more to go by, a usual pace is assumed.
    const pace = (work + 0.05 * SECOND) / (Date.now() - began + 50);
    return Math.min(lastWork - work, (limit.deadline - REPORT_MS - Date.now()) * pace);
  }

  function add(run: (task: Task) => Steps, share: number, bytes: number, delay = 0): void {
    const ownWorkLeft = (): number => (workLeft() * share) / strands.reduce((all, s) => all + s.share, 0);
    const workDone = (): number => (strand.turn - delay) * share;
    const task = { shop, best, workDone, workLeft: ownWorkLeft, bytes, vectors, seed: index };
    const strand: Strand = { steps: run(task), share, turn: delay };
    strands.push(strand);
  }

  // Where a proof is within reach it gets most of the memory and the work, once a good order is known to beat.
  const proofBytes = (canProve(shop) ? 0.95 : 0.1) * assignment.bytes;
  const proofShare = canProve(shop) ? (workers > 1 ? 100 : 12) : 0.2;
  const headStart = Math.min(0.2 * SECOND, 200 * 2 ** jobs);
  const proof = hasTwoEnds(shop) && jobs <= MAX_DIVE_JOBS ? dive : canProve(shop) && prove;
  add(improve, 1, (assignment.bytes - proofBytes) / workers);
  if (index === workers - 1) add(tighten, 0.1, 0, BOUND_DELAY);
  if (index === 0 && proof) add(proof, proofShare, proofBytes, headStart);

  function settleTies(): void {
    settlingTies = true;
    strands = [];
    const isExact = index === 0 && jobs <= MAX_EXACT_TIE_JOBS;
    const until = Math.min(lastWork, work + (isExact ? headStart : TIE_WORK));
    add(
      (task) => preferLessWaiting({ ...task, workLeft: () => Math.min(task.workLeft(), until - work) }),
      1,
      0,
    );
    if (isExact) add((task) => prove(task, true), 12, proofBytes, headStart);
  }

  function step(): boolean {
    if (isProven(best) && (shop.goal === "waiting" || best.tiesSettled)) return false;
    if (isProven(best) && !settlingTies) settleTies();
    if (work >= lastWork || strands.length === 0) return false;

    const strand = strands.reduce((a, b) => (b.turn < a.turn ? b : a));
    const done = resume(strand.steps);
    if (done === null) strands = strands.filter((other) => other !== strand);
    work += done ?? 0;
    strand.turn += (done ?? 0) / strand.share;
    return true;
  }

  return { best, hear: (news) => merge(best, news), step, work: () => work };
}

/** The work that a strand did, or null if it has ended. One that cannot get memory ends, and the others go on. */
function resume(steps: Steps): number | null {
  try {
    const next = steps.next();
    return next.done ? null : next.value;
  } catch (error) {
    if (error instanceof RangeError) return null;
    throw error;
  }
}
