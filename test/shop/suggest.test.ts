import { expect, test } from "vitest";
import { parseCommandLine } from "../../src/cli/arguments";
import { parseOptions } from "../../src/shop/options-text";

test.each([
  ["efort", 1, /Did you mean "effort"\?$/],
  ["Gaol", "waiting", /Did you mean "goal"\?$/],
  ["workdays", "Mon", /Did you mean "working days"\?$/],
  ["goal", "makespam", /Did you mean "makespan"\?$/],
  ["colour", "red", /The options are: goal, seconds/],
  ["goal", "fast", /not "fast"\.$/],
])("the option %s with %s gets a suggestion only if one is near", (name, value, sentence) => {
  expect(() => parseOptions([[name, value]])).toThrow(sentence);
});

test("a mistyped flag gets a suggestion", () => {
  expect(() => parseCommandLine(["--jsno"], ["goal"], ["json"])).toThrow('Did you mean "--json"?');
  expect(() => parseCommandLine(["--pdf"], ["goal"], ["json"])).toThrow(/command\. Add --help/);
});
