import { createDarkTheme, createLightTheme, type BrandVariants, type Theme } from "@fluentui/tokens";

/** A ramp around Excel's green, which is shade 80. */
const GREEN: BrandVariants = {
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

const DARK_SYSTEM = "(prefers-color-scheme: dark)";

/**
 * Sets the Fluent tokens as CSS variables, light or dark as Office is. High contrast is left to the
 * system's own colours, in the style sheets.
 */
export function followTheme(): void {
  let wasDark: boolean | undefined;
  const apply = (): void => {
    const dark = isDark();
    if (dark === wasDark) return;
    wasDark = dark;
    const { style } = document.documentElement;
    const theme = dark ? darkTheme() : createLightTheme(GREEN);
    for (const [token, value] of Object.entries(theme)) style.setProperty(`--${token}`, String(value));
    style.colorScheme = dark ? "dark" : "light";
  };
  apply();
  // Excel has no event for a change of theme, so look again whenever the planner comes back.
  window.addEventListener("focus", apply);
  document.documentElement.addEventListener("pointerenter", apply);
}

/** The jobs keep their light colours: the dark ones hardly stand out from the pane. */
function darkTheme(): Theme {
  const jobColors = Object.entries(createLightTheme(GREEN)).filter(([token]) =>
    /^colorPalette.*Background2$/.test(token),
  );
  return { ...createDarkTheme(GREEN), ...Object.fromEntries(jobColors) };
}

function isDark(): boolean {
  const channels = officeBackground()?.match(/[\da-f]{2}/gi);
  if (channels?.length !== 3) return matchMedia(DARK_SYSTEM).matches;
  return channels.reduce((sum, channel) => sum + parseInt(channel, 16), 0) < 3 * 128;
}

function officeBackground(): string | undefined {
  try {
    return Office.context.officeTheme.bodyBackgroundColor;
  } catch {
    // Not every Excel tells its theme.
    return undefined;
  }
}
