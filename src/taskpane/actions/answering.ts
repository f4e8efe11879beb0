// An answer to a question or a warning that the pane shows about its table.
import { isCorrection } from "../../excel/shops";
import type { Options } from "../../shop/options";
import type { Mapping } from "../../table/mapping/format";
import { errorNotice, type Store } from "../state/store";
import type { ReadTable } from "../state/table";
import { answer } from "./choosing";
import { isGuess, openMapping } from "./open-mapping";

/** Saving one correction of a guess would confirm all of it unseen, so that goes by way of the mapping screen. */
export async function answerAbout(
  store: Store,
  table: ReadTable,
  changes: Partial<Options>,
  mapping?: Mapping,
): Promise<void> {
  if (!isGuess(table) || !(mapping || Object.keys(changes).some(isCorrection)))
    return answer(store, changes, mapping);
  try {
    const { answerInDraft } = await import("./mapping");
    openMapping(store, table);
    await answerInDraft(store, changes, mapping);
  } catch (error) {
    store.update({ notice: errorNotice(error) });
  }
}
