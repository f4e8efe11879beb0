// A column of routes as text, such as "Saw-Mill" or "M2→M1".
import { foldText } from "../../../shop/fold-text";
import { withRoleOf } from "../../apply/columns";
import { machineFinder, splitRoute } from "../../apply/steps/route-text";
import { count } from "../../cells/patterns";
import { isGiven, isTime, type Value } from "../../cells/values";
import { says } from "../../words/labels";
import { ROUTE } from "../../words/marks";
import type { Field, Judge } from "./fields";

/** So many cells show whether a column holds routes, and this share of them must. */
const SAMPLE = 50;
const MOST = 0.6;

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
