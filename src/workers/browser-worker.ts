import { expose } from "comlink";
import { createSolverWorker } from "../solver/runtime/worker";
import { startSearch } from "../solver/search";

expose(createSolverWorker(startSearch));
