// What `import "flowshop"` is in Node.
import { solve as solver } from "../workers/node";
import { solveWith } from "./solve";

export { InputError } from "./input-error";
export const solve = solveWith(solver);
