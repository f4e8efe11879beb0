import type { JSX } from "preact";

/** Strokes on a 16 by 16 grid. */
const PATHS = {
  up: "M8 13V3M4 7l4-4 4 4",
  down: "M8 3v10M4 9l4 4 4-4",
  plus: "M8 3v10M3 8h10",
  minus: "M3 8h10",
  close: "M4 4l8 8M12 4l-8 8",
  chevron: "M6 3.5L10.5 8 6 12.5",
  swap: "M3 5h10M10.5 2.5L13 5l-2.5 2.5M13 11H3M5.5 8.5L3 11l2.5 2.5",
  pin: "M5 2.5h6M6.2 2.5v4L4 9.5h8L9.8 6.5v-4M8 9.5V14",
  lock: "M4 7.5h8V13H4zM5.8 7.5V5a2.2 2.2 0 014.4 0v2.5",
  grip: "M6 4v.5M10 4v.5M6 7.8v.5M10 7.8v.5M6 11.5v.5M10 11.5v.5",
  proven: "M8 1.5a6.5 6.5 0 100 13 6.5 6.5 0 000-13zM5.2 8.2l2 2 3.6-4",
  info: "M8 1.5a6.5 6.5 0 100 13 6.5 6.5 0 000-13zM8 7.5V11M8 5v.3",
  warning: "M8 2L1.5 13.5h13zM8 6.5v3.2M8 11.5v.3",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class={`icon icon-${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
