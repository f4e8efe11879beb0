// What the mapping screen holds until the planner accepts it.
import type { Options } from "../../shop/options";
import type { Mapping } from "../../table/mapping/format";
import type { Reading } from "../../table/outcome";

export interface MappingDraft {
  /** The id of its shop. While another is selected, it waits out of sight. */
  shop: string;
  /** The last one holds, and Undo goes back to the one before. */
  edits: MappingEdit[];
  /** The solve that stopped for it. */
  goOn?: () => unknown;
}

export interface MappingEdit {
  /** Absent while the planner has only answered the reader's questions. */
  mapping?: Mapping;
  answers: Partial<Options>;
  /** The list that it was made in. */
  control?: string;
  /** Absent until the tables have been read with it. */
  reading?: Reading;
}
