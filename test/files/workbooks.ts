// Small xlsx files written as XML, so that the tests do not rest on the library that reads them.
import { strToU8, zipSync } from "fflate";

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";

const relations = (links) =>
  `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${links
    .map(
      ([type, target], i) => `<Relationship Id="rId${i + 1}" Type="${OFFICE}/${type}" Target="${target}"/>`,
    )
    .join("")}</Relationships>`;

/** A value is text, a number, or { xml } for the cell's own attributes and content. Styles: 1 and 3 dates, 2 [h]:mm. */
function cellXml(value, address) {
  if (value === null) return "";
  if (typeof value === "number") return `<c r="${address}"><v>${value}</v></c>`;
  if (typeof value === "string") return `<c r="${address}" t="inlineStr"><is><t>${value}</t></is></c>`;
  return `<c r="${address}" ${value.xml}</c>`;
}

function sheetXml({ rows, hiddenRows = [], before = "", after = "" }) {
  const rowXml = (row, r) =>
    `<row r="${r + 1}"${hiddenRows.includes(r) ? ' hidden="1"' : ""}>` +
    `${row.map((value, c) => cellXml(value, String.fromCharCode(65 + c) + (r + 1))).join("")}</row>`;
  return `<worksheet ${MAIN}>${before}<sheetData>${rows.map(rowXml).join("")}</sheetData>${after}</worksheet>`;
}

export function xlsx(
  sheets,
  { active = 0, date1904 = false, fullCalcOnLoad = false, texts = [], replace = {} } = {},
) {
  const parts = {
    "[Content_Types].xml":
      `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">` +
      `<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
      `<Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/>` +
      `<Override PartName="/xl/styles.xml" ContentType="${TYPE}.styles+xml"/>` +
      `<Override PartName="/xl/sharedStrings.xml" ContentType="${TYPE}.sharedStrings+xml"/>` +
      sheets
        .map((_, i) => `<Override PartName="/xl/worksheets/s${i}.xml" ContentType="${TYPE}.worksheet+xml"/>`)
        .join("") +
      `</Types>`,
    "_rels/.rels": relations([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml":
      `<workbook ${MAIN} xmlns:r="${OFFICE}"><workbookPr date1904="${+date1904}"/>` +
      `<bookViews><workbookView activeTab="${active}"/></bookViews><sheets>` +
      sheets
        .map(
          ({ name, state = "visible" }, i) =>
            `<sheet name="${name}" sheetId="${i + 1}" state="${state}" r:id="rId${i + 1}"/>`,
        )
        .join("") +
      `</sheets><calcPr fullCalcOnLoad="${+fullCalcOnLoad}"/></workbook>`,
    "xl/_rels/workbook.xml.rels": relations([
      ...sheets.map((_, i) => ["worksheet", `worksheets/s${i}.xml`]),
      ["styles", "styles.xml"],
    ]),
    "xl/sharedStrings.xml": `<sst ${MAIN}>${texts.map((text) => `<si><t>${text}</t></si>`).join("")}</sst>`,
    "xl/styles.xml":
      `<styleSheet ${MAIN}><numFmts><numFmt numFmtId="164" formatCode="[h]:mm"/></numFmts>` +
      `<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="31"/></cellXfs></styleSheet>`,
  };
  sheets.forEach((sheet, i) => {
    parts[`xl/worksheets/s${i}.xml`] = sheetXml(sheet);
    if (!sheet.table) return;
    parts[`xl/worksheets/_rels/s${i}.xml.rels`] = relations([["table", `../tables/t${i}.xml`]]);
    parts[`xl/tables/t${i}.xml`] = `<table ${MAIN} ref="${sheet.table}" totalsRowCount="1"/>`;
  });
  const packed = Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]);
  return zipSync({ ...Object.fromEntries(packed), ...replace }, { level: 1 });
}
