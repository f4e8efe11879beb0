// The two programs that the tests need besides Node.
import { existsSync } from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";

export const NO_BROWSER = "The browser tests need Chrome, Edge or Chromium: install one, or set CHROME_PATH.";
export const NO_LIBREOFFICE =
  "The test of the result's formulas needs LibreOffice Calc: install it, or set SOFFICE_PATH.";

const { CHROME_PATH, SOFFICE_PATH, PATH = "", PROGRAMFILES, LOCALAPPDATA } = process.env;

/** The path of Chrome, Edge or Chromium, if there is one. */
export function findBrowser() {
  return firstFound(
    CHROME_PATH,
    ...onPath("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"),
    ...["Google Chrome", "Microsoft Edge", "Chromium"].map(
      (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
    ),
    ...onWindows("Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"),
    chromium.executablePath(),
  );
}

/** The path of soffice, if there is one. */
export function findLibreOffice() {
  return firstFound(
    SOFFICE_PATH,
    ...onPath("soffice", "libreoffice"),
    "/Applications/LibreOffice.app/Contents/MacOS/soffice",
    ...onWindows("LibreOffice/program/soffice.exe"),
  );
}

const firstFound = (...files) => files.find((file) => file && existsSync(file));
const onPath = (...names) => within(PATH.split(path.delimiter), names);
const onWindows = (...names) => within([PROGRAMFILES, process.env["PROGRAMFILES(X86)"], LOCALAPPDATA], names);
const within = (folders, names) =>
  folders.filter(Boolean).flatMap((folder) => names.map((name) => path.join(folder, name)));
