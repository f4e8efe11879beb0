// Most of the add-in is fetched when it is first needed, by which time the network or the site may have changed.
import { BROKE_OFF } from "../shop/figures";
import type { Store } from "./state/store";

/** Every `import()` goes through this function of webpack's. */
declare let __webpack_chunk_load__: (id: string | number) => Promise<unknown>;

/** Before each further try. */
const PAUSES_MS = [300, 1200];

const NOT_LOADED = "A part of Flowshop could not be loaded. Check the internet connection, and try again.";

/**
 * Tries a failed load again, and then finds out whether an update has replaced this version. The page never reloads
 * itself: it also runs the cell functions, and may hold work that is nowhere else.
 */
export function recoverFailedLoads(store: Store): void {
  const ownScript = (document.currentScript as HTMLScriptElement).src.split("/").pop()!;
  const lookForUpdate = async (): Promise<void> => {
    if (!store.state.replaced && (await isReplaced(ownScript))) store.update({ replaced: true });
  };

  const load = __webpack_chunk_load__;
  __webpack_chunk_load__ = async (id) => {
    for (let tries = 0; ; tries++) {
      try {
        return await load(id);
      } catch (cause) {
        if (tries === PAUSES_MS.length) {
          void lookForUpdate();
          throw new Error(NOT_LOADED, { cause });
        }
        await new Promise((resolve) => setTimeout(resolve, PAUSES_MS[tries]));
      }
    }
  };

  // A worker fetches its own scripts, and all that is heard of a missing one is a search that broke off.
  let { notice } = store.state;
  store.subscribe(() => {
    if (store.state.notice !== notice && store.state.notice?.text === BROKE_OFF) void lookForUpdate();
    ({ notice } = store.state);
  });
}

/** Only the page of another version counts, and not an error page or a network's login. */
async function isReplaced(ownScript: string): Promise<boolean> {
  const page = await fetch(location.pathname, { cache: "reload" })
    .then((response) => response.text())
    .catch(() => "");
  return /\btaskpane\.\w+\.js/.test(page) && !page.includes(ownScript);
}
