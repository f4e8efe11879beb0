// Each file of portable/ in both its builds. `npm run build:kernels` writes it.
import type { Portable } from "../../runtime/workspace";

export const bothEnds: Portable<typeof import("./portable/both-ends")>;
export const jobMoves: Portable<typeof import("./portable/job-moves")>;
export const stepMoves: Portable<typeof import("./portable/step-moves")>;
export const tabu: Portable<typeof import("./portable/tabu")>;
