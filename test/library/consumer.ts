// A program's folder, with the build as its installed package.
import { copyFileSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { inFolder } from "../cli/command";
import { DIST } from "../dist";

export function consumer(files) {
  const place = inFolder({ "package.json": '{ "type": "module" }', ...files });
  const installed = join(place.folder, "node_modules/flowshop");
  mkdirSync(installed, { recursive: true });
  copyFileSync("package.json", join(installed, "package.json"));
  symlinkSync(DIST, join(installed, "dist"), "junction");
  return place;
}

/** Too large to be solved without a worker. On one machine the shortest goes first: 1 + 3 + 6 + … + 136 is 816. */
export const LONGER = [["Job", "Saw"], ...Array.from({ length: 16 }, (_, i) => [`J${i}`, 16 - i])];
