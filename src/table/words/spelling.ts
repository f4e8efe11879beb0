// When two names are one, and when they may be meant as one.
import { foldText } from "../../shop/fold-text";
import { sum } from "../../shop/numbers";
import { span } from "../cells/patterns";
import { readLabel } from "./labels";
import { COUNT_IN_NAME, withTimesSign } from "./marks";

/** The same for names that differ only in case, spaces, width or Unicode form. "1 11" is not "11 1". */
export function plainName(name: string): string {
  if (/^[!-~]*$/.test(name)) return name.toLowerCase();
  const plain = name.normalize("NFKC").toLowerCase().replace(/i̇|ı/g, "i");
  return plain.replace(/(\d) (?=\d)/g, "$1\n").replace(/ /g, "");
}

/** Machines are few, so that a lost accent is no other machine either. */
export function plainMachine(name: string): string {
  return plainName(foldText(name));
}

/** What a name shares with those that have a letter more, less, wrong or swapped. Counters such as "Saw B" stay. */
export function nearSpellings(name: string): string[] {
  const text = foldText(name);
  const cuts = [...text.matchAll(/\p{L}{3,}/gu)].flatMap(({ 0: word, index }) =>
    span(index, index + word.length - 1),
  );
  return [
    text,
    text.replace(/[.,;:'_*\ufffd-]/g, ""),
    ...cuts.map((at) => text.slice(0, at) + text.slice(at + 1)),
  ];
}

/** "Lathe (2 machines)" is "Lathe", and "2". */
export function countInName(text: string): { name: string; count?: string } {
  const signed = withTimesSign(text);
  const found = COUNT_IN_NAME.exec(signed);
  const name = found && signed.replace(COUNT_IN_NAME, "").trim();
  return name ? { name, count: found.slice(1).find(Boolean) } : { name: text };
}

/** The last number in a name: 10 for "Op 10", and NaN if there is none. */
export function numberIn(name: string): number {
  return Number(name.match(/\d+/g)?.at(-1) ?? NaN);
}

/** "M3", "WC 10", "Time on M3", and lists such as "[0, 2]". */
const NUMBERED_MACHINE = /^[[{(']*(m|mc|wc)[ _-]?\d+\b| on m ?\d+$|^[[{][\d, ]+[\]}]$/i;

/** M1, M2, M3 are machines, but M6, M8, M10 are threads. */
const THREAD = /^M([34568]|1[026]|2[04])$/;
const LARGE_THREAD = /^M([68]|\d\d)$/;
/** So many names show what the others are. */
const SAMPLE = 20;
/** "Panel saw" is a machine, and "Saw blade" more likely a job. */
const TRADE_NOT_LAST = 0.4;

/** The share of the first names that are those of machines, by their words or as in "M3". */
export function machineShare(values: { text: string }[]): number {
  const texts = values.slice(0, SAMPLE).map(({ text }) => text);
  const threads =
    texts.length > 1 &&
    texts.every((text) => THREAD.test(text)) &&
    texts.some((text) => LARGE_THREAD.test(text));
  const likeness = (text: string): number => {
    const { trade, meaning, words } = readLabel(text);
    const last = words.filter((word) => /\p{L}{2}/u.test(word)).at(-1) ?? "";
    const numbered =
      (NUMBERED_MACHINE.test(text) && !threads) ||
      ((meaning === "machine" || meaning === "step") && /\d/.test(text));
    return Math.max(Number(numbered || readLabel(last).trade), TRADE_NOT_LAST * Number(trade));
  };
  return sum(texts.map(likeness)) / Math.max(1, texts.length);
}

export function areMachines(values: { text: string }[]): boolean {
  return machineShare(values) * 2 > 1;
}
