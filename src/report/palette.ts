export const COLORS = {
  brand: "#17466b",
  brandLight: "#e3edf5",
  onBrand: "#ffffff",
  quiet: "#5f6b76",
  line: "#dde2e7",
  divider: "#9fb1c0",
  warning: "#b3261e",
  spare: "#e4e7ea",
  /** Blue on pale yellow is the custom for cells that are meant to be changed. */
  input: "#0b4fc2",
  inputFill: "#fffbe8",
};

/** Neighbours differ in lightness as well as in hue, so that they stay apart in grey and for the colour-blind. */
export const MACHINE_COLORS = [
  [
    "#1f6fb2",
    "#f2a93b",
    "#1b8a6b",
    "#e58bb5",
    "#5b4aa0",
    "#7cc4ec",
    "#c4491d",
    "#b5cf5a",
    "#55606b",
    "#d9b38c",
  ],
  [
    "#123f6b",
    "#f5d547",
    "#0f5c47",
    "#f2b8a2",
    "#8e2f6e",
    "#86d6c5",
    "#7a4a21",
    "#b9a8e6",
    "#5f7a1e",
    "#b4bcc4",
  ],
].flat();

export function machineColor(machine: number): string {
  return MACHINE_COLORS[machine % MACHINE_COLORS.length];
}
