import { json } from "node:stream/consumers";
import { NODE_HOST } from "../../src/workers/node";
import { measure, type Run } from "./measure";

const outcome = await measure((await json(process.stdin)) as Run, NODE_HOST);
console.log(JSON.stringify({ ...outcome, peakMegabytes: process.resourceUsage().maxRSS / 1024 }));
