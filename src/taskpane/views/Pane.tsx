import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { State, Store } from "../state/store";
import { Message } from "./common/controls";
import { PlanTab } from "./plan/PlanTab";
import type { PaneProps } from "./props";
import { TableTab } from "./table/TableTab";

const TABS = { table: "Table", plan: "Plan" };

export function Pane({ store, locale }: PaneProps): JSX.Element {
  const [state, setState] = useState(store.state);
  useLayoutEffect(() => store.subscribe(() => setState(store.state)), [store]);
  const { result, tab, notice, activity } = state;

  // Many a button is replaced by what it leads to. Keyboard users go on from what took its place.
  const panel = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (document.hasFocus() && document.activeElement === document.body)
      panel.current!.focus({ preventScroll: true });
  });
  useEffect(() => void window.scrollTo(0, 0), [tab, notice, activity === undefined]);

  return (
    <div class="stack">
      <h1 class="unseen">Flowshop</h1>
      {result && <Tabs store={store} tab={tab} />}
      {notice && (
        <Message tone={notice.tone}>
          <p>{notice.text}</p>
        </Message>
      )}
      <div
        ref={panel}
        id="panel"
        tabIndex={-1}
        role={result && "tabpanel"}
        aria-labelledby={result && `tab-${tab}`}
      >
        {result && tab === "plan" ? (
          <PlanTab store={store} result={result} activity={activity} table={state.table} locale={locale} />
        ) : (
          <TableTab store={store} state={state} locale={locale} />
        )}
      </div>
      {state.stale && !activity && (
        <small class="card afloat" role="status">
          Reading the selection…
        </small>
      )}
    </div>
  );
}

function Tabs({ store, tab }: { store: Store; tab: State["tab"] }): JSX.Element {
  function onKeyDown({ key }: KeyboardEvent): void {
    if (key !== "ArrowLeft" && key !== "ArrowRight") return;
    const other = tab === "table" ? "plan" : "table";
    store.update({ tab: other });
    document.getElementById(`tab-${other}`)!.focus();
  }
  return (
    <div class="tabs" role="tablist" onKeyDown={onKeyDown}>
      {(["table", "plan"] as const).map((name) => (
        <button
          key={name}
          id={`tab-${name}`}
          type="button"
          role="tab"
          aria-selected={name === tab}
          aria-controls="panel"
          tabIndex={name === tab ? 0 : -1}
          onClick={() => store.update({ tab: name })}
        >
          {TABS[name]}
        </button>
      ))}
    </div>
  );
}
