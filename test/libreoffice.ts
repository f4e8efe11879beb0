import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect } from "vitest";
import { findLibreOffice, NO_LIBREOFFICE } from "../scripts/programs.js";

/** Without the values that IronCalc left in the file, so that LibreOffice has to work out every one. */
function withoutResults(xlsx) {
  const files = unzipSync(xlsx);
  for (const name of Object.keys(files).filter((file) => /worksheets\/sheet/.test(file))) {
    const bare = strFromU8(files[name]).replace(/<\/f><v>[^<]*<\/v>/g, "</f>");
    expect(bare).not.toMatch(/<\/f><v/);
    files[name] = strToU8(bare);
  }
  return zipSync(files);
}

export function recalculated(xlsx) {
  const program = findLibreOffice();
  if (!program) throw new Error(NO_LIBREOFFICE);
  const folder = mkdtempSync(path.join(tmpdir(), "flowshop-"));
  try {
    writeFileSync(path.join(folder, "plans.xlsx"), withoutResults(xlsx));
    const profile = `-env:UserInstallation=${pathToFileURL(path.join(folder, "profile"))}`;
    execFileSync(program, [profile, "--headless", "--convert-to", "xlsx", "--outdir", "out", "plans.xlsx"], {
      cwd: folder,
      stdio: "pipe",
    });
    return readFileSync(path.join(folder, "out", "plans.xlsx"));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
