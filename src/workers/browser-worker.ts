import { expose } from "comlink";
import { createSolverWorker } from "../solver/worker";

expose(createSolverWorker());
