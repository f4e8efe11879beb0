import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";

import { bottleneckText } from "../../../report/late-words";
import type { Report } from "../../../report/report";
import { bottlenecksOf } from "../../../shop/bottleneck";
import { isWorkshop, type Problem } from "../../../shop/problem";
import { OVERTIME_HOURS, type Outcome, type Remedy } from "../../../shop/remedies";
import { counted } from "../../../shop/wording";
import { asksAboutStart } from "../../actions/past-start";
import { tryRemedies, type Trial } from "../../actions/remedies";
import { errorNotice, type Store } from "../../state/store";
import { Button, ProgressBar } from "../common/controls";
import type { Format } from "../format";

interface RemediesProps {
  store: Store;
  /** The solver's plan, not one that the planner has rearranged. */
  best: Report;
  /** Of the plan's table, whatever is selected. */
  /** Its shop's id. */
  shop: string;
  busy: boolean;
  format: Format;
}

/** The bottleneck, and on request what would help. */
export function Remedies({ store, best, shop, busy, format }: RemediesProps): JSX.Element {
  const { problem, plan } = best;
  const [bottleneck] = useMemo(() => bottlenecksOf(problem, plan), [best]);
  const [run, setRun] = useState<{ best: Report; trials: Trial[]; stopper?: AbortController }>();
  const { trials, stopper } = run?.best === best ? run : { trials: [], stopper: undefined };
  useLayoutEffect(() => () => stopper?.abort(), [stopper, busy]);

  async function start(): Promise<void> {
    if (
      await asksAboutStart(store, {
        problem,
        shop,
        again: () => store.state.result?.best === best && start(),
      })
    )
      return;
    const next = { best, trials: [] as Trial[], stopper: new AbortController() };
    setRun(next);
    try {
      for await (const trial of tryRemedies(store, shop, best, next.stopper.signal)) {
        next.trials.push(trial);
        setRun({ ...next });
      }
    } catch (error) {
      store.update({ notice: errorNotice(error) });
    }
    setRun((latest) => (latest?.stopper === next.stopper ? { best, trials: next.trials } : latest));
  }

  return (
    <section class="stack tight">
      <h2>What holds the plan back</h2>
      <p>{bottleneckText(problem, plan, bottleneck)}</p>
      <ul class="trials" aria-live="polite">
        {trials.map(({ remedy, saving }, index) => (
          <li key={index}>
            <strong>{remedyText(remedy)}</strong>
            <small>
              {saving ? savingText(problem, saving, format) : "This table cannot be planned that way."}
            </small>
          </li>
        ))}
      </ul>
      {stopper ? (
        <>
          <ProgressBar label="Trying what would help" />
          <Button onClick={() => stopper.abort()}>Stop trying</Button>
        </>
      ) : trials.length > 0 ? (
        <small>
          From a short search each
          {!isWorkshop(problem) && ", leaving out what overtaking would save by itself"}.
          {problem.calendar && " Savings are by the clock."} To plan with one, set it under Machines on the
          Table tab.
          {(problem.freeFrom || (isWorkshop(problem) && problem.timeOff)) &&
            " Any downtime then belongs to the single machine, not to all of its kind."}
        </small>
      ) : (
        bottleneck !== undefined && (
          <Button disabled={busy} onClick={start}>
            What would help?
          </Button>
        )
      )}
    </section>
  );
}

function remedyText(remedy: Remedy): string {
  return "count" in remedy
    ? `One more ${remedy.machine}`
    : `${OVERTIME_HOURS} h of overtime on ${remedy.machine}, ${remedy.overtime.length > 1 ? `each of the first ${remedy.overtime.length} days` : "on the first day"}`;
}

function savingText({ goal }: Problem, saving: Outcome, format: Format): string {
  const change = (
    saved: number,
    say: (size: number, word: string) => string,
    [better, worse]: string[],
  ): string[] => (Math.abs(saved) < 1e-9 ? [] : [say(Math.abs(saved), saved > 0 ? better : worse)]);
  const parts = [
    ...change(saving.lateJobs, (jobs, word) => `${counted(jobs, "late job")} ${word}`, ["fewer", "more"]),
    ...change(saving.lateness, (time, word) => `${format.elapsed(time)} ${word} lateness`, ["less", "more"]),
    ...change(
      goal === "waiting" ? saving.waiting : 0,
      (time, word) => `${format.elapsed(time)} ${word} waiting`,
      ["less", "more"],
    ),
    ...change(saving.makespan, (time, word) => `all finished ${format.elapsed(time)} ${word}`, [
      "sooner",
      "later",
    ]),
  ];
  const text = parts.join(", ") || "no saving was found";
  return `${text[0].toUpperCase()}${text.slice(1)}.`;
}
