import { expose } from "comlink";
import nodeEndpoint from "comlink/dist/umd/node-adapter.js";
import { parentPort } from "node:worker_threads";
import { createSolverWorker } from "../solver/runtime/worker";
import { startSearch } from "../solver/search";

expose(createSolverWorker(startSearch), nodeEndpoint(parentPort!));
