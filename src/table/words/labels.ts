// What a header or a row's name says about the cells that it labels.
import { foldText } from "../../shop/fold-text";
import type { Unit } from "../../shop/problem";
import { COUNT_IN_NAME, PER_LOT, PER_PIECE, PIECE_TIME, PIECES_PER, withTimesSign } from "./marks";
import {
  ACTUAL,
  FILLER,
  meaningOf,
  OTHER_UNIT,
  PHRASES,
  PRECEDENCE,
  TRADE,
  unitNamed,
  WORD,
} from "./vocabulary";
import type { Meaning } from "./word-list";

export interface Label {
  text: string;
  /** Folded, without the unit and without words that add nothing. */
  words: string[];
  /** The meaning that wins among its words. */
  meaning?: Meaning;
  /** Every word has a meaning: "Order no." and not "Order picking". */
  exact: boolean;
  /** It names a kind of machine or of work. */
  trade: boolean;
  unit?: Unit;
  /** It states a unit that is not one of time, such as kg or pieces an hour. */
  otherUnit: boolean;
  /** Its times are for so many pieces, or 0 if it does not say. With `rate` it holds pieces per `unit` instead. */
  perPiece: number;
  rate: boolean;
}

/** Anything longer is a sentence, whose end says nothing more about a column. */
const LONGEST_LABEL = 200;
const PER_JOB = /(\/|\bper ) ?job\b/;
const PER_TIME = /(\/|\b(per|pro|je|par|por|na) ) ?(h|hr|hour|std|stunde|heure|hora|godz\w*|min\w*)\b/;

/** A long list asks about the same few texts in row after row. */
const known = new Map<string, Label>();
const MOST_KNOWN = 20_000;

export function readLabel(text: string): Label {
  if (known.size > MOST_KNOWN) known.clear();
  if (!known.has(text)) known.set(text, labelIn(text));
  return known.get(text)!;
}

function labelIn(text: string): Label {
  const spaced = withTimesSign(text.slice(0, LONGEST_LABEL))
    .replace(COUNT_IN_NAME, " machine")
    .replace(/(\p{Ll}{2})(\p{Lu})/gu, "$1 $2")
    // An underscore is a space, except where it sets off a unit, as in "time_s".
    .replace(/(per)?_(?=(\p{L}+))/giu, (found, per = "", word: string) =>
      !per && isUnitWord(foldText(word)) ? found : `${per} `,
    );
  const phrased = PHRASES.reduce((plain, [phrase, word]) => plain.replace(phrase, word), foldText(spaced));
  const rateUnit = unitNamed(PIECES_PER.exec(phrased)?.[1] ?? "");
  const plain = (rateUnit ? phrased.replace(PIECES_PER, " ") : phrased)
    .replace(PER_LOT, "$1 ")
    .replace(PER_PIECE, " ")
    .replace(PER_JOB, " ")
    .replace(/\b(h+[:.]mm(:ss)?)\b/, "")
    .replace(/\bm+:ss\b/, "min");
  const found = [...plain.matchAll(WORD)];
  const units = found.filter((match) => isUnit(match, text));
  const all = found.filter((match) => !units.includes(match)).map(([word]) => word);
  const words = all.filter((word) => !FILLER.test(word));
  const meanings = words.map(meaningOf);
  const named = new Set(units.map(([word]) => unitNamed(word)));
  const otherUnit =
    rateUnit !== undefined ||
    named.has(undefined) ||
    (PER_TIME.test(plain) && /pc|st|sz|pz|pie|part|unit/.test(plain) && meanings.includes("quantity"));
  const unit = rateUnit ?? (named.size === 1 && !otherUnit ? [...named][0] : undefined);
  return {
    text,
    words,
    meaning:
      PRECEDENCE.find((meaning) => meanings.includes(meaning)) ??
      (unit && !words.length ? "time" : undefined),
    exact: !meanings.includes(undefined),
    trade: words.some((word) => TRADE.test(word)),
    unit,
    otherUnit,
    perPiece: Number(
      PER_LOT.exec(phrased)?.[2].replace(/\D/g, "") ??
        (rateUnit !== undefined || PER_PIECE.test(phrased) || PIECE_TIME.test(phrased)),
    ),
    rate: rateUnit !== undefined,
  };
}

function isUnitWord(word: string): boolean {
  return unitNamed(word) !== undefined || OTHER_UNIT.test(word);
}

/** "Cure 24 h" and "Line H" are names; "Cure (h)" and "Cure, hours" state a unit. */
function isUnit(match: RegExpExecArray, original: string): boolean {
  const [word] = match;
  if (!isUnitWord(word)) return false;
  const before = match.input.slice(0, match.index);
  if (/\d ?$/.test(before)) return false;
  if (!/\p{L}/u.test(word)) return true;
  const setOff = /([([,/_]|\b(in|en|em|w) ) ?$/.test(before);
  if (/^(std|tag|dag|gun|jam|hari|hod|dak)$/.test(word) || (/^second/.test(word) && word !== "seconds")) {
    return setOff || match.input.replace(".", "") === word || /^second[ei]/.test(word);
  }
  // "Ore crusher" and "Day shift" are names, too.
  if (/^(ore|ora|dia|day|seg|sec)$/.test(word))
    return setOff || match.input.replace(/\.$/, "").endsWith(word);
  if (word.length > 2) return setOff || word !== "stuck";
  if (word.length === 2)
    return setOff || (before !== "" && /^(kg|mm|cm|hr)$/.test(word)) || /^(kg|mm|hr)$/.test(original);
  // A capital letter is more often a name than a unit.
  const lowerCase = new RegExp(`(^|\\P{L})${word}(\\P{L}|$)`, "u").test(original);
  if (word === "h" && before !== "") return lowerCase || (setOff && original === original.toUpperCase());
  return setOff && lowerCase;
}

/** Whether the label says this and nothing else. */
export function says(label: Label, ...meanings: Meaning[]): boolean {
  return label.exact && label.meaning !== undefined && meanings.includes(label.meaning);
}

/** What "M1" and "M2", or "Job A" and "Job B", have in common. Undefined for a name with no counter. */
export function seriesOf(text: string): string | undefined {
  if (/^\p{Lu}$/u.test(text)) return "A";
  const counted = text.replace(/\d+/g, "0").replace(/[ -]\p{Lu}(?= \(|$)/u, " 0");
  return counted.includes("0") ? counted.toLowerCase() : undefined;
}

/** The series that most of the names belong to, if at least two do. */
export function commonSeries(texts: string[]): string | undefined {
  const counts = new Map<string | undefined, number>();
  for (const series of texts.map(seriesOf)) counts.set(series, (counts.get(series) ?? 0) + 1);
  return [...counts].find(([series, count]) => series && count >= 2 && count * 2 >= texts.length)?.[0];
}

/** The one unit of time that titles and footnotes such as "All times in minutes" state. */
export function unitInCaptions(captions: string[]): Unit | undefined {
  const stated = captions.map(readLabel).filter((label) => {
    const plain = foldText(label.text);
    const aboutTimes = label.words.some((word) => meaningOf(word) === "time" || /^(unit|einheit)/.test(word));
    return (
      label.unit && (aboutTimes || says(label, "time") || /[([]|\b(in|en|em|w) (min|h|s|or|go)/.test(plain))
    );
  });
  // "Day 3" or "Plan (day shift)" is a title far more often than times are in days.
  const units = stated.filter(
    (label) => label.unit !== "days" || /\b(in|en|em|w) [dtjg]/.test(foldText(label.text)),
  );
  return new Set(units.map((label) => label.unit)).size === 1 ? units[0].unit : undefined;
}

/** "Time 2", and not "Run 2" or "Process 2", which can be jobs. */
export function headsATime({ words }: Label): boolean {
  return (
    words.some((word) => meaningOf(word) === "time" && !/^(run|process|cycle)/.test(word)) &&
    words.every((word) => meaningOf(word) === "time" || /^\d/.test(word))
  );
}

export function isSetup({ label }: { label: Label }): boolean {
  return label.words.some((word) => meaningOf(word) === "setup");
}

export function isActual({ label }: { label: Label }): boolean {
  return label.words.some((word) => ACTUAL.test(word));
}

/** The words of a header that name the machine, and not which of its times this is. */
export function subjectOf({ label }: { label: Label }): string {
  return label.words
    .filter((word) => !ACTUAL.test(word) && !["setup", "time"].includes(meaningOf(word) ?? ""))
    .join(" ");
}

/** "Saw run" is "Saw". */
export function withoutTimeWords(header: string): string {
  return header
    .split(" ")
    .filter((word) => !says(readLabel(word), "time"))
    .join(" ");
}
