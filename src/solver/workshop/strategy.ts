// What a worker does in a workshop: it takes turns between improving the plan, raising the bound and proving.
import type { Workshop } from "../../shop/problem";
import type { Agenda, Seat, Strand } from "../runtime/engine";
import { tighten } from "./bounds/tighten";
import { canRefute, refuteDeadlines } from "./exact/learning/deadlines";
import { branchAndBound, canBranch } from "./exact/tree-search/branch-and-bound";
import { improve, improveTies } from "./heuristics/improve";
import { modelOf } from "./model";
import { STRATEGY, type Share } from "./tuning";

export function workshopStrategy(shop: Workshop, { index, workers, bytes }: Seat): Agenda<Workshop> {
  const model = modelOf(shop);
  if (model.jobs === 0) return { strands: [], tieStrands: [] };
  const [isFirst, isLast] = [index === 0, index === workers - 1];
  const shareBy = (shares: Share[]): number =>
    shares.find(({ steps }) => model.steps <= steps)?.[workers > 1 ? "inCompany" : "alone"] ?? 0;
  const branching = canBranch(model) ? shareBy(STRATEGY.branching) : 0;
  const refuting = canRefute(model) ? shareBy(STRATEGY.refuting) : 0;
  const treeBytes = branching > 0 ? STRATEGY.treeMemory * bytes : 0;
  const ownBytes = (bytes - treeBytes) / workers;
  const delay = STRATEGY.headStartPerPair * model.steps ** 2;

  const strands: Strand<Workshop>[] = [
    { run: ({ best }) => tighten(model, best), share: isLast ? STRATEGY.boundShare : 0, bytes: 0 },
    { run: (task) => improve(task, model), share: 1, bytes: ownBytes },
    { run: (task) => branchAndBound(task, model), share: isFirst ? branching : 0, bytes: treeBytes, delay },
    { run: ({ best }) => refuteDeadlines(model, best), share: isLast ? refuting : 0, bytes: 0, delay },
  ];
  const isExact = isFirst && branching > 0 && model.steps <= STRATEGY.exactTieSteps;
  const within = Math.min(STRATEGY.tieWork, (isExact ? 1 : STRATEGY.tieWorkInHeadStarts) * delay);
  const tieStrands: Strand<Workshop>[] = [
    { run: (task) => improveTies(task, model), share: 1, bytes: ownBytes, within },
    {
      run: (task) => branchAndBound(task, model, true),
      share: isExact ? branching : 0,
      bytes: treeBytes,
      delay,
    },
  ];
  const inUse = (all: Strand<Workshop>[]): Strand<Workshop>[] => all.filter(({ share }) => share > 0);
  return { strands: inUse(strands), tieStrands: shop.goal === "waiting" ? [] : inUse(tieStrands) };
}
