// What stands inside the folds of the Table tab. It is loaded when the first of them is opened.
export { CalendarFields } from "./CalendarFields";
export { MachineFields } from "./MachineFields";
export { GoalField, MoreFields } from "./MoreFields";
