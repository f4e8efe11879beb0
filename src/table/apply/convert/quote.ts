import type { Problem } from "../../../shop/problem";
import { count } from "../../cells/patterns";
import { type Findings, tell } from "../../findings";
import { plainName } from "../../words/spelling";

/** With the job that the option `quote` names. Letter case and spaces are free. */
export function withQuote(problem: Problem, findings: Findings): Problem | undefined {
  const name = findings.options.quote;
  if (name === undefined) return problem;
  const { jobs, finished = [], due } = problem;
  const isNamed = (job: string): boolean => plainName(job) === plainName(name);
  const quote = jobs.includes(name) ? jobs.indexOf(name) : jobs.findIndex(isNamed);
  if (quote < 0) {
    tell(findings, "no-job-to-quote", { job: name, jobs, finished: finished.some(isNamed) });
    return undefined;
  }
  const undated = count([...jobs.keys()], (job) => job !== quote && (due?.[job] ?? null) === null);
  tell(findings, "quoted", { job: jobs[quote], undated });
  return { ...problem, quote };
}
