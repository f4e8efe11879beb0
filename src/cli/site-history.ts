// A pane that is open during an update still needs the files of its own version. The site itself lists and keeps them.
import { InputError } from "../library/input-error";

const FILE_LIST = "files.json";

const KEPT_DAYS = 90;
const DAY_MS = 86_400_000;
const PATIENCE_MS = 30_000;
const HASHED = /^[\w.-]+\.[0-9a-f]{16,}\.(js|css)$/;

/** Undefined where the site has no such file. */
export type Download = (name: string) => Promise<Buffer | undefined>;

/** `replaced` has the day on which an update first left a file out. */
interface FileList {
  current: string[];
  replaced: Record<string, string>;
}

/** A site's files with their list, and with those of the published site that were replaced less than 90 days ago. */
export async function withEarlierFiles(
  files: Map<string, Buffer>,
  download: Download | undefined,
  now: Date,
): Promise<Map<string, Buffer>> {
  const all = new Map(files);
  const list: FileList = { current: [...files.keys()].filter((name) => HASHED.test(name)), replaced: {} };
  for (const [name, day] of replacedIn(await download?.(FILE_LIST), now)) {
    const isWanted = HASHED.test(name) && now.getTime() - Date.parse(day) < KEPT_DAYS * DAY_MS;
    const content = isWanted && !all.has(name) ? await download!(name) : undefined;
    if (!content) continue;
    all.set(name, content);
    list.replaced[name] = day;
  }
  return all.set(FILE_LIST, Buffer.from(JSON.stringify(list, null, 2)));
}

function replacedIn(published: Buffer | undefined, now: Date): [name: string, day: string][] {
  if (!published) return [];
  const today = now.toISOString().slice(0, 10);
  try {
    const { current, replaced } = JSON.parse(String(published)) as FileList;
    return [...current.map((name): [string, string] => [name, today]), ...Object.entries(replaced)];
  } catch {
    throw new InputError(
      `The published ${FILE_LIST} is not Flowshop's list of files. Leave out --keep-published.`,
    );
  }
}

export function downloadFrom(address: string): Download {
  return async (name) => {
    try {
      const response = await fetch(address + name, { signal: AbortSignal.timeout(PATIENCE_MS) });
      if (response.status === 404) return undefined;
      if (!response.ok) throw new Error(`status ${response.status}`);
      return Buffer.from(await response.arrayBuffer());
    } catch (error) {
      throw new InputError(
        `${address}${name} could not be fetched (${(error as Error).message}). Try again, or leave out --keep-published.`,
      );
    }
  };
}
