import { expose } from "comlink";
import { createSolverWorker } from "../solver/runtime/worker";

expose(createSolverWorker());
