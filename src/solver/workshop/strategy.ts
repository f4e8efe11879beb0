// What a worker does in a workshop: it takes turns between improving the plan, raising the bound and proving.
import type { Workshop } from "../../shop/problem";
import type { Agenda, Seat, Strand } from "../runtime/engine";
import { tighten } from "./bounds/tighten";
import { branchAndBound, canBranch } from "./exact/tree-search/branch-and-bound";
import { improve, improveTies } from "./heuristics/improve";
import { modelOf } from "./model";
import { STRATEGY } from "./tuning";

export function workshopStrategy(shop: Workshop, { index, workers, bytes }: Seat): Agenda<Workshop> {
  const model = modelOf(shop);
  if (model.jobs === 0) return { strands: [], tieStrands: [] };
  const proof =
    index === 0 && canBranch(model) ? STRATEGY.proofs.find(({ steps }) => model.steps <= steps) : undefined;
  const proofBytes = STRATEGY.proofMemory * bytes;
  const ownBytes = (bytes - proofBytes) / workers;
  const headStart = STRATEGY.headStartPerPair * model.steps ** 2;

  const strands: Strand<Workshop>[] = [{ run: (task) => improve(task, model), share: 1, bytes: ownBytes }];
  if (index === workers - 1) strands.push({ run: ({ best }) => tighten(model, best), share: 1, bytes: 0 });
  if (proof) {
    const share = workers > 1 ? proof.shareInCompany : proof.shareAlone;
    strands.push({ run: (task) => branchAndBound(task, model), share, bytes: proofBytes, delay: headStart });
  }

  const isExact = proof && model.steps <= STRATEGY.exactTieSteps;
  const within = Math.min(STRATEGY.tieWork, (isExact ? 1 : STRATEGY.tieWorkInHeadStarts) * headStart);
  const tieStrands: Strand<Workshop>[] = [
    { run: (task) => improveTies(task, model), share: 1, bytes: ownBytes, within },
  ];
  if (isExact) {
    tieStrands.push({
      run: (task) => branchAndBound(task, model, true),
      share: proof.shareAlone,
      bytes: proofBytes,
      delay: headStart,
    });
  }
  return { strands, tieStrands: shop.goal === "waiting" ? [] : tieStrands };
}
