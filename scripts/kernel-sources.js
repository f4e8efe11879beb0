import { existsSync, readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const SOLVER = fileURLToPath(new URL("../src/solver/", import.meta.url));
export const COMPILED = `${SOLVER}runtime/compiled.js`;

/** Each file PART/kernels/assembly/NAME.ts of the solver is the kernel "PART/NAME". */
export function kernelSources() {
  return readdirSync(SOLVER)
    .filter((part) => existsSync(`${SOLVER}${part}/kernels/assembly`))
    .sort()
    .flatMap((part) =>
      readdirSync(`${SOLVER}${part}/kernels/assembly`)
        .sort()
        .map((file) => ({
          name: `${part}/${file.replace(".ts", "")}`,
          file: `${part}/kernels/assembly/${file}`,
        })),
    );
}
