// What the planner says on the Replan tab.
import type { JobProgress } from "../../shop/progress";
import type { Solution } from "../../shop/solution";
import type { Outage } from "./outages";

/** By `tickKeys`, where the shop has not kept to the plan. */
export type Ticks = ReadonlyMap<string, JobProgress>;

export interface ReplanRequest {
  start: number;
  ticks: Ticks;
  outages: Outage[];
  freezeHours: number;
}

/** It outlasts a look at another tab, but not the plan that it is about. */
export interface ReplanForm extends Partial<ReplanRequest> {
  about: Solution;
}
