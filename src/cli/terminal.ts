import stringWidth from "string-width";

/** Text from a file must not move the cursor, retitle the window or reverse the line. */
const CONTROLS = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

function escape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

export function printable(text: string): string {
  return text.replace(/[\t\n]/g, " ").replace(CONTROLS, escape);
}

/** JSON on one line. JSON.stringify leaves some control characters as they are. */
export function printableJson(value: unknown): string {
  return JSON.stringify(value).replace(CONTROLS, escape);
}

/** Lines in which the cells stand in columns: the first `textColumns` to the left, the others to the right. */
export function aligned(rows: string[][], textColumns: number): string[] {
  const cells = rows.map((row) => row.map(printable).map((text) => ({ text, width: stringWidth(text) })));
  const widths = cells[0].map((_, column) => Math.max(...cells.map((row) => row[column].width)));
  const pad = ({ text, width }: (typeof cells)[0][0], column: number): string => {
    const space = " ".repeat(widths[column] - width);
    return column < textColumns ? text + space : space + text;
  };
  return cells.map((row) => row.map(pad).join("  ").trimEnd());
}

const REDRAW_MILLISECONDS = 200;

/** Keeps one line up to date on a terminal, until the returned function clears it. Elsewhere it writes nothing. */
export function showProgress(line: () => string): () => void {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === "dumb") return () => {};
  const draw = (text: string): boolean =>
    stderr.write(`\r${text.slice(0, (stderr.columns || 80) - 1)}\x1b[K`);
  const timer = setInterval(() => draw(line()), REDRAW_MILLISECONDS);
  return () => {
    clearInterval(timer);
    draw("");
  };
}
