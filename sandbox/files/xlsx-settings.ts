// An add-in's settings are the properties of its web extension ([MS-OWEXML]), each as JSON.
import { escaped } from "../../src/xlsx-writer/parts";
import type { Workbook } from "../workbook/workbook";
import { addPart, all, first, linked, type Parts, RELATIONSHIPS, rootOf } from "./package";

/** As in manifest.xml. Excel shows an add-in only its own settings. */
const ADDIN_ID = "d1b067a5-be97-490d-9c81-d87e52936ab4";

const OFFICE = "http://schemas.microsoft.com/office";
const PANES = "xl/webextensions/taskpanes.xml";

export function saveSettings(parts: Parts, { settings }: Workbook): void {
  if (settings.size === 0) return;
  const properties = [...settings].map(
    ([name, value]) => `<we:property name="${escaped(name)}" value="${escaped(JSON.stringify(value))}"/>`,
  );
  const link = addPart(parts, PANES, {
    path: "xl/webextensions/webextension1.xml",
    contentType: "application/vnd.ms-office.webextension+xml",
    linkType: `${OFFICE}/2011/relationships/webextension`,
    xml: `<we:webextension xmlns:we="${OFFICE}/webextensions/webextension/2010/11" id="{${ADDIN_ID.toUpperCase()}}">
      <we:reference id="${ADDIN_ID}" version="1.0.0.0" store="developer" storeType="Registry"/><we:alternateReferences/>
      <we:properties>${properties.join("")}</we:properties><we:bindings/></we:webextension>`,
  });
  addPart(parts, "", {
    path: PANES,
    contentType: "application/vnd.ms-office.webextensiontaskpanes+xml",
    linkType: `${OFFICE}/2011/relationships/webextensiontaskpanes`,
    xml: `<wetp:taskpanes xmlns:wetp="${OFFICE}/webextensions/taskpanes/2010/11" xmlns:r="${RELATIONSHIPS}">
      <wetp:taskpane dockstate="right" visibility="0" width="350" row="0"><wetp:webextensionref r:id="${link}"/></wetp:taskpane>
      </wetp:taskpanes>`,
  });
}

export function openSettings(parts: Parts, { settings }: Workbook): void {
  for (const panes of linked(parts, "", "webextensiontaskpanes").values()) {
    for (const path of linked(parts, panes, "webextension").values()) {
      const extension = rootOf(parts, path);
      if (first(extension, "reference")?.getAttribute("id")?.toLowerCase() !== ADDIN_ID) continue;
      for (const property of all(extension, "property"))
        settings.set(property.getAttribute("name")!, JSON.parse(property.getAttribute("value")!));
    }
  }
}
