// Installs a browser and LibreOffice where that needs no password, and otherwise says in a line what is missing.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { findBrowser, findLibreOffice, NO_BROWSER, NO_LIBREOFFICE } from "./programs.js";

function run(command) {
  console.log(`> ${command}`);
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  spawnSync(command, { stdio: "inherit", shell: true, env });
}

function installWithApt(packages) {
  if (process.getuid?.() !== 0 || spawnSync("apt-get", ["--version"]).error) return;
  run("apt-get update -qq");
  run(`apt-get install -y -qq --no-install-recommends ${packages}`);
}

function stop(line) {
  console.error(line);
  process.exit(1);
}

if (!findBrowser()) installWithApt("chromium fonts-liberation");
if (!findBrowser()) run("npx playwright-core install chromium --no-shell");
if (!findBrowser()) stop(NO_BROWSER);

// Date fields are tested in several languages, and Debian's Chromium comes with only one.
const LANGUAGES = "/usr/lib/chromium/locales";
if (existsSync(LANGUAGES) && !existsSync(`${LANGUAGES}/de.pak`)) installWithApt("chromium-l10n");

// Carlito has the widths of Calibri, without which a saved sheet does not fit its pages.
if (!findLibreOffice()) installWithApt("libreoffice-calc fonts-crosextra-carlito");
if (!findLibreOffice()) stop(NO_LIBREOFFICE);
