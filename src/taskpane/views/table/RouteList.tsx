import type { JSX } from "preact";
import type { Sketch } from "../../../messages/message";

interface RouteListProps {
  routes: (Sketch["routes"][number] & { detail?: string })[];
  /** What is said of the jobs that are not shown. */
  footer?: string;
}

/** Some jobs, each with its route as in "Saw (10) → Lathe (40) or Old lathe (55)". */
export function RouteList({ routes, footer }: RouteListProps): JSX.Element {
  return (
    <ul class="routes">
      {routes.map(({ job, steps, more, detail }, index) => {
        const texts = steps.map((choices) =>
          choices.map(({ machine, time }) => `${machine}\u00a0(${time})`).join(" or "),
        );
        return (
          <li key={index}>
            <strong>{job}</strong>
            <p>{[...texts, ...(more ? ["…"] : [])].join(" → ")}</p>
            {detail && <p class="condition">{detail}</p>}
          </li>
        );
      })}
      {footer && <li class="condition">{footer}</li>}
    </ul>
  );
}
