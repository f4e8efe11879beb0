import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";

import type { State, Store } from "../state/store";
import { Button, Message } from "./common/controls";
import { lazy } from "./common/lazy";
import { Replaced } from "./common/Replaced";
import { PlanTab } from "./plan/PlanTab";
import type { PaneProps } from "./props";
import { ShopBar } from "./ShopBar";
import { TableTab } from "./table/TableTab";

const ReplanTab = lazy(async () => (await import("./replan/ReplanTab")).ReplanTab);

const TABS = { table: "Table", plan: "Plan", replan: "Replan" };

export function Pane({ store, locale }: PaneProps): JSX.Element {
  const [state, setState] = useState(store.state);
  useLayoutEffect(() => store.subscribe(() => setState(store.state)), [store]);
  const { result, lastPlans, notice, activity } = state;
  const last = lastPlans.find(({ shop }) => shop === result?.shop);
  const tabs: State["tab"][] = last?.report.problem.calendar
    ? ["table", "plan", "replan"]
    : ["table", "plan"];
  const tab = result && tabs.includes(state.tab) ? state.tab : "table";

  // Many a button is replaced by what it leads to. Keyboard users go on from what took its place.
  const panel = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (document.hasFocus() && document.activeElement === document.body)
      panel.current!.focus({ preventScroll: true });
  });
  useLayoutEffect(() => void window.scrollTo(0, 0), [tab, activity === undefined, state.replaced]);
  // A notice goes as soon as a setting is changed, and the field must then stay in view.
  useLayoutEffect(() => void (notice && !notice.afloat && window.scrollTo(0, 0)), [notice]);

  return (
    <div class="stack">
      <h1 class="unseen">Flowshop</h1>
      <ShopBar store={store} state={{ ...state, tab }} />
      {result && <Tabs store={store} tabs={tabs} tab={tab} />}
      {state.replaced && <Replaced state={state} />}
      {notice && (
        <Message tone={notice.tone} afloat={notice.afloat}>
          <p>{notice.text}</p>
          {notice.choices?.map(({ label, act }) => (
            <Button key={label} onClick={act}>
              {label}
            </Button>
          ))}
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
          <PlanTab key={result.shop} store={store} state={state} result={result} locale={locale} />
        ) : tab === "replan" ? (
          <ReplanTab key={last!.shop} store={store} state={state} last={last!} locale={locale} />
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

function Tabs({ store, tabs, tab }: { store: Store; tabs: State["tab"][]; tab: State["tab"] }): JSX.Element {
  function onKeyDown({ key }: KeyboardEvent): void {
    if (key !== "ArrowLeft" && key !== "ArrowRight") return;
    const other = tabs.at((tabs.indexOf(tab) + (key === "ArrowLeft" ? -1 : 1)) % tabs.length)!;
    store.update({ tab: other });
    document.getElementById(`tab-${other}`)!.focus();
  }
  return (
    <div class="tabs" role="tablist" onKeyDown={onKeyDown}>
      {tabs.map((name) => (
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
