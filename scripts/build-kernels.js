// Compiles each AssemblyScript kernel to WebAssembly and embeds it in a module, so that nothing is fetched to solve.
import asc from "assemblyscript/asc";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { COMPILED, kernelSources, SOLVER } from "./kernel-sources.js";

const flags = "-O3 --enable simd --runtime stub --noAssert --importMemory --noExportMemory".split(" ");

/** What src/solver/runtime/assembly.d.ts declares for TypeScript, as AssemblyScript must see it. */
const POINTER = "\ntype Pointer<T> = usize;\n";

async function compile(file) {
  let binary;
  const { error, stderr } = await asc.main([file, "--baseDir", SOLVER, "-o", "out", ...flags], {
    readFile: (name) =>
      name.endsWith(".ts") ? readFileSync(SOLVER + name, "utf8") + (name === file ? POINTER : "") : null,
    writeFile: (_name, contents) => void (binary = contents),
  });
  if (error) throw new Error(`${file}: ${stderr}`);
  return Buffer.from(binary).toString("base64");
}

const compiled = {};
for (const { name, file } of kernelSources()) compiled[name] = await compile(file);
// Renaming is atomic, so a test or a build that runs meanwhile never sees half a file.
const draft = `${COMPILED}.${process.pid}.tmp`;
writeFileSync(draft, `export default ${JSON.stringify(compiled, null, 2)};\n`);
renameSync(draft, COMPILED);
