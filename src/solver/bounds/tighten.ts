import { asListed } from "../../shop/schedule";
import { raiseBound } from "../best";
import { createState, FREE } from "../state";
import type { Steps, Task } from "../task";
import { createOutlook } from "./outlook";

/** Raises the lower bound with each bound that holds for this shop, the quickest first. */
export function* tighten({ shop, best }: Task): Steps {
  const outlook = createOutlook(shop);
  outlook.setRemaining(asListed(shop));
  outlook.setState(Float64Array.from(createState(shop)), FREE);
  raiseBound(best, outlook.bound(shop.goal, 0));
  yield 300 * shop.times.length * shop.times[0].length;
}
