// A jobbing machine shop's week as its planner exports it: a row for each step of 30 orders, on six routes.
const ROUTES = {
  "Drive shaft, hardened": ["Band saw", "Lathe", "Mill", "Hardening", "Grinder", "Inspection"],
  "Pump flange DN80": ["Band saw", "Lathe", "Drill", "Deburring", "Inspection"],
  "Gearbox housing, left half": ["Mill", "Drill", "Mill", "Deburring", "Inspection"],
  "Bronze bearing bush": ["Band saw", "Lathe", "Inspection"],
  "Motor mounting plate": ["Band saw", "Mill", "Grinder", "Drill", "Deburring"],
  "Splined coupling sleeve": ["Lathe", "Drill", "Mill", "Hardening", "Lathe", "Inspection"],
};
const USUAL_MINUTES = {
  "Band saw": 20,
  Lathe: 110,
  Mill: 50,
  Drill: 35,
  Hardening: 150,
  Grinder: 70,
  Deburring: 25,
  Inspection: 20,
};
const CUSTOMERS = ["Harbour Pumps Ltd", "Northfield Conveyors", "Aldersey Marine", "Brook & Vale Agri"];

/** 30 orders have five times each route, and so 5 × (6 + 5 + 5 + 3 + 5 + 6) = 150 steps. */
export const MACHINE_SHOP = [
  ["Order", "Customer", "Step", "Machine", "Time (min)", "Due"],
  ...Array.from({ length: 30 }, (_, order) => {
    const [part, route] = Object.entries(ROUTES)[order % 6];
    return route.map((machine, step) => [
      `SO-${2401 + order} ${part}`,
      CUSTOMERS[order % 4],
      10 * (step + 1),
      machine,
      USUAL_MINUTES[machine] + 5 * (((3 * order + 2 * step) % 7) - 2),
      `2027-01-0${5 + ((order * 3) % 4)}`,
    ]);
  }).flat(),
];

/** The plan begins on Monday 4 January 2027, and a day has 480 minutes of work. */
export const WEEK = { start: "2027-01-04 07:00", shifts: "07:00-15:00", "working days": "Mon-Fri" };
