// The table that the planner has pointed at, with the lists and changeovers beside it.
import { message } from "../../../messages/catalog";
import type { Message } from "../../../messages/message";
import type { Options } from "../../../shop/options";
import { changeoverTablesOn } from "../../cells/changeover-tables";
import { openSheet, type Sheet } from "../../cells/sheet";
import type { Book } from "../proposal";
import { proposeTable, type TableProposal } from "../propose-table";
import { once, type Setting } from "../scoring/candidate";
import { scoreOf, WORTH_WEIGHING } from "../scoring/weights";
import { locate, type Located } from "./locate";
import { type ProposedList, setListsAside } from "./machine-lists";
import { findPairColumns } from "./pair-columns";

export interface OwnTable {
  /** Without its lists. */
  sheet: Sheet;
  lists: ProposedList[];
  located?: Located;
  setting: Setting;
  /** Made only if it is needed, since a list of routings can be long. */
  proposal(): TableProposal | Message;
}

export function ownTable(book: Book, options: Options, mayHoldPairs = options.layout !== "jobs"): OwnTable {
  const { lists, rest } = setListsAside(book.own, options);
  const pairs = mayHoldPairs ? findPairColumns(rest) : undefined;
  const sheet = openSheet(rest, undefined, pairs);
  const located = locate(sheet, options);
  const changeovers =
    book.changeovers.length > 0 ? book.changeovers.flatMap(changeoverTablesOn) : (located?.changeovers ?? []);
  const setting = {
    options,
    changeovers,
    routeSheets: options.routeTable === undefined ? book.others : book.routeTable,
  };
  const proposal = once(() => {
    if (!located) return message(lists.length > 0 ? "only-machine-list" : "no-table", {});
    if (located.onlyChangeovers) return message("only-changeovers", {});
    return proposeTable(sheet, located.box, setting, located.bare && rest.zeroMayBeEmpty);
  });
  // Names such as "Pump (15)" only look like a machine with its time.
  const tried = pairs && options.layout === "auto" ? proposal() : undefined;
  if (tried && "weighing" in tried && scoreOf(tried.weighing.ranked[0].signs) < WORTH_WEIGHING)
    return ownTable(book, options, false);
  return { sheet, lists, located, setting, proposal };
}
