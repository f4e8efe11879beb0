import { existsSync, readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const SOLVER = fileURLToPath(new URL("../src/solver/", import.meta.url));
export const COMPILED = `${SOLVER}runtime/compiled.js`;

/** Each file PART/kernels/KIND/NAME.ts of the solver is the kernel "PART/NAME". KIND is assembly or portable. */
export function kernelSources(kind) {
  return readdirSync(SOLVER)
    .filter((part) => existsSync(`${SOLVER}${part}/kernels/${kind}`))
    .sort()
    .flatMap((part) =>
      readdirSync(`${SOLVER}${part}/kernels/${kind}`)
        .sort()
        .map((file) => ({
          name: `${part}/${file.replace(".ts", "")}`,
          file: `${part}/kernels/${kind}/${file}`,
        })),
    );
}
