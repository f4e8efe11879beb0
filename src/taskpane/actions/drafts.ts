// No solve starts without a word while something that was typed would be left out of it.
import { setDraft, unsettledDrafts, type Draft } from "../state/drafts";
import type { ReplanForm } from "../state/replan-form";
import type { Notice, Store } from "../state/store";

/**
 * Takes what is still being typed, and tells whether a solve may start. A field on screen must be settled first.
 * What is out of sight stops one solve only, since its field may be gone for good.
 */
export function mayStart(store: Store, kind: "solve" | "replan"): boolean {
  if (store.state.activity) return false;
  for (const { field } of unsettledDrafts()) field?.finish?.();
  const drafts = unsettledDrafts();
  const shown = drafts.find(({ field, told }) => field && !(field.isOptional && told));
  if (shown) {
    pointAt(store, shown);
    return false;
  }
  const untold = drafts.filter(({ told }) => !told);
  const losses = [...untold.map(({ loss }) => loss), ...(kind === "solve" ? unsavedNews(store) : [])];
  if (losses.length === 0) {
    for (const draft of drafts) setDraft(draft);
    return true;
  }
  for (const draft of untold) draft.told = true;
  const text = `Not solved. ${losses.join(" ")} Go back to it, or ${kind} again to go on without it.`;
  store.update({ notice: { tone: "error", text } });
  return false;
}

function pointAt(store: Store, draft: Draft): void {
  const { element, advice, isOptional } = draft.field!;
  const notice: Notice = { tone: "error", text: `Not solved. ${draft.loss} ${advice}`, afloat: true };
  draft.told = isOptional;
  draft.onSettled = () => store.state.notice === notice && store.update({ notice: undefined });
  store.update({ notice });
  element()?.focus({ preventScroll: true });
  element()?.scrollIntoView({ block: "center" });
}

let toldOf: ReplanForm | undefined;

/** The Replan tab saves its ticks and breakdowns only with a replan. */
function unsavedNews({ state: { replanForm, lastPlans } }: Store): string[] {
  const { outages = [], ticks, about } = replanForm ?? {};
  const news = [
    ...(ticks?.size ? ["how far the jobs are"] : []),
    ...(outages.length > 0 ? [`${outages.map(({ machine }) => machine).join(", ")} being down`] : []),
  ];
  if (
    news.length === 0 ||
    replanForm === toldOf ||
    !lastPlans.some(({ report }) => report.solution === about)
  )
    return [];
  toldOf = replanForm;
  return [`What the Replan tab says about ${news.join(" and ")} counts only once you click Replan.`];
}
