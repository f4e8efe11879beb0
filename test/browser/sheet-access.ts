// Calls src/excel and src/report in the add-in's page, without the pane in between.
import { buildSync } from "esbuild";

const MODULES = [
  "excel/named-cells",
  "excel/save-shops",
  "excel/selection",
  "excel/settings",
  "excel/watch",
  "excel/write",
  "report/result",
  "report/work-lists",
  "report/line/paper-working",
  "report/example",
];

const [{ text: bundle }] = buildSync({
  stdin: { contents: MODULES.map((name) => `export * from "./src/${name}";`).join("\n"), resolveDir: "." },
  bundle: true,
  write: false,
  globalName: "access",
}).outputFiles;

/** Returns a way to run a function in the page. It is sent as text, so it sees only its two arguments. */
export async function accessTo(excel) {
  await excel.onlyFollows(false);
  await excel.pane.evaluate(`${bundle}; window.access = access; undefined`);
  return async (task, argument?) => {
    const json = await excel.pane.evaluate(
      `(async () => JSON.stringify(await (${task})(window.access, ${JSON.stringify(argument)})))()`,
    );
    return json && JSON.parse(json);
  };
}

export const writeResult = ({ writeSheets, resultSheet }, plan) => writeSheets([resultSheet(plan)]);
