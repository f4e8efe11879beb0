// What a worker does on a line: it takes turns between improving the order, raising the bound and proving.
import type { Line } from "../../shop/problem";
import type { Agenda, Seat, Strand } from "../runtime/engine";
import { SECOND } from "../runtime/task";
import { tighten } from "./bounds/tighten";
import { branchAndBound, MAX_BRANCH_AND_BOUND_JOBS } from "./exact/bidirectional/branch-and-bound";
import { isReversible } from "./exact/bidirectional/tree";
import { canProve, prove } from "./exact/levels/prove";
import { improve, preferLessWaiting } from "./heuristics/improve";

/** Once the value is proven, the search for less waiting gets this much, unless it can be settled exactly. */
const TIE_WORK = 0.7 * SECOND;
const MAX_EXACT_TIE_JOBS = 12;

/** With so few jobs the best order turns up at once, and more workers would only slow the one that proves it. */
const FEW_JOBS = 20;

/** A small table is proven before this much work is done, and needs no other bound. */
const BOUND_DELAY = 0.005 * SECOND;

export function lineStrategy(shop: Line, { index, workers, bytes }: Seat): Agenda<Line> {
  const jobs = shop.times.length;
  // Where a proof is within reach it gets most of the memory and the work, once a good order is known to beat.
  const proofBytes = (canProve(shop) ? 0.95 : 0.1) * bytes;
  const proofShare = canProve(shop) ? (workers > 1 ? 100 : 12) : 0.2;
  const headStart = Math.min(0.2 * SECOND, 200 * 2 ** jobs);
  const proof =
    isReversible(shop) && jobs <= MAX_BRANCH_AND_BOUND_JOBS ? branchAndBound : canProve(shop) && prove;

  const strands: Strand<Line>[] = [{ run: improve, share: 1, bytes: (bytes - proofBytes) / workers }];
  if (index === workers - 1) strands.push({ run: tighten, share: 0.1, bytes: 0, delay: BOUND_DELAY });
  if (index === 0 && proof)
    strands.push({ run: proof, share: proofShare, bytes: proofBytes, delay: headStart });

  const isExact = index === 0 && jobs <= MAX_EXACT_TIE_JOBS;
  const tieStrands: Strand<Line>[] = [
    { run: preferLessWaiting, share: 1, bytes: 0, within: isExact ? headStart : TIE_WORK },
  ];
  if (isExact)
    tieStrands.push({ run: (task) => prove(task, true), share: 12, bytes: proofBytes, delay: headStart });

  return {
    strands,
    tieStrands: shop.goal === "waiting" ? [] : tieStrands,
    mostWork: index > 0 && jobs <= FEW_JOBS ? 1.5 * SECOND : Infinity,
  };
}
