// Where a shop's table is.
import { parseArea } from "../grid/address";
import type { Area } from "../grid/grid";
import { overlap } from "./areas";
import type { Anchor } from "./shops";

const PREFIX = "_flowshop_";

export function isAnchorName(name: unknown): name is string {
  return typeof name === "string" && /^_flowshop_\w{1,40}$/.test(name);
}

/** A name is never pointed elsewhere, so that saving a shop cannot undo what Excel has moved meanwhile. */
export function anchorName(unique = Math.random().toString(36).slice(2)): string {
  return PREFIX + unique;
}

export function areaAt({ address }: Anchor): Area {
  return parseArea(address)!;
}

export function touches(anchor: Anchor, sheetId: string, area: Area): boolean {
  return anchor.sheetId === sheetId && overlap(areaAt(anchor), area) !== null;
}
