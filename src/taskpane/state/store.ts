import { findShop, NOTHING_SAVED, type KeptPlan, type Saved, type SavedShop } from "../../excel/shops";
import type { Problem } from "../../shop/problem";
import type { Solution } from "../../shop/solution";
import type { MappingDraft } from "./mapping-draft";
import type { ChosenStart } from "./past-start";
import type { ReplanForm } from "./replan-form";
import type { Result } from "./result";
import type { Table } from "./table";

export interface State {
  saved: Saved;
  /** What the selection holds. Absent until it has been read. */
  table?: Table;
  /** The selection is taking long to read, so `table` is still the one before. */
  stale?: boolean;
  result?: Result;
  /** The plans of the other shops, as the planner left them. */
  otherResults: Result[];
  /** The newest first. */
  lastPlans: KeptPlan[];
  replanForm?: ReplanForm;
  /** While there is one, the Table tab shows the mapping screen for its table. */
  mappingDraft?: MappingDraft;
  /** It may be planned from for a while, even if it is past. */
  chosenStart?: ChosenStart;
  /** The same for quotes. */
  quotedStart?: ChosenStart;
  /** How many sheets newer ones have replaced. */
  olderSheets?: number;
  tab: "table" | "plan" | "replan";
  /** Whether the pane is open. While it is not, the add-in calls Excel only for what the planner asks. */
  visible: boolean;
  /** While there is one, nothing else may be started. */
  activity?: Activity;
  notice?: Notice;
  /** The site has a newer version, and no longer all of this one. */
  replaced?: boolean;
  /** The id of the shop whose solve stopped at a question. */
  interrupted?: string;
}

export type Activity =
  | { kind: "reading" }
  | {
      kind: "solving";
      problem: Problem;
      seconds: number;
      began: number;
      best?: Solution;
      pins: boolean;
      stop(): void;
    }
  | { kind: "writing"; done: number };

export interface Notice {
  tone: "info" | "warning" | "error";
  text: string;
  /** The ways to go on. */
  choices?: { label: string; act: () => void }[];
  /** The id of the shop that the choices act on. */
  shop?: string;
  /** It is about the field that has the focus, so it floats in view and moves nothing. */
  afloat?: boolean;
}

/** The ribbon and the pane share one page, and so one state. */
export interface Store {
  readonly state: State;
  update(changes: Partial<State>): void;
  /** Returns the function that ends the subscription. */
  subscribe(listener: () => void): () => void;
}

export function createStore(): Store {
  let state: State = { saved: NOTHING_SAVED, otherResults: [], lastPlans: [], tab: "table", visible: false };
  const listeners = new Set<() => void>();
  return {
    get state() {
      return state;
    },
    update(changes) {
      state = { ...state, ...changes };
      listeners.forEach((listener) => listener());
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

/** With the changes that were made since it was read. */
export function shopOf({ saved }: State, shop: SavedShop): SavedShop {
  return findShop(saved, shop.id) ?? shop;
}

export function tell(store: Store, text: string): void {
  store.update({ notice: { tone: "info", text } });
}

export function errorNotice(error: unknown): Notice {
  return { tone: "error", text: error instanceof Error ? error.message : String(error) };
}

/** Runs one task at a time, so that a double click does nothing twice, and shows why if it fails. */
export async function exclusively(
  store: Store,
  activity: Activity,
  task: () => Promise<unknown>,
): Promise<void> {
  if (store.state.activity) return;
  store.update({ activity, notice: undefined });
  try {
    await task();
  } catch (error) {
    store.update({ notice: errorNotice(error) });
  } finally {
    store.update({ activity: undefined });
  }
}
