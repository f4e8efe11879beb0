/** The build sets it, from scripts/theme-tokens.js. */
declare const THEMES: Record<"light" | "dark", Record<string, string | number>>;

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
    const theme = THEMES[dark ? "dark" : "light"];
    for (const [token, value] of Object.entries(theme)) style.setProperty(`--${token}`, String(value));
    style.colorScheme = dark ? "dark" : "light";
  };
  apply();
  // Excel has no event for a change of theme, so look again whenever the planner comes back.
  window.addEventListener("focus", apply);
  document.documentElement.addEventListener("pointerenter", apply);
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
