import type { JSX } from "preact";
import { useState } from "preact/hooks";
import {
  checkOlderSheets,
  countOlderSheets,
  removeOlderSheets,
  type OlderSheet,
} from "../../../excel/older-sheets";
import { counted } from "../../../shop/wording";
import { errorNotice, tell } from "../../state/store";
import { Button, Checkbox, ProgressBar } from "../common/controls";
import { momentInWords } from "../format";
import type { PaneProps } from "../props";

const REASONS: Record<NonNullable<OlderSheet["stays"]>, string> = {
  edited: "it was edited",
  renamed: "it was renamed",
  "referred to": "a formula or a name refers to it",
  unchecked: "there are too many cells to check",
};

/** Offers to remove the sheets that newer ones have replaced. It names each before any goes. */
export function OlderSheets({ store, locale, count }: PaneProps & { count: number }): JSX.Element {
  const [sheets, setSheets] = useState<OlderSheet[] | "busy">();
  const [spared, setSpared] = useState<string[]>([]);

  async function busyWith(task: () => Promise<OlderSheet[] | undefined>): Promise<void> {
    setSheets("busy");
    try {
      setSheets(await task());
      store.update({ olderSheets: await countOlderSheets() });
    } catch (error) {
      setSheets(undefined);
      store.update({ notice: errorNotice(error) });
    }
  }

  async function remove(ids: string[]): Promise<undefined> {
    const removed = await removeOlderSheets(ids);
    const rest = removed.length < ids.length ? " The others have changed meanwhile, and stay." : "";
    tell(store, `Removed ${counted(removed.length, "older sheet", locale)}.${rest}`);
    return undefined;
  }

  if (sheets === "busy") return <ProgressBar label="Checking the older sheets" />;
  if (!sheets) {
    return (
      <div class="heading-row">
        <small>{counted(count, "older sheet", locale)}. The newest has a green tab.</small>
        <Button look="link" onClick={() => busyWith(checkOlderSheets)}>
          Tidy up…
        </Button>
      </div>
    );
  }
  const removable = sheets.filter(({ stays }) => !stays);
  const chosen = removable.map(({ id }) => id).filter((id) => !spared.includes(id));
  return (
    <div class="card stack tight" role="group" aria-label="Older sheets">
      <p>
        {removable.length > 0
          ? "Nobody has edited these. Removing them cannot be undone."
          : "There is none to remove."}
      </p>
      {removable.map(({ id, name, madeAt }) => (
        <Checkbox
          key={id}
          label={`${name}, of ${momentInWords(madeAt, locale)}`}
          checked={chosen.includes(id)}
          onChange={(goes) => setSpared(goes ? spared.filter((other) => other !== id) : [...spared, id])}
        />
      ))}
      {sheets.map(
        ({ id, name, stays }) =>
          stays && (
            <small key={id}>
              “{name}” stays: {REASONS[stays]}.
            </small>
          ),
      )}
      <div class="row">
        {removable.length > 0 && (
          <Button disabled={chosen.length === 0} onClick={() => busyWith(() => remove(chosen))}>
            Remove {counted(chosen.length, "sheet", locale)}
          </Button>
        )}
        <Button onClick={() => setSheets(undefined)}>{removable.length > 0 ? "Keep them" : "Close"}</Button>
      </div>
    </div>
  );
}
