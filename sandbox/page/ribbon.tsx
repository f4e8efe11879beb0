import Papa from "papaparse";
import type { JSX } from "preact";
import { openFile } from "../files/open";
import { bounding, cellArea } from "../workbook/area";
import type { Desk } from "./desk";

/** The add-in's buttons, and the desk's own. */
export function Ribbon({ desk }: { desk: Desk }): JSX.Element {
  const { workbook, manifest, addin } = desk;

  async function open(input: HTMLInputElement): Promise<void> {
    const file = input.files![0];
    input.value = "";
    desk.open(await openFile(new Uint8Array(await file.arrayBuffer()), file.name));
  }

  async function saveXlsx(): Promise<void> {
    const bytes = await (await import("../files/save")).saveXlsx(workbook);
    download("Workbook.xlsx", bytes.slice().buffer);
  }

  function saveCsv(): void {
    const sheet = workbook.calculated(workbook.active);
    const area = bounding(cellArea(0, 0), sheet.usedArea(true) ?? cellArea(0, 0));
    // The byte order mark tells Excel that this is UTF-8. Text that it would run as a formula gets an apostrophe.
    download(
      `${sheet.name}.csv`,
      `\uFEFF${Papa.unparse(workbook.texts(sheet, area), { escapeFormulae: /^[=@]|^[+-].*[a-z(]/i })}`,
    );
  }

  return (
    <header>
      {manifest.buttons.map((button) => (
        <button
          key={button.label}
          class="command"
          title={button.tip}
          onClick={() => desk.attempt(() => addin.click(button))}
        >
          <img src={button.icon} alt="" width={32} height={32} />
          {button.label}
        </button>
      ))}
      <p role="alert">{desk.problem}</p>
      <span>A stand-in for Excel</span>
      <label class="button">
        Open…
        <input
          type="file"
          accept=".xlsx,.csv,.tsv,.txt"
          onChange={({ currentTarget }) => desk.attempt(() => open(currentTarget))}
        />
      </label>
      <button onClick={() => desk.attempt(saveXlsx)}>Save xlsx</button>
      <button onClick={() => desk.attempt(saveCsv)}>Save csv</button>
      <button onClick={() => desk.attempt(() => workbook.calculation.restart())}>Recalculate</button>
      <button onClick={() => desk.attempt(() => workbook.deleteSheet(workbook.active))}>Delete sheet</button>
    </header>
  );
}

function download(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  URL.revokeObjectURL(href);
}
