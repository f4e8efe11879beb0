import type { Solve } from "../shop/solution";
import { onlyBestOrder } from "../solver/line/few-jobs";

/** Someone waits for a timed run, and need not wait for the workers' scripts where there are only a few jobs. */
export const solve: Solve = async (shop, request) =>
  ("seconds" in request.limit && onlyBestOrder(shop)) ||
  (await import("./browser-pool")).solveInWorkers(shop, request);
