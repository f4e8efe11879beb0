// Fluent's light and dark themes, cut down to the tokens that the pane uses. The library itself stays out of the page.
import { createDarkTheme, createLightTheme } from "@fluentui/tokens";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

export const VIEWS = path.join(import.meta.dirname, "../src/taskpane/views");

/** A ramp around Excel's green, which is shade 80. */
const GREEN = {
  10: "#03160b",
  20: "#052312",
  30: "#073119",
  40: "#094021",
  50: "#0a4f29",
  60: "#0c5f32",
  70: "#0f703b",
  80: "#107c41",
  90: "#218d51",
  100: "#37a660",
  110: "#55b97e",
  120: "#73c795",
  130: "#8fd3aa",
  140: "#a9debe",
  150: "#caead8",
  160: "#e9f5ee",
};

export function themeTokens() {
  const files = readdirSync(VIEWS, { recursive: true }).filter((file) => /\.(css|tsx?)$/.test(file));
  const used = new Set(
    files.flatMap((file) => readFileSync(path.join(VIEWS, file), "utf8").match(/--\w+/g) ?? []),
  );
  const only = (theme, isKept) =>
    Object.fromEntries(Object.entries(theme).filter(([token]) => isKept(token)));
  const light = only(createLightTheme(GREEN), (token) => used.has(`--${token}`));
  // The jobs keep their light colours: the dark ones hardly stand out from the pane.
  const isDarkened = (token) => token in light && !/^colorPalette.*Background2$/.test(token);
  return { light, dark: { ...light, ...only(createDarkTheme(GREEN), isDarkened) } };
}
