import { chromium } from "playwright-core";
import { findBrowser, NO_BROWSER } from "./programs.js";

export function launchBrowser() {
  const executablePath = findBrowser();
  if (!executablePath) throw new Error(NO_BROWSER);
  return chromium.launch({ executablePath });
}
