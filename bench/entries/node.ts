import { availableParallelism } from "node:os";
import { json } from "node:stream/consumers";
import { spawnInNode } from "../../src/workers/node";
import { measure, type Run } from "./measure";

const outcome = await measure((await json(process.stdin)) as Run, {
  spawn: spawnInNode,
  cores: availableParallelism(),
});
console.log(JSON.stringify({ ...outcome, peakMegabytes: process.resourceUsage().maxRSS / 1024 }));
