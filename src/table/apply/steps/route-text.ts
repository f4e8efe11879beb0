// A route as text, such as "Saw-Mill" or "M2→M1".
import { sortedBy } from "../../../shop/numbers";
import { count } from "../../cells/patterns";
import { withoutBrackets } from "../../words/brackets";
import { withoutTimeWords } from "../../words/labels";
import { ROUTE_SIGNS } from "../../words/marks";
import { countInName, numberIn, plainMachine } from "../../words/spelling";

/** Finds the column that a route means: by its header, with or without its unit, or by its number, as 2 for "M2". */
export function machineFinder<Named extends { header: string }>(
  columns: Named[],
): (name: string) => Named | undefined {
  const byName = new Map<string, Named>();
  const bare = ({ header }: Named): string => withoutBrackets(countInName(header).name);
  for (const spell of [
    (column: Named) => String(numberIn(bare(column))),
    (column: Named) => withoutTimeWords(bare(column)),
    bare,
    ({ header }: Named) => header,
  ]) {
    for (const column of columns) if (column.header) byName.set(plainMachine(spell(column)), column);
  }
  return (name) => (name === "" ? undefined : byName.get(plainMachine(name)));
}

/** The names on a route, parted by the sign that gives the most that are `known`. */
export function splitRoute(text: string, known: (name: string) => unknown = () => true): string[] {
  const ways = ROUTE_SIGNS.map((sign) => text.split(sign).filter(Boolean)).filter(
    (names) => names.length > 1,
  );
  const share = (names: string[]): number => count(names, (name) => Boolean(known(name))) / names.length;
  return sortedBy([...ways, [text]], (names) => -share(names))[0];
}
