import { chromium } from "playwright-core";
import { findBrowser, NO_BROWSER } from "./programs.js";

/** `language` is the browser's own, which its date fields follow whatever locale a page is given. */
export function launchBrowser(language = "en-US") {
  const executablePath = findBrowser();
  if (!executablePath) throw new Error(NO_BROWSER);
  // On Linux the environment decides, and elsewhere the flag.
  const env = { ...process.env, LANGUAGE: language.replace("-", "_") };
  return chromium.launch({ executablePath, env, args: [`--lang=${language}`] });
}
