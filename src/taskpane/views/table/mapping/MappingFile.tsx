import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { MappingError, parseMapping, printMapping } from "../../../../table/mapping/file";
import type { Mapping } from "../../../../table/mapping/format";
import { Button } from "../../common/controls";

const FILE_NAME = "flowshop-mapping.json";
/** A workbook that was picked by mistake is not read into the page. */
const MOST_BYTES = 2_000_000;

interface MappingFileProps {
  mapping: Mapping;
  onLoad: (mapping: Mapping) => void;
}

/** The file that the command takes too. Its text is offered as well, since Excel for Mac saves no download (office-js #4681). */
export function MappingFile({ mapping, onLoad }: MappingFileProps): JSX.Element {
  const [area, picker] = [useRef<HTMLTextAreaElement>(null), useRef<HTMLInputElement>(null)];
  const [pasted, setPasted] = useState<string>();
  const [said, say] = useState<{ text: string; isBad?: boolean }>();
  const text = pasted ?? printMapping(mapping);

  function save(): void {
    const href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
    Object.assign(document.createElement("a"), { href, download: FILE_NAME }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    say({
      text: `Look for ${FILE_NAME} among your downloads. If it is not there, as in Excel for Mac, copy the text.`,
    });
  }

  function copy(): void {
    area.current!.select();
    // Office on the web withholds the newer Clipboard API from an add-in (office-js #1991).
    say({
      text: document.execCommand("copy")
        ? "Copied."
        : "The text is selected. Press Ctrl+C, or ⌘C, to copy it.",
    });
  }

  function load(file: string): void {
    try {
      onLoad(parseMapping(file));
      setPasted(undefined);
      say({ text: "Loaded. Check the first jobs, and accept it." });
    } catch (error) {
      if (!(error instanceof MappingError)) throw error;
      say({ text: error.message, isBad: true });
    }
  }

  async function open(): Promise<void> {
    const file = picker.current!.files![0];
    if (file)
      load(
        await file
          .slice(0, MOST_BYTES)
          .text()
          .catch(() => ""),
      );
    // Or the same file could not be picked again.
    if (picker.current) picker.current.value = "";
  }

  return (
    <div class="stack tight">
      <small>
        A mapping file holds all that this screen says, for another workbook or for the flowshop command.
      </small>
      <div class="row">
        <Button onClick={save}>Save a file</Button>
        <Button onClick={() => picker.current!.click()}>Open a file</Button>
        <input ref={picker} type="file" accept=".json,application/json" hidden onChange={open} />
      </div>
      <textarea
        ref={area}
        aria-label="The mapping as text"
        rows={5}
        spellcheck={false}
        value={text}
        onInput={(event) => setPasted(event.currentTarget.value)}
      />
      <div class="row">
        <Button onClick={copy}>Copy the text</Button>
        <Button disabled={pasted === undefined} onClick={() => load(text)}>
          Use pasted text
        </Button>
      </div>
      <small role="status" class={said?.isBad ? "bad" : undefined}>
        {said?.text}
      </small>
    </div>
  );
}
