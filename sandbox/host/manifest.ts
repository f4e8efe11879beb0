export interface Button {
  label: string;
  tip: string;
  icon: string;
  /** The action that it runs. Without one, it shows the pane. */
  action?: string;
}

/** One entry of functions.json. */
export interface FunctionDescription {
  id: string;
  name: string;
  description?: string;
  options?: {
    cancelable?: boolean;
    stream?: boolean;
    requiresAddress?: boolean;
    requiresParameterAddresses?: boolean;
  };
  parameters: {
    name: string;
    description?: string;
    type?: string;
    dimensionality?: string;
    optional?: boolean;
  }[];
  result: { dimensionality?: string };
}

/** What Excel knows of an add-in before it runs any of its code. Addresses are paths on the sandbox's server. */
export interface Manifest {
  name: string;
  page: string;
  /** The least version of each requirement set. */
  requirements: Record<string, string>;
  buttons: Button[];
  /** What it adds to a cell's context menu. */
  cellMenu: Button[];
  /** Actions by their keys, as in Ctrl+Shift+Alt+F. */
  shortcuts: Map<string, string>;
  /** By full name, such as FLOWSHOP.ORDER. */
  functions: Map<string, FunctionDescription>;
  /** Data types, errors among them, reach the parameters of type any. */
  allowsDataTypes: boolean;
}

export async function loadManifest(address: string): Promise<Manifest> {
  const xml = new DOMParser().parseFromString(await (await download(address)).text(), "application/xml");
  const one = (selector: string, within: ParentNode = xml): Element => {
    const element = within.querySelector(selector);
    if (!element) throw new Error(`The manifest has no ${selector}.`);
    return element;
  };
  const resource = (selector: string, within?: ParentNode): string =>
    one(`Resources [id="${one(selector, within).getAttribute("resid")}"]`).getAttribute("DefaultValue")!;
  const path = (selector: string, within?: ParentNode): string =>
    new URL(resource(selector, within)).pathname;

  const runtime = one("Runtime[lifetime=long]").getAttribute("resid");
  for (const user of xml.querySelectorAll("FunctionFile, Page > SourceLocation, Action > SourceLocation")) {
    if (user.getAttribute("resid") !== runtime)
      throw new Error(`A ${user.localName} is outside the shared runtime.`);
  }
  const metadata = await (await download(path("Metadata > SourceLocation"))).json();
  if (metadata.allowErrorForDataTypeAny && metadata.allowCustomDataForDataTypeAny)
    throw new Error("Excel 2021 crashes on these two switches in functions.json (OfficeDev/office-js#4385).");
  const overrides = new URL(one("ExtendedOverrides").getAttribute("Url")!).pathname;
  const { shortcuts } = await (await download(overrides)).json();
  const buttons = (place: string): Button[] =>
    [...xml.querySelectorAll(`${place} Control`)].map((control) => ({
      label: resource("Label", control),
      tip: resource("Supertip > Description", control),
      icon: path('Image[size="32"]', control),
      action: control.querySelector("FunctionName")?.textContent ?? undefined,
    }));
  return {
    name: one("DisplayName").getAttribute("DefaultValue")!,
    page: path("Runtime"),
    requirements: Object.fromEntries(
      [...xml.querySelectorAll("Requirements Set")].map((set) => [
        set.getAttribute("Name"),
        set.getAttribute("MinVersion"),
      ]),
    ),
    buttons: buttons("OfficeTab"),
    cellMenu: buttons("OfficeMenu[id=ContextMenuCell]"),
    shortcuts: new Map(
      shortcuts.map(({ key, action }: { key: { default: string }; action: string }) => [key.default, action]),
    ),
    functions: new Map(
      metadata.functions.map((entry: FunctionDescription) => [
        `${resource("Namespace")}.${entry.name}`,
        entry,
      ]),
    ),
    allowsDataTypes: metadata.allowCustomDataForDataTypeAny === true,
  };
}

async function download(address: string): Promise<Response> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address} is not in the build (${response.status}).`);
  return response;
}
