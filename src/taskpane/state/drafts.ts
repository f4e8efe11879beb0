// What is typed in the pane, and is not a setting yet. It outlasts its field, so that no solve passes it by in silence.

export interface Draft<Typed = unknown> {
  /** A field of this name takes the draft up again. */
  name: string;
  typed?: Typed;
  /** Says what has not been taken. Absent while there is nothing to lose. */
  loss?: string;
  /** Absent once its fold is closed, or another tab or table is shown. */
  field?: DraftField;
  /** A solve has stopped for it, and the next may go on. */
  told?: boolean;
  onSettled?: () => void;
}

export interface DraftField {
  element: () => HTMLElement | null;
  /** How to settle it there. */
  advice: string;
  /** Takes what is typed, if it can be taken without a click. */
  finish?: () => void;
  /** It is an offer, which the planner may leave unanswered. */
  isOptional?: boolean;
}

const drafts = new Set<Draft>();

export function setDraft<Typed>(draft: Draft<Typed>, typed?: Typed, loss?: string): void {
  Object.assign(draft, { typed, loss, told: false });
  if (typed === undefined) drafts.delete(draft);
  else drafts.add(draft);
  if (!loss) draft.onSettled?.();
}

export function draftLeftAt(name: string): Draft | undefined {
  return [...drafts].find((draft) => draft.name === name && !draft.field);
}

export function unsettledDrafts(): Draft[] {
  return [...drafts].filter(({ loss }) => loss);
}
