import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { FunctionDescription } from "../host/manifest";
import { type Area, cellArea, toAddress } from "../workbook/area";
import { displayed, interpret, plainValue } from "../workbook/cell";
import type { Sheet } from "../workbook/sheet";
import type { Workbook } from "../workbook/workbook";
import type { Desk } from "./desk";
import { selectAddress } from "./controls";
import { focusGrid, move } from "./keys";

/** The name box, the one place where a cell is edited, and a line for a function's help or its error. */
export function FormulaBar({ desk }: { desk: Desk }): JSX.Element {
  const { workbook, requests } = desk;
  const sheet = workbook.calculated(workbook.active);
  const { row, column } = sheet.selection.at(-1)!;
  const [draft, setDraft] = useState<string>();
  const [name, setName] = useState<string>();
  /** The edit under way. It stays with its cell, wherever the selection goes. */
  const edit = useRef<{ sheet: Sheet; cell: Area; text: string }>(undefined);

  function type(text: string): void {
    // The bar is drawn a frame after the selection moves, and a key can come sooner than that.
    const selected = workbook.active.selection.at(-1)!;
    edit.current = {
      sheet: workbook.active,
      cell: cellArea(selected.row, selected.column),
      ...edit.current,
      text,
    };
    requests.setEditing(true);
    setDraft(text);
  }

  function finish(keep: boolean): void {
    const done = edit.current;
    edit.current = undefined;
    if (!done) return;
    if (keep) void desk.attempt(() => workbook.write(done.sheet, done.cell, [[done.text]]));
    requests.setEditing(false);
    setDraft(undefined);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!["Enter", "Tab", "Escape"].includes(event.key)) return;
    event.preventDefault();
    finish(event.key !== "Escape");
    move(workbook, event);
    focusGrid();
  }

  const shown = draft ?? content(workbook, sheet, row, column);
  const described = [...desk.manifest.functions].findLast(([fullName]) =>
    shown.toUpperCase().includes(`${fullName}(`),
  );
  const message = draft === undefined ? workbook.calculation.message(sheet, row, column) : undefined;
  return (
    <div class="formula-bar">
      <input
        aria-label="Name box"
        value={name ?? sheet.selection.map(toAddress).join(",")}
        onInput={(event) => setName(event.currentTarget.value)}
        onBlur={() => setName(undefined)}
        onKeyDown={({ key, currentTarget }) => {
          if (key !== "Enter") return;
          void desk.attempt(() => selectAddress(workbook, currentTarget.value));
          focusGrid();
        }}
      />
      <input
        id="formula"
        aria-label="Formula bar"
        autocomplete="off"
        value={shown}
        onInput={(event) => type(event.currentTarget.value)}
        onKeyDown={onKeyDown}
        // As in Excel, a click in the pane leaves the cell in edit mode.
        onBlur={() => setTimeout(() => document.activeElement instanceof HTMLIFrameElement || finish(true))}
      />
      {(message || described) && <p class={message && "error"}>{message || help(...described!)}</p>}
    </div>
  );
}

/** What would have to be typed to get the cell. */
function content(workbook: Workbook, sheet: Sheet, row: number, column: number): string {
  const value = sheet.value(row, column);
  const { numberFormat } = sheet.style(row, column);
  const formula = sheet.formula(row, column);
  if (formula || value === null || value === "") return formula ?? "";
  if (typeof value === "number" && /[dh]/.test(numberFormat))
    return displayed(value, numberFormat, workbook.datesFrom);
  const needsApostrophe =
    typeof value === "string" &&
    (/^[=+-]/.test(value) || interpret(value, numberFormat, 1900).value !== value);
  return (needsApostrophe ? "'" : "") + plainValue(value);
}

function help(name: string, { parameters, description }: FunctionDescription): string {
  return `${name}(${parameters.map((one) => (one.optional ? `[${one.name}]` : one.name)).join(", ")}): ${description}`;
}
