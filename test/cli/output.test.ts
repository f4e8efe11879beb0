import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { inFolder, PAPER_CSV } from "./command";

/** Files take 512 bytes and no more, as on a disk that fills up. */
const SMALL_DISK = 'ulimit -f 1; exec "$@"';
const TOO_LARGE = "the file would be larger than the system allows.\n";
const CUT_SHORT = "The output could not be written whole: ";
const LONG_CSV = `Job,Saw,Mill\n${Array.from({ length: 3000 }, (_, job) => `Order ${job},${1 + (job % 7)},${1 + (job % 5)}`).join("\n")}`;

const run = (line, shell, files = {}) => {
  const { folder, start } = inFolder({ "jobs.csv": PAPER_CSV, ...files });
  return start(line.split(" "), { shell }).ended.then((ended) => ({ folder, ...ended }));
};

test.each(["solve jobs.csv --json", "solve jobs.csv --explain", "solve --help"])(
  "flowshop %s fails when the file takes only a part",
  async (line) => {
    expect(await run(line, `${SMALL_DISK} > plan`)).toMatchObject({ code: 2, stderr: CUT_SHORT + TOO_LARGE });
  },
);

test.each(["solve jobs.csv", "--version", "site https://example.com/"])(
  "flowshop %s fails in one line when its output takes nothing",
  async (line) => {
    const { code, stderr } = await run(line, 'exec "$@" 1< jobs.csv');
    expect([code, stderr]).toEqual([2, expect.stringMatching(new RegExp(`^${CUT_SHORT}.*\n$`))]);
  },
);

test("a pipe that is closed early fails the command", async () => {
  const { child, ended } = inFolder().start(["solve", "-", "--json"]);
  child.stdout.destroy();
  child.stdin.end(PAPER_CSV);
  expect(await ended).toMatchObject({
    code: 2,
    stderr: `${CUT_SHORT}the program that was reading it has stopped.\n`,
  });
});

test("a result that is longer than a pipe holds arrives whole, there and in a file", async () => {
  const line = "solve long.csv --json --seconds 0.1";
  const { code, stdout, folder } = await run(line, '"$@" > plan && "$@" | cat', { "long.csv": LONG_CSV });
  const steps = [stdout, readFileSync(join(folder, "plan"), "utf8")].map(
    (text) => JSON.parse(text).steps.length,
  );
  expect([code, steps]).toEqual([0, [6000, 6000]]);
});

test.each(["plan.csv", "plan.xlsx"])("a full disk leaves the earlier %s as it was", async (name) => {
  const line = `solve long.csv --seconds 0.1 --out ${name} --replace`;
  const long = LONG_CSV.split("\n").slice(0, 40).join("\n");
  const { folder, ...ended } = await run(line, SMALL_DISK, { "long.csv": long, [name]: "earlier" });
  expect(ended).toEqual({ code: 2, stdout: "", stderr: `Cannot use ${name}: ${TOO_LARGE}` });
  expect(readdirSync(folder).sort()).toEqual(["jobs.csv", "long.csv", name]);
  expect(readFileSync(join(folder, name), "utf8")).toBe("earlier");
});

test("a full disk fails the site", async () => {
  expect(await run("site https://example.com/ --out web", SMALL_DISK)).toMatchObject({
    code: 2,
    stdout: "",
    stderr: `Cannot use web: ${TOO_LARGE}`,
  });
});
