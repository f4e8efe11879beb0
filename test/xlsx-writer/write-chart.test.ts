import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { resultSheet } from "../../src/report/result";
import { bookOf } from "../../src/xlsx-writer/from-report";
import { writeXlsx } from "../../src/xlsx-writer/write";
import { planFor } from "../report/plans";
import "../report/workbook";
import { PAPER } from "../solver/shops";

test("a chart holds its names and values, for a viewer that does not calculate", async () => {
  const jobs = ["A", "B & <C>\u0007", "D", "E", "F"];
  const file = await writeXlsx(bookOf([resultSheet(planFor(PAPER, { jobs }))]));
  const chart = strFromU8(unzipSync(file)["xl/charts/chart1-0.xml"]);
  const [, work] = chart.match(/<c:ser>.*?<\/c:ser>/gs);
  const cached = (tag) =>
    [
      ...work
        .split(`<c:${tag}>`)[1]
        .split(`</c:${tag}>`)[0]
        .matchAll(/<c:v>(.*?)<\/c:v>/g),
    ].map(([, text]) => text);
  // The paper's order is 2 4 5 3 1, and these are their times on the first machine.
  expect(cached("val")).toEqual(["57", "154", "142", "198", "123"]);
  expect(cached("cat")).toEqual(["B &amp; &lt;C&gt; ", "E", "F", "D", "A"]);
  expect(cached("tx")).toHaveLength(1);
});
