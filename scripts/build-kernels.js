// Compiles each kernel to WebAssembly, and each portable one to JavaScript too. All are embedded in one module, so
// that nothing is fetched to solve.
import asc from "assemblyscript/asc";
import { build } from "esbuild";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { COMPILED, kernelSources, SOLVER } from "./kernel-sources.js";

const flags = "-O3 --enable simd --runtime stub --noAssert --importMemory --noExportMemory".split(" ");

/** What src/solver/runtime/assembly.d.ts declares for TypeScript, as AssemblyScript must see it. */
const POINTER = "\ntype Pointer<T> = usize;\n";

/** A portable kernel's arrays are set later, but AssemblyScript wants a first value for each. */
function asAssembly(name) {
  const source = readFileSync(SOLVER + name.replace(/prelude\.ts$/, "prelude.assembly.ts"), "utf8");
  if (name.includes("/assembly/")) return source + POINTER;
  return source
    .replace(/^((?:export )?let \w+: (Ints|Floats));/gm, "$1 = changetype<$2>(0);")
    .replace(/\btype (Ints|Floats)(?=[,\s]+[^=\s])/g, "$1");
}

async function toWebAssembly(file) {
  let binary;
  const { error, stderr } = await asc.main([file, "--baseDir", SOLVER, "-o", "out", ...flags], {
    readFile: (name) => (name.endsWith(".ts") ? asAssembly(name) : null),
    writeFile: (_name, contents) => void (binary = contents),
  });
  if (error) throw new Error(`${file}: ${stderr}`);
  return Buffer.from(binary).toString("base64");
}

/** A function that does what instantiating does: it gives the kernel variables of its own, and sets its inputs. */
async function toJavaScript(file) {
  const options = { entryPoints: [file], absWorkingDir: SOLVER, bundle: true, format: "esm", write: false };
  const [, body, exports] = (await build(options)).outputFiles[0].text.match(/^(.*)\nexport \{(.*)\};\s*$/s);
  const names = exports.split(",").map((entry) => entry.trim().split(" as "));
  const each = (format) => names.map(([local, name = local]) => format(name, local)).join(", ");
  return `(inputs) => {
${body}
({ ${each((name, local) => `${name}: ${local} = ${local}`)} } = inputs);
return { ${each((name, local) => `${name}: ${local}`)} };
}`;
}

const binaries = {};
const scripts = [];
for (const { name, file } of [...kernelSources("assembly"), ...kernelSources("portable")]) {
  binaries[name] = await toWebAssembly(file);
}
for (const { name, file } of kernelSources("portable"))
  scripts.push(`"${name}": ${await toJavaScript(file)}`);

// Renaming is atomic, so a test or a build that runs meanwhile never sees half a file.
const draft = `${COMPILED}.${process.pid}.tmp`;
writeFileSync(
  draft,
  `export default ${JSON.stringify(binaries, null, 2)};\nexport const scripts = {\n${scripts.join(",\n")}\n};\n`,
);
renameSync(draft, COMPILED);
