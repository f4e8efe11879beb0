// Compiles each AssemblyScript kernel to WebAssembly and embeds it in a module, so that nothing is fetched to solve.
import asc from "assemblyscript/asc";
import { readdirSync, renameSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const folder = fileURLToPath(new URL("../src/solver/", import.meta.url));
const flags = "-O3 --enable simd --runtime stub --noAssert --importMemory --noExportMemory".split(" ");

async function compile(file) {
  let binary;
  const { error, stderr } = await asc.main(
    [file, "--baseDir", `${folder}line/kernels/assembly`, "-o", "out", ...flags],
    {
      writeFile: (_name, contents) => void (binary = contents),
    },
  );
  if (error) throw new Error(`${file}: ${stderr}`);
  return Buffer.from(binary).toString("base64");
}

const compiled = {};
for (const file of readdirSync(`${folder}line/kernels/assembly`).sort()) {
  compiled[file.replace(".ts", "")] = await compile(file);
}
// Renaming is atomic, so a test or a build that runs meanwhile never sees half a file.
const draft = `${folder}runtime/compiled.${process.pid}.tmp`;
writeFileSync(draft, `export default ${JSON.stringify(compiled, null, 2)};\n`);
renameSync(draft, `${folder}runtime/compiled.js`);
