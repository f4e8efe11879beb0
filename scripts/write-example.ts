// Writes assets/example.xlsx from the examples that the pane inserts. A test fails when the two differ.
import { writeFileSync } from "node:fs";
import { exampleWorkbook } from "../sandbox/files/example";
import { saveXlsx } from "../sandbox/files/save";

writeFileSync("assets/example.xlsx", await saveXlsx(exampleWorkbook()));
