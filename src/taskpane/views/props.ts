import type { Store } from "../state/store";

/** What the pane and each of its tabs are given. */
export interface PaneProps {
  store: Store;
  locale: string;
}
