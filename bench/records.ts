// Orders that are below the best value in the published tables, kept in records.json.
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { isWorkshop } from "../src/shop/problem";
import type { Result } from "./summary";

/** By "ta061 waiting". `order` lists the jobs, counted from 1. */
export type Records = Record<string, { value: number; order: string }>;

const FILE = path.join(import.meta.dirname, "records.json");

export function readRecords(): Records {
  return JSON.parse(readFileSync(FILE, "utf8"));
}

export function keepIfRecord({ table, value, order }: Result): void {
  const records = readRecords();
  const key = `${table.name} ${table.shop.goal}`;
  if (
    !order ||
    isWorkshop(table.shop) ||
    !/^ta\d+$/.test(table.name) ||
    value >= (records[key]?.value ?? table.reference!)
  )
    return;
  records[key] = { value, order: order.map((job) => job + 1).join(" ") };
  const sorted = Object.entries(records).sort(([a], [b]) => a.localeCompare(b));
  writeFileSync(FILE, `${JSON.stringify(Object.fromEntries(sorted), null, 2)}\n`);
}
