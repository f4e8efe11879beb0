// The parts of an xlsx file, and the few facts in their XML that SheetJS is not asked for.
import { strToU8, zipSync } from "fflate";
import { damaged, type Zip } from "./unzip";

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

export function xmlOf(part: Uint8Array | undefined): string {
  const encoding = part?.[0] === 0xff ? "utf-16le" : part?.[0] === 0xfe ? "utf-16be" : "utf-8";
  return new TextDecoder(encoding).decode(part);
}

/** The attributes, without prefixes, of each tag of a name. */
export function tags(xml: string, name: string): Record<string, string>[] {
  const tag = new RegExp(`<(?:\\w+:)?${name}((?:\\s+[\\w:]+\\s*=\\s*(?:"[^"]*"|'[^']*'))+)`, "g");
  return [...xml.matchAll(tag)].map(([, attributes]) =>
    Object.fromEntries(
      [...attributes.matchAll(/(\w+)\s*=\s*(["'])(.*?)\2/g)].map((a) => [a[1], unescaped(a[3])]),
    ),
  );
}

function unescaped(text: string): string {
  return text.replace(/&(\w+);|&#(x?[\da-f]{1,5});|_(x[\da-f]{4})_/gi, (whole, name, number, code) =>
    name ? (ENTITIES[name] ?? whole) : String.fromCodePoint(Number(`0${number ?? code}`) || 0xfffd),
  );
}

/** The first element of a name, with its tags. Empty if there is none, or it has no end tag. */
export function element(xml: string, name: string): string {
  const start = new RegExp(`<((?:\\w+:)?${name})[\\s>]`).exec(xml);
  const end = start && new RegExp(`</${start[1]}\\s*>`).exec(xml);
  return start && end ? xml.slice(start.index, end.index + end[0].length) : "";
}

export function isTrue(attribute: string | undefined): boolean {
  return attribute === "1" || attribute === "true";
}

/** The sheet with another type and value in each cell of a type. */
export function replaceValues(
  sheet: string,
  type: string,
  replacement: (text: string) => { type: string; value: string | number },
): string {
  const formula = String.raw`\s*<(?:\w+:)?f(?:\s[^>]*)?(?:/>|>[^<]*</[^>]*>)`;
  const cell = new RegExp(
    String.raw`(\st\s*=\s*["'])${type}(["'][^<>]*>(?:${formula})?\s*<(?:\w+:)?v(?:\s[^>]*)?>)([^<]+)`,
    "g",
  );
  return sheet.replace(cell, (_, before: string, between: string, text: string) => {
    const { type, value } = replacement(text);
    return before + type + between + value;
  });
}

export interface Link {
  id: string;
  /** As in "worksheet". */
  type: string;
  path: string;
}

/** The parts that a part refers to. The path "" stands for the file itself. */
export function linksOf(zip: Zip, path: string): Link[] {
  const links = tags(xmlOf(zip.unpack(path.replace(/[^/]*$/, "_rels/$&.rels"))), "Relationship");
  return links
    .filter(({ TargetMode }) => TargetMode !== "External")
    .map(({ Id, Type = "", Target = "" }) => ({
      id: Id,
      type: Type.replace(/^.*\//, ""),
      path: resolve(Target.replaceAll("\\", "/"), path),
    }));
}

function resolve(target: string, from: string): string {
  const folders = target.startsWith("/") ? [] : from.split("/").slice(0, -1);
  for (const step of target.split("/")) {
    if (step === "..") folders.pop();
    else if (step !== "" && step !== ".") folders.push(step);
  }
  return folders.join("/");
}

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";

/**
 * A workbook with nothing but one sheet's cells, their texts and their number formats. SheetJS follows whatever
 * a file lists, and gives up at a font, theme or link that it does not expect, so it is shown none of them.
 */
export function bareWorkbook(sheet: string, texts: string, formats: string, from1904: boolean): Uint8Array {
  const listed = { workbook: "sheet.main", styles: "styles", texts: "sharedStrings" };
  const parts = {
    "[Content_Types].xml": `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${Object.entries(
      listed,
    )
      .map(([name, type]) => `<Override PartName="/xl/${name}.xml" ContentType="${TYPE}.${type}+xml"/>`)
      .join("")}</Types>`,
    "xl/workbook.xml": `<workbook ${MAIN}><workbookPr date1904="${Number(from1904)}"/><sheets><sheet name="Cells" sheetId="1"/></sheets></workbook>`,
    "xl/styles.xml": `<styleSheet ${MAIN}>${formats}</styleSheet>`,
    "xl/texts.xml": texts,
    "xl/worksheets/sheet1.xml": `<worksheet ${MAIN}>${element(sheet, "sheetData")}</worksheet>`,
  };
  const packed = Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]);
  return zipSync(Object.fromEntries(packed), { level: 0 });
}

/** A little more than Excel allows. */
const MAX_CELL_STYLES = 65_536;

/** All that `bareWorkbook` needs of a workbook's styles. */
export function numberFormats(styles: string): string {
  const cellStyles: string[] = [];
  for (const [style] of element(styles, "cellXfs").matchAll(/<(?:\w+:)?xf(?=[\s/>])[^>]*/g))
    if (cellStyles.push(style) > MAX_CELL_STYLES) throw damaged("it has more cell formats than Excel allows");
  const ids = cellStyles.map((style) => Number(tags(style, "xf")[0]?.numFmtId) || 0);
  return `${element(styles, "numFmts")}<cellXfs>${ids.map((id) => `<xf numFmtId="${id}"/>`).join("")}</cellXfs>`;
}
