// The answers to "When can you deliver?" in words.
import type { Delivery, Offer } from "../../../replan/delivery";
import type { Report } from "../../../report/report";
import { clockTime, secondsPerUnit } from "../../../shop/calendar";
import { formatMoment } from "../../../shop/calendar-text";
import { inUnits } from "../../../shop/figures";
import { momentNow } from "../../../shop/now";
import { sortedBy } from "../../../shop/numbers";
import { finishOf } from "../../../shop/plan";
import type { Problem } from "../../../shop/problem";
import { scopeOf, type Scope } from "../../../shop/status";
import { counted } from "../../../shop/wording";
import { jobName, momentInWords, type Format } from "../format";

export interface DeliveryWords {
  moment: (ticks: number) => string;
  /** The job's finish in the plan that stands. */
  planned: string;
  gain: (harmless: Offer) => string;
  certainty: (harmless: Offer, couldBeEarlier: boolean) => string;
  cost: (offer: Offer) => string;
  /** The worst of the harmed jobs, the newly late ones first. */
  harms: (offer: Offer) => { job: string; text: string; isNew: boolean }[];
  tooSoon: (delivery: Delivery) => string;
  isPast: (offer: Offer) => boolean;
  /** How to keep the finish that the job has in the plan that stands. */
  advice: string;
}

const MOST_NAMED = 6;

/** What a proof takes for granted. */
const PROVISOS: Record<Scope, string> = {
  "all orders": "",
  "all plans": "",
  "one order": ", if all machines keep one order",
  "other jobs": ", if jobs with a Position go first",
  "not frozen": ", if the frozen hours stay as they are",
};

export function deliveryWords(
  { problem, plan }: Report,
  job: number,
  format: Format,
  locale: string,
  hasPins = false,
): DeliveryWords {
  const at = (ticks: number): number =>
    problem.calendar ? clockTime(problem, ticks, "end") : inUnits(problem, ticks);
  const moment = (ticks: number): string =>
    problem.calendar ? momentInWords(at(ticks), locale) : format.end(ticks);
  const between = (a: number, b: number): string => format.elapsed(Math.abs(at(a) - at(b)));
  const jobs = (count: number): string => counted(count, "job", locale);
  const before = new Map(plan.jobs.map(({ job, finish }) => [job, finish]));
  const planned = finishOf(plan, job);

  function undated(offer: Offer): string[] {
    const later = offer.plan.jobs.filter(
      (other) =>
        other.job !== job && problem.due![other.job] === null && other.finish > before.get(other.job)!,
    );
    return later.length > 0 ? [`${jobs(later.length)} without a due date would be finished later.`] : [];
  }

  function harm({ harmed }: Offer): string {
    if (harmed.length === 0) return "No other job becomes late, or later.";
    const already = harmed.filter(({ wasLate }) => wasLate).length;
    const parts = [
      ...(harmed.length > already ? [`${jobs(harmed.length - already)} would become late`] : []),
      ...(already > 0 ? [`${counted(already, "late job", locale)} would be later still`] : []),
    ];
    return `${parts.join(", and ")}.`;
  }

  return {
    moment,
    planned: moment(planned),
    gain(offer): string {
      const shift = `${between(offer.finish, planned)} ${offer.finish < planned ? "sooner" : "later"} than in this plan.`;
      return [offer.finish === planned ? "As in this plan." : shift, harm(offer), ...undated(offer)].join(
        " ",
      );
    },
    certainty({ proven }, couldBeEarlier): string {
      if (!proven) return "From a short search: an earlier date is not ruled out.";
      if (!couldBeEarlier) return "Going first would not make it any sooner.";
      return `Proven: any earlier date harms another job${PROVISOS[scopeOf(problem)]}.${hasPins ? " Your pins stay as they are." : ""}`;
    },
    cost: (offer) => [harm(offer), ...undated(offer)].join(" "),
    harms({ harmed, plan: offered }) {
      const rows = sortedBy(harmed, ({ wasLate }) => Number(wasLate))
        .slice(0, MOST_NAMED)
        .map(({ job, finish, limit, wasLate }) => ({
          job: jobName(problem, job),
          text: wasLate
            ? `${between(finish, limit)} later`
            : `late by ${format.late(offered.jobs.find((other) => other.job === job)!)}`,
          isNew: !wasLate,
        }));
      const more = harmed.length - rows.length;
      return more > 0 ? [...rows, { job: `and ${format.number(more)} more`, text: "", isNew: false }] : rows;
    },
    tooSoon: ({ dates }) =>
      `That is too soon. Even if it goes first, it is finished on ${moment(dates[dates.length - 1])}.`,
    isPast: ({ finish }) => problem.calendar !== undefined && at(finish) < momentNow(),
    advice: `To keep ${moment(planned)} in later plans, type ${dueToType(problem, at(planned), locale)} into your table as this job’s due date.`,
  };
}

/** In a form that Excel and the reader take in any locale. It is rounded up, since less would make the job late. */
function dueToType({ calendar, unit }: Problem, finish: number, locale: string): string {
  if (calendar) return formatMoment(60 * Math.ceil(finish / 60));
  if (!unit) return finish.toLocaleString(locale, { useGrouping: false, maximumFractionDigits: 15 });
  const seconds = Math.ceil(finish * secondsPerUnit(unit) - 1e-6);
  if (seconds % 60 !== 0) return `${seconds} s`;
  return seconds % 3600 === 0 ? `${seconds / 3600} h` : `${seconds / 60} min`;
}
