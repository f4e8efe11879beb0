import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { endOfDay, worthOffering, type Delivery as Found, type Offer } from "../../../replan/delivery";
import { DAY } from "../../../shop/calendar";
import { asListed } from "../../../shop/schedule";
import { findDelivery, takeOffer, tryDate } from "../../actions/delivery";
import { asksAboutStart } from "../../actions/past-start";
import { currentReport, type Result } from "../../state/result";
import { errorNotice } from "../../state/store";
import { faultIn } from "../../state/typed-moment";
import { Button, ProgressBar } from "../common/controls";
import { DateInput } from "../common/date-fields";
import { SelectField } from "../common/fields";
import { jobName, type Format } from "../format";
import type { PaneProps } from "../props";
import { deliveryWords, type DeliveryWords } from "./delivery-words";

interface DeliveryProps extends PaneProps {
  result: Result;
  format: Format;
  busy: boolean;
}

/** The earliest date for one job that harms no other, and what earlier ones would cost. */
export function Delivery(props: DeliveryProps): JSX.Element {
  const { result, format, locale, busy } = props;
  const { problem } = result.best;
  // An order that is asked about is as a rule the newest row, and has no due date yet.
  const usual =
    asListed(problem)
      .filter((job) => problem.due![job] === null)
      .pop() ?? problem.jobs.length - 1;
  const [chosen, setChosen] = useState<string>();
  const job = problem.jobs.includes(chosen!) ? problem.jobs.indexOf(chosen!) : usual;
  const choices = useMemo(
    () => asListed(problem).map((value) => ({ value, label: jobName(problem, value) })),
    [problem],
  );
  const words = useMemo(
    () => deliveryWords(currentReport(result), job, format, locale, result.arrangement.pinned.size > 0),
    [result.best, result.arrangement, job, format],
  );
  return (
    <>
      <SelectField
        label="Job"
        value={job}
        choices={choices}
        onChange={(value) => setChosen(problem.jobs[value])}
      />
      <p class="figure">
        <span>In this plan</span> <strong>{words.planned}</strong>
      </p>
      {result.arrangement.quoted === job && <p role="status">{words.advice}</p>}
      {!busy && <Answers key={words} {...props} job={job} words={words} />}
    </>
  );
}

interface AnswersProps extends DeliveryProps {
  job: number;
  words: DeliveryWords;
}

/** They hold for one job and one plan, and are dropped with either. */
function Answers({ store, result, job, words }: AnswersProps): JSX.Element {
  const { problem } = result.best;
  const [found, setFound] = useState<Found>();
  const [earlier, setEarlier] = useState<Offer[]>([]);
  const [asked, setAsked] = useState<{ date: number; offer?: Offer }>();
  const [day, setDay] = useState("");
  const [stopper, setStopper] = useState<AbortController>();
  useLayoutEffect(() => () => stopper?.abort(), [stopper]);

  /** Also for answers that have stood on the screen for hours. */
  async function unlessPast(act: () => Promise<void>): Promise<void> {
    const again = (): unknown => store.state.result?.arrangement === result.arrangement && act();
    if (!(await asksAboutStart(store, { problem, shop: result.shop, again, promises: true }))) await act();
  }
  const onTake = (offer: Offer): Promise<void> => unlessPast(() => takeOffer(store, job, offer));

  /** One at a time: a search that is cut short finds no plan, which would read as a date that is too soon. */
  async function searching(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
    const own = new AbortController();
    setStopper(own);
    await work(own.signal).catch((error) => store.update({ notice: errorNotice(error) }));
    setStopper(undefined);
  }

  const find = (): Promise<void> =>
    searching(async (signal) => {
      const delivery = await findDelivery(result, job, signal);
      setFound(delivery);
      const offers: Offer[] = [];
      for (const date of delivery.dates) {
        if (date >= (offers.at(-1) ?? delivery.harmless).finish) continue;
        const offer = await tryDate(delivery, date, signal);
        if (signal.aborted) return;
        if (offer) offers.push(offer);
        setEarlier(worthOffering(offers));
      }
    });

  const tryDay = (delivery: Found): Promise<void> =>
    searching(async (signal) => {
      const date = endOfDay(problem, Date.parse(day) / 1000 / DAY);
      setAsked(undefined);
      setAsked({ date, offer: await tryDate(delivery, date, signal) });
    });

  const progress = stopper && <ProgressBar label="Looking for dates" />;
  if (!found) return progress ?? <Button onClick={() => unlessPast(find)}>Find the earliest date</Button>;
  const { harmless } = found;
  const costs = (offer: Offer): JSX.Element => (
    <Costs key={offer.finish} offer={offer} words={words} onTake={onTake} />
  );
  return (
    <div class="stack delivery" aria-live="polite">
      <div class="card stack tight">
        <p class="figure main">
          <span>{words.isPast(harmless) ? "Already past" : "You can promise"}</span>{" "}
          <strong>{words.moment(harmless.finish)}</strong>
        </p>
        <p>{words.gain(harmless)}</p>
        <Harms offer={harmless} words={words} />
        <small>{words.certainty(harmless, found.dates.length > 0)}</small>
        {words.moment(harmless.finish) !== words.planned && (
          <Button onClick={() => onTake(harmless)}>Use this plan</Button>
        )}
      </div>
      {earlier.length > 0 && <h3>What an earlier date would cost</h3>}
      {earlier.map(costs)}
      {earlier.some(({ proven }) => !proven) && (
        <small>From a short search: smaller costs are not ruled out.</small>
      )}
      {problem.calendar && found.dates.length > 0 && (
        <div class="row asked-date">
          <label class="field grow">
            <span>The customer asks for</span>
            <DateInput type="date" value={day} onInput={setDay} />
          </label>
          <Button
            disabled={day === "" || faultIn({ date: day, time: "" }) !== undefined || stopper !== undefined}
            onClick={() => unlessPast(() => tryDay(found))}
          >
            Try it
          </Button>
        </div>
      )}
      {asked && (asked.offer ? costs(asked.offer) : <p>{words.tooSoon(found)}</p>)}
      {progress}
    </div>
  );
}

type OfferProps = Pick<AnswersProps, "words"> & { offer: Offer };

function Costs({ offer, words, onTake }: OfferProps & { onTake: (offer: Offer) => void }): JSX.Element {
  return (
    <div class="stack tight offer">
      <div class="heading-row">
        <strong>{words.moment(offer.finish)}</strong>
        <Button look="link" onClick={() => onTake(offer)}>
          Use this plan
        </Button>
      </div>
      <small>{words.cost(offer)}</small>
      <Harms offer={offer} words={words} />
    </div>
  );
}

function Harms({ offer, words }: OfferProps): JSX.Element {
  return (
    <ul class="trials">
      {words.harms(offer).map(({ job, text, isNew }) => (
        <li key={job} class="figure">
          <span>{job}</span> <span class={isNew ? "bad" : undefined}>{text}</span>
        </li>
      ))}
    </ul>
  );
}
