import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "../library/input-error";
import { parseCommandLine } from "./arguments";
import { escapeMarkup, installPage } from "./install-page";
import { fileRefusal } from "./file-refusal";
import { print } from "./output";
import { downloadFrom, withEarlierFiles } from "./site-history";

/** The address that the built manifest and help links have. */
const BUILT_FOR = "https://localhost:3000/";
/** Leaves room for the files' names within the 2,048 characters that a manifest allows an address. */
const LONGEST_ADDRESS = 2000;
/** The one file that names the hashed ones. */
const PAGE = "taskpane.html";

export async function siteCommand(args: string[]): Promise<void> {
  const line = parseCommandLine(args, ["out"], ["keep-published"]);
  if (line.positionals.length !== 1) {
    throw new InputError(
      "Give the address where the site will be, as in: flowshop site https://example.com/flowshop/",
    );
  }
  const address = siteAddress(line.positionals[0]);
  const folder = line.get("out") ?? "flowshop-site";
  const download = line.get("keep-published") === undefined ? undefined : downloadFrom(address);
  const files = await withEarlierFiles(siteFiles(address), download, new Date());
  try {
    writeSite(folder, files);
  } catch (error) {
    throw error instanceof InputError ? error : fileRefusal(folder, error);
  }
  await print(`Wrote ${files.size} files to ${folder}. Publish that folder at ${address}`);
  await print("Then send planners to that address: its page tells them how to add Flowshop to Excel.");
}

/** The site's files by their paths, for an address that ends in a slash. */
export function siteFiles(address: string): Map<string, Buffer> {
  const build = fileURLToPath(new URL("../addin/", import.meta.url));
  if (!existsSync(join(build, PAGE))) throw new InputError("The add-in is not built. Run: npm run build");
  const files = new Map<string, Buffer>();
  for (const entry of readdirSync(build, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    if (entry.isFile()) files.set(relative(build, path).replaceAll(sep, "/"), readFileSync(path));
  }
  const manifest = String(files.get("manifest.xml"))
    .replaceAll(BUILT_FOR, () => escapeMarkup(address))
    .replace(/(?<=<Version>)[^<]*/, versionAt(new Date()));
  const functions = String(files.get("functions.json")).replaceAll(BUILT_FOR, () => address);
  return files
    .set("manifest.xml", Buffer.from(manifest))
    .set("functions.json", Buffer.from(functions))
    .set("index.html", Buffer.from(installPage(address)));
}

/**
 * Office takes a changed manifest only under a higher version, and a new address is a change too. So the version is
 * the minute in which the site was made: 1.2027.104.830 on 4 January 2027 at 08:30 UTC.
 */
export function versionAt(time: Date): string {
  const parts = /^(\d+)-(\d+-\d+)T(\d+:\d+)/.exec(time.toISOString())!.slice(1);
  return [1, ...parts.map((part) => Number(part.replace(/\D/, "")))].join(".");
}

function siteAddress(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "https:") {
    throw new InputError(
      `Excel loads add-ins only over HTTPS. The address must begin with https://, unlike "${text}".`,
    );
  }
  if (url.username || url.password || url.search || url.hash || /\.html?$/i.test(url.pathname)) {
    throw new InputError(
      "Give the address of a folder, with no page, login, ? or #, as in https://example.com/flowshop/",
    );
  }
  if (url.href.length > LONGEST_ADDRESS) throw new InputError("The address is too long for Excel.");
  return url.origin + url.pathname.replace(/\/*$/, "/");
}

/** An update deletes nothing, so a pane that is already open still finds the files of its own version. */
function writeSite(folder: string, files: Map<string, Buffer>): void {
  const present = existsSync(folder) ? readdirSync(folder).filter((name) => !name.startsWith(".")) : [];
  const manifest = present.includes("manifest.xml") ? readFileSync(join(folder, "manifest.xml")) : "";
  const id = (xml: unknown): string | undefined => /<Id>(.*?)<\/Id>/.exec(String(xml))?.[1];
  if (present.length > 0 && id(manifest) !== id(files.get("manifest.xml"))) {
    throw new InputError(
      `${folder} holds files that are not a Flowshop site. Give a new or empty folder with --out.`,
    );
  }
  const pageLast = [...files].sort(([a], [b]) => Number(a === PAGE) - Number(b === PAGE));
  for (const [path, content] of pageLast) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}
