// Runs the built command as a user would, in a folder of its own.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { DIST } from "../dist";

const BIN = join(DIST, "cli/flowshop.mjs");

export const PAPER_CSV =
  "Job,A,B,C\n1,123,300,100\n2,57,156,200\n3,198,201,211\n4,154,162,170\n5,142,179,211\n";

export function inFolder(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "flowshop-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);

  /** A `shell` script has the command as "$@". */
  function start(args, { env = {}, nodeArgs = [], shell = "" } = {}) {
    const [program, ...rest] = [...(shell ? ["sh", "-c", shell, "sh"] : []), process.execPath];
    const child = spawn(program, [...rest, ...nodeArgs, BIN, ...args], {
      cwd: folder,
      env: { ...process.env, ...env },
    });
    onTestFinished(() => void child.kill("SIGKILL"));
    const output = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"])
      child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
    return { child, output, ended: once(child, "close").then(([code]) => ({ code, ...output })) };
  }
  const run = (...args) => start(args).ended;
  async function solve(...args) {
    const { code, stdout, stderr } = await run("solve", ...args, "--json");
    if (code !== 0) throw new Error(stderr);
    return JSON.parse(stdout);
  }
  return { folder, start, run, solve };
}
