import type { Goal } from "../../src/shop/problem";
import { withOvertaking } from "../../src/shop/workshop";
import { createRandom } from "../../src/solver/runtime/random";
import { generatedWorkshop, WORKSHOP_CONDITIONS } from "../generated/workshops";
import { taillard, type Table } from "../tables";
import { allProven, firstPlan, gapOnSum, meanDistance, meanGap, neverWorse, overrun } from "../targets";
import { peerNeverAhead, where, worstGap, type Target } from "../targets";
import { GOALS, type Kit, type Suite, type Suites } from "./suite";

/** Jobs, machines and steps. */
const SMALL_SHAPES = [
  [3, 5, 15],
  [5, 3, 15],
  [8, 4, 15],
  [15, 3, 15],
];

/** Besides none of the conditions and all of them. */
const RANDOM_MIXES = 3;

const OVERTAKING = "with overtaking";

export function workshopSuites({ ours, outside, data }: Kit): Suites {
  const peer = outside();
  const sideBySide = (tables: Table[], ...targets: Target[]): Suite => ({
    tables,
    solvers: peer ? [ours(), peer] : [ours()],
    targets: [...targets, peerNeverAhead],
  });
  const named = (set: string, goal: Goal, ...names: string[]): Promise<Table[]> =>
    data.tables(set, goal, (name) => names.includes(name));

  return {
    routes: async () =>
      sideBySide(
        await data.tables("routes", "makespan", (name) => name !== "bel10"),
        meanGap(1),
        meanDistance(10),
      ),
    flexible: async () =>
      sideBySide(await data.tables("flexible", "makespan"), meanGap(0.8), meanDistance(10)),
    parallel: async () => sideBySide(await data.tables("parallel", "makespan"), meanGap(1), meanDistance(3)),
    "routes-lateness": async () => sideBySide(await data.tables("routes-lateness", "lateness"), gapOnSum(3)),
    shops: async () => sideBySide(await data.tables("shops", "waiting"), meanGap(-1), worstGap(0.5)),
    overtaking: () => ({
      tables: data.entries("overtaking").flatMap(({ name, bestKnown }) => {
        const [line] = taillard(Number(name.slice(2)));
        const workshop = { name, group: OVERTAKING, shop: withOvertaking(line.shop), reference: bestKnown };
        return [workshop, { ...line, group: "without" }];
      }),
      solvers: peer
        ? [
            ours(),
            { ...peer, solve: async (table) => (table.group === OVERTAKING ? peer.solve(table) : null) },
          ]
        : [ours()],
      targets: [
        where(({ table }) => table.group === OVERTAKING, meanGap(0.3)),
        neverWorse(OVERTAKING),
        peerNeverAhead,
      ],
    }),
    bel10: async () => {
      const stopped = ours({ stopAfter: 3 });
      const gap = where(({ solver }) => solver !== stopped.name, meanGap(1));
      const suite = sideBySide(await named("routes", "makespan", "bel10"), gap, firstPlan(0.3), overrun(0.3));
      return { ...suite, solvers: [...suite.solvers, stopped] };
    },
    "published-proofs": async () => {
      const [ft06] = await named("routes", "waiting", "ft06");
      const tables = [
        // The list's value is the makespan.
        { name: "ft06, waiting", group: "ft06, waiting", shop: ft06.shop },
        ...(await named("routes", "makespan", "ft06", "la01")),
        ...(await named("flexible", "makespan", "mk01")),
      ];
      return { tables, solvers: [ours()], targets: [allProven] };
    },
    "proofs-15-steps": () => ({ tables: smallWorkshops(), solvers: [ours()], targets: [allProven] }),
  };
}

function smallWorkshops(): Table[] {
  const random = createRandom(15);
  const randomMix = (): string[] => WORKSHOP_CONDITIONS.filter(() => random() < 0.5);
  let seed = 0;
  return SMALL_SHAPES.flatMap((shape) =>
    GOALS.flatMap((goal) =>
      [[], WORKSHOP_CONDITIONS, ...Array.from({ length: RANDOM_MIXES }, randomMix)].map((mix) => {
        const group = `${shape[0]} jobs on ${shape[1]} machines`;
        return {
          name: `${group}, ${goal}: ${mix.join(", ")}`,
          group,
          shop: generatedWorkshop(seed++, shape, goal, mix),
        };
      }),
    ),
  );
}
