// The parts of an xlsx file, and the links between them (ECMA-376, Open Packaging Conventions).
import { DOMParser, type Element } from "@xmldom/xmldom";
import { strFromU8, strToU8 } from "fflate";
import { insert, type Parts } from "../../src/xlsx-writer/parts";

export type { Element, Parts };

export const WORKBOOK = "xl/workbook.xml";
export const RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
/** The attribute in which Excel keeps the id that Office.js gives a sheet or a Table. */
export const UID = "xr:uid";
export const UID_NAMESPACE = 'xmlns:xr="http://schemas.microsoft.com/office/spreadsheetml/2014/revision"';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>';

const linksPath = (path: string): string => path.replace(/[^/]*$/, "_rels/$&.rels");

/**
 * Adds a part with a link to it, and returns the link's id.
 * @param from The part that links to it, or "" for the file itself.
 */
export function addPart(
  parts: Parts,
  from: string,
  { path, xml, contentType, linkType }: Record<"path" | "xml" | "contentType" | "linkType", string>,
): string {
  parts[path] = strToU8(DECLARATION + xml);
  insert(
    parts,
    "[Content_Types].xml",
    "</Types>",
    `<Override PartName="/${path}" ContentType="${contentType}"/>`,
  );
  const links = linksPath(from);
  parts[links] ??= strToU8(
    `${DECLARATION}<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"></Relationships>`,
  );
  const id = `rId${Object.keys(parts).length + 100}`;
  const target = "../".repeat(from.split("/").length - 1).slice(3) + (from ? path.replace("xl/", "") : path);
  insert(
    parts,
    links,
    "</Relationships>",
    `<Relationship Id="${id}" Type="${linkType}" Target="${target}"/>`,
  );
  return id;
}

/** The paths of the parts that one links to, by the links' ids. `kind` is the last word of their type. */
export function linked(parts: Parts, from: string, kind: string): Map<string, string> {
  const links = parts[linksPath(from)] ? all(rootOf(parts, linksPath(from)), "Relationship") : [];
  return new Map(
    links
      .filter((link) => link.getAttribute("Type")?.endsWith(`/${kind}`))
      .map((link) => [
        link.getAttribute("Id")!,
        new URL(link.getAttribute("Target")!, `file:///${from}`).pathname.slice(1),
      ]),
  );
}

export function rootOf(parts: Parts, path: string): Element {
  return new DOMParser().parseFromString(strFromU8(parts[path]), "text/xml").documentElement!;
}

/** At any depth, and whatever their prefix. */
export function all(within: Element | undefined, tag: string): Element[] {
  return within ? [...within.getElementsByTagNameNS("*", tag)] : [];
}

/** Goes down through the first element of each tag. */
export function first(within: Element | undefined, ...tags: string[]): Element | undefined {
  return tags.reduce((element, tag) => all(element, tag)[0], within);
}

export const isOn = (element: Element, attribute: string): boolean =>
  ["1", "true"].includes(element.getAttribute(attribute) ?? "");
