// A column of routes as text, such as "Saw-Mill" or "M2→M1".
import { foldText } from "../../shop/fold-text";
import { sortedBy } from "../../shop/numbers";
import { count } from "../cells/patterns";
import { isGiven, isTime, type Value } from "../cells/values";
import { says } from "../words/labels";
import { withoutBrackets } from "../words/brackets";
import { ROUTE, ROUTE_SIGNS } from "../words/marks";
import { countInName, numberIn, plainMachine } from "../words/spelling";
import { type Field, type Judge, withRoleOf } from "./fields";

/** So many cells show whether a column holds routes, and this share of them must. */
const SAMPLE = 50;
const MOST = 0.6;

/** Finds the column that a route means: by its header, with or without its unit, or by its number, as 2 for "M2". */
export function machineFinder(fields: Field[]): (name: string) => Field | undefined {
  const byName = new Map<string, Field>();
  const bare = ({ header }: Field): string => withoutBrackets(countInName(header).name);
  for (const spell of [
    (field: Field) => String(numberIn(bare(field))),
    bare,
    ({ header }: Field) => header,
  ]) {
    for (const field of fields) if (field.header) byName.set(plainMachine(spell(field)), field);
  }
  return (name) => byName.get(plainMachine(name));
}

/** The names on a route, parted by the sign that gives the most that are `known`. */
export function splitRoute(text: string, known: (name: string) => unknown = () => true): string[] {
  const ways = ROUTE_SIGNS.map((sign) => text.split(sign).filter(Boolean)).filter(
    (names) => names.length > 1,
  );
  const share = (names: string[]): number => count(names, (name) => Boolean(known(name))) / names.length;
  return sortedBy([...ways, [text]], (names) => -share(names))[0];
}

/** A column whose texts are made of the other columns' headers. */
export function* byRoutes(fields: Field[]): ReturnType<Judge> {
  if (withRoleOf(fields, "routeColumn").length > 0) return;
  const timed = fields.filter(({ all }) => all.slice(0, SAMPLE).some(isTime));
  const find = machineFinder(timed);
  const routed = withRoleOf(fields, undefined).find(({ all, index, label }) => {
    const texts = all.slice(0, SAMPLE).filter(isGiven);
    if (
      index === 0 ||
      says(label, "job", "item", "due", "release", "date") ||
      !texts.some((value) => !isTime(value))
    )
      return false;
    const routes = texts.map(({ text }) => splitRoute(text, find));
    const known = routes.filter((names) => names.every(find));
    // Headed so, it is a route even if it cannot be followed, which is then a fault.
    const mentions = ({ text }: Value): number =>
      count(timed, ({ header }) => header.length > 1 && text.includes(header));
    if (ROUTE.test(foldText(label.text)) && texts.every((cell) => mentions(cell) > 1))
      return texts.length > 0;
    return known.some((names) => names.length > 1) && known.length >= MOST * routes.length;
  });
  if (routed) yield [routed, { role: "routeColumn", reason: "lists-machines" }];
}
