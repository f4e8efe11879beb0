import { existsSync } from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";

const onPath = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];
const onMac = ["Google Chrome", "Microsoft Edge", "Chromium"];
const onWindows = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"];

/** The path of Chrome, Edge or Chromium, if there is one. CHROME_PATH names another. */
export function findBrowser() {
  const { CHROME_PATH, PATH = "", PROGRAMFILES, LOCALAPPDATA } = process.env;
  const within = (folders, names) =>
    folders.filter(Boolean).flatMap((folder) => names.map((name) => path.join(folder, name)));
  return [
    CHROME_PATH,
    ...within(PATH.split(path.delimiter), onPath),
    ...onMac.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...within([PROGRAMFILES, process.env["PROGRAMFILES(X86)"], LOCALAPPDATA], onWindows),
    chromium.executablePath(),
  ].find((file) => file && existsSync(file));
}

export const noBrowser = "The browser tests need Chrome, Edge or Chromium: install one, or set CHROME_PATH.";

export function launchBrowser() {
  const executablePath = findBrowser();
  if (!executablePath) throw new Error(noBrowser);
  return chromium.launch({ executablePath });
}
