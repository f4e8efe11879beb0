import type { PoolOptions } from "../solver/runtime/pool";
import { handleOf } from "./handle";

export function browserHost(startWorker: () => Worker): PoolOptions {
  const cores = globalThis.navigator?.hardwareConcurrency || 2;
  return {
    spawn() {
      const worker = startWorker();
      return handleOf({
        endpoint: worker,
        onCrash: (listener) => worker.addEventListener("error", listener),
        terminate: () => worker.terminate(),
      });
    },
    // Excel warns of an add-in that keeps the processor busy, and needs a core itself. Of two, none can be spared.
    cores: cores > 2 ? cores - 1 : cores,
  };
}
