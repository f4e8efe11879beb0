import { buffer } from "node:stream/consumers";
import { deserialize } from "node:v8";
import { NODE_HOST } from "../../src/workers/node";
import { measure, type Run } from "./measure";

const outcome = await measure(deserialize(await buffer(process.stdin)) as Run, NODE_HOST);
console.log(JSON.stringify({ ...outcome, peakMegabytes: process.resourceUsage().maxRSS / 1024 }));
