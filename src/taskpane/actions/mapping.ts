// What the planner does on the mapping screen. Nothing is saved with the workbook until it is accepted.
import { isCorrection } from "../../excel/shops";
import type { Options } from "../../shop/options";
import { type Mapping, MAPPING_FORMAT } from "../../table/mapping/format";
import type { Reading } from "../../table/outcome";
import { unsettledDrafts } from "../state/drafts";
import type { MappingEdit } from "../state/mapping-draft";
import { errorNotice, type Store } from "../state/store";
import { layoutIn, type ReadTable } from "../state/table";
import { changeOptions, readWithMapping, saveMapping } from "./choosing";
import { mayStart } from "./drafts";

/** The latest reading there is, and the mapping as the planner has left it, which may be newer. */
export function shownBy(edits: MappingEdit[], table: ReadTable): { reading: Reading; mapping: Mapping } {
  const last = edits.at(-1);
  if (!last) return { reading: table.reading, mapping: layoutIn(table.reading)?.mapping ?? unread(table) };
  const before = shownBy(edits.slice(0, -1), table);
  return {
    reading: last.reading ?? before.reading,
    mapping: (last.reading && layoutIn(last.reading)?.mapping) ?? last.mapping ?? before.mapping,
  };
}

/** Where the reader has no proposal, the planner can still say what the table is. */
function unread({ id: { sheet, address } }: ReadTable): Mapping {
  return { format: MAPPING_FORMAT, tables: [{ name: sheet, kind: "unused", sheet, range: address }] };
}

/**
 * @param control Names a drop-down list. The arrow keys choose each of its entries in passing, and those must not take
 * roles from other columns, so its next choice replaces its last.
 */
export function editMapping(
  store: Store,
  change: (mapping: Mapping) => Mapping,
  control?: string,
): Promise<void> {
  const { edits } = store.state.mappingDraft!;
  const earlier = control !== undefined && edits.at(-1)?.control === control ? edits.slice(0, -1) : edits;
  const mapping = change(shownBy(earlier, store.state.table as ReadTable).mapping);
  return withEdits(store, [...earlier, { mapping, answers: {}, control }]);
}

/** What an answer says of the reading goes into the draft. A start date, for one, is a setting, and holds at once. */
export function answerInDraft(store: Store, changes: Partial<Options>, mapping?: Mapping): Promise<void> {
  if (mapping) return editMapping(store, () => mapping);
  const part = (corrects: boolean): [string, unknown][] =>
    Object.entries(changes).filter(([name]) => isCorrection(name) === corrects);
  if (part(false).length > 0) void changeOptions(store, Object.fromEntries(part(false)));
  if (part(true).length === 0) return Promise.resolve();
  const { edits } = store.state.mappingDraft!;
  const last = edits.at(-1);
  const answers = { ...last?.answers, ...Object.fromEntries(part(true)) };
  return withEdits(store, [...edits, { mapping: last?.mapping, answers }]);
}

export function undoEdit(store: Store): Promise<void> {
  return withEdits(store, store.state.mappingDraft!.edits.slice(0, -1));
}

function withEdits(store: Store, edits: MappingEdit[]): Promise<void> {
  store.update({ mappingDraft: { ...store.state.mappingDraft!, edits }, notice: undefined });
  return readDraft(store);
}

let latestReading = 0;

/** After an edit, and after the cells or the settings have changed. */
export async function readDraft(store: Store): Promise<void> {
  const mine = ++latestReading;
  const edit = store.state.mappingDraft?.edits.at(-1);
  if (!edit) return;
  const reading = await readWithMapping(store, edit.mapping, edit.answers).catch((error): Reading => ({
    kind: "refused",
    faults: [{ message: errorNotice(error).text }],
  }));
  const draft = store.state.mappingDraft;
  if (mine !== latestReading || draft?.edits.at(-1) !== edit) return;
  const edits = [...draft.edits.slice(0, -1), { ...edit, reading }];
  store.update({ mappingDraft: { ...draft, edits } });
}

export async function acceptMapping(store: Store): Promise<void> {
  // Its fields go with the screen, and so would what was typed in them.
  if (unsettledDrafts().some(({ field }) => field) && !mayStart(store, "solve")) return;
  const { edits, goOn } = store.state.mappingDraft!;
  const { reading, mapping } = shownBy(edits, store.state.table as ReadTable);
  // A sure table that was only looked at stays free to take in a new machine unasked.
  const saved =
    edits.length > 0 || layoutIn(reading)?.certainty !== "sure" ? saveMapping(store, mapping) : undefined;
  closeMapping(store);
  // At once: while the table was being read, another click could take the solve's turn.
  await Promise.all([saved, reading.kind === "read" && goOn?.()]);
}

export function closeMapping(store: Store): void {
  store.update({ mappingDraft: undefined });
}

export function forgetMapping(store: Store): Promise<void> {
  closeMapping(store);
  return saveMapping(store, undefined);
}
