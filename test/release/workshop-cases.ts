// Each option that came with workshops, with its effect on the JSON. The command and the library are both held to them.

const SMALL = "Job,Saw,Mill / Pump,1,6 / Axle,4,3 / Hub,2,1";
const IN_HOURS = "Job,Saw (h),Mill (h) / Pump,1,6 / Axle,4,3 / Hub,2,1";
/** The lathe has 30 + 40 to do, and is never idle. */
const CROSSING = { machines: ["Saw", "Lathe"], makespan: 70, status: "optimal" };
const CROSSING_STEPS = "Axle,10,Saw,10 / Axle,20,Lathe,40 / Bush,10,Lathe,30 / Bush,20,Saw,5";
const TWICE = "Job,Step,Machine,Time / Axle,10,Saw,4 / Axle,10,Saw,4 / Axle,20,Mill,3 / Hub,10,Saw,20";
const PAIRS = 'Job,Saw,Mill / Axle,"2, 10","1, 40" / Bush,"1, 30","2, 5"';
const NUMBERED = "Job,M2,M1 / Pump,1,6 / Axle,4,3";
const underWay = (header, [done, running, open]) =>
  `Job,Step,Machine,Time,${header} / Axle,10,Saw,4,${done}, / Axle,20,Lathe,9,${running},5 / Axle,30,Mill,3,${open}, / Hub,10,Lathe,1,${open}, / Hub,20,Saw,2,${open},`;

/** The files that the options name. */
export const ELSEWHERE = {
  "routes.csv": "Job,Step 1,Step 2 / Axle,Saw,Lathe / Bush,Lathe,Saw",
  "counts.csv": "Machine,Count / Mill,2",
  "shifts.csv": "Machine,Shifts / Saw,08:00-12:00",
  "downtime.csv": "Machine,Down from,Down to / Mill,3,5",
  "overtime.csv": "Machine,Extra from,Extra to / Mill,2027-01-09 08:00,2027-01-09 12:00",
  "setups.csv": "Saw,Steel,Brass / Steel,0,1 / Brass,9,0",
};

const step = (job, step, machine, start, end, more = {}) => ({
  job,
  step,
  machine,
  copy: 1,
  start,
  end,
  changeover: 0,
  ...more,
});

export const CASES = [
  [
    "--goal makespan",
    `Job,Step,Machine,Time / ${CROSSING_STEPS}`,
    {
      ...CROSSING,
      lowerBound: 70,
      completion: [
        [10, 70],
        [35, 30],
      ],
      steps: [
        step("Axle", 1, "Saw", 0, 10),
        step("Axle", 2, "Lathe", 30, 70),
        step("Bush", 1, "Lathe", 0, 30),
        step("Bush", 2, "Saw", 30, 35),
      ],
      warnings: [],
    },
  ],
  [
    '--start "2027-01-04 08:00" --changeovers setups.csv',
    "Job,Saw (h),Family / Pump,1,Steel / Hub,2,Brass",
    {
      steps: [
        step("Pump", 1, "Saw (h)", 0, 1, { startsAt: "2027-01-04T08:00:00", endsAt: "2027-01-04T09:00:00" }),
        step("Hub", 1, "Saw (h)", 2, 4, {
          changeover: 1,
          startsAt: "2027-01-04T10:00:00",
          endsAt: "2027-01-04T12:00:00",
        }),
      ],
    },
  ],
  // The long job first would make both others late.
  [
    '--goal "late jobs"',
    "Job,Saw,Due / Pump,5,5 / Axle,2,6 / Hub,2,6",
    { goal: "late jobs", value: 1, lateJobs: 1, totalLateness: 4 },
  ],
  [
    "--goal lateness --quote Gate",
    "Job,Saw,Sand,Due / Door,2,3,5 / Stair,3,4,12 / Shelf,2,2,14 / Gate,2,2,",
    { quote: { job: "Gate", finish: 7 }, quoteProven: true },
  ],
  ["--overtaking yes", "Job,Saw,Kiln,Pack / Pump,1,6,1 / Hub,2,,1", { value: 8 + 4 }],
  ["--overtaking auto", "Job,Saw,Kiln,Pack / Pump,1,6,1 / Hub,2,,1", { value: 13 }],
  ["--layout jobs", SMALL, { value: 24 }],
  [
    "--goal makespan --layout steps --step-column Xa --machine-column Xb",
    `Job,Xa,Xb,Time / ${CROSSING_STEPS}`,
    CROSSING,
  ],
  [
    "--goal makespan --layout routes",
    "Job,Machine 1,Time 1,Machine 2,Time 2 / Axle,Saw,10,Lathe,40 / Bush,Lathe,30,Saw,5",
    CROSSING,
  ],
  [
    "--goal makespan --route-column Xy",
    "Job,Saw,Lathe,Xy / Axle,10,40,Saw-Lathe / Bush,5,30,Lathe-Saw",
    CROSSING,
  ],
  ["--goal makespan --route-table routes.csv", "Job,Step 1,Step 2 / Axle,10,40 / Bush,30,5", CROSSING],
  ["--repeated-rows once", TWICE, { value: 7 + 24 }],
  ["--repeated-rows add", TWICE, { value: 11 + 28 }],
  // The mill has 40 + 5 to do and the saw 30 + 10, but the axle takes 50.
  ["--goal makespan --cell-pairs step", PAIRS, { machines: ["Mill", "Saw"], value: 50 }],
  // Machine 1 has 40 + 30 to do.
  ["--goal makespan --cell-pairs machine", PAIRS, { value: 70 }],
  ['--choices "Lathe or Old lathe"', "Job,Lathe,Old lathe / Pump,4,6 / Axle,3,9", { value: 6 + 3 }],
  ["--counts Xy", "Job,Saw,Mill / Xy,1,2 / Pump,1,6 / Axle,4,3 / Hub,2,1", { value: 7 + 4 + 10 }],
  [
    "--layout auto",
    "Job,Saw,Mill,Dry / Machines,1,1,any / Pump,1,6,10 / Axle,4,3,10 / Hub,2,1,10",
    { value: 54 },
  ],
  ['--machine-order "as listed"', NUMBERED, { machines: ["M2", "M1"], value: 7 + 10 }],
  ['--machine-order "by number"', NUMBERED, { machines: ["M1", "M2"], value: 7 + 10 }],
  ["--status Xa --left Xb", underWay("Xa,Xb", ["done", "running", ""]), { value: 8 + 8 }],
  [
    "--done-words billed --running-words busy --open-words confirmed --left Left",
    underWay("Status,Left", ["billed", "busy", "confirmed"]),
    { value: 8 + 8, warnings: [] },
  ],
  [
    "--at Xy",
    "Job,Saw,Mill,Status,Xy,Left / Shaft,3,3,done,, / Pump,1,6,,Mill,4 / Axle,done,3,,, / Hub,2,1,,,",
    { order: ["Pump", "Hub", "Axle"], value: 4 + 5 + 8 },
  ],
  ["--machine-lists counts.csv", SMALL, { value: 7 + 4 + 10 }],
  ["--machine-lists downtime.csv", SMALL, { value: 3 + 9 + 15 }],
  [
    '--machine-lists shifts.csv --start "2027-01-04 08:00" --shifts 08:00-16:00',
    IN_HOURS,
    { value: 3 + 9 + 14, clock: { finished: "2027-01-05T14:00:00" } },
  ],
  [
    '--machine-lists overtime.csv --goal makespan --start "2027-01-08 08:00" --shifts 08:00-16:00',
    IN_HOURS,
    { value: 11, clock: { finished: "2027-01-09T11:00:00" } },
  ],
  [
    '--shifts "Mon-Thu 07:00-16:00; Fri 07:00-12:00" --goal makespan --start "2027-01-08 07:00"',
    IN_HOURS,
    { value: 11, clock: { finished: "2027-01-11T13:00:00" } },
  ],
];
