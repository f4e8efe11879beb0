// The stand-in's workbook behind as much of Office.js as the pane's actions use, with no browser in between.
import { vi } from "vitest";
import { ApiObject } from "../../sandbox/api/object";
import { workbookApi } from "../../sandbox/api/workbook";
import "../sandbox/ironcalc";

const objects = new WeakMap();

/** Every call is carried out at once, so there is nothing to load or to wait for. */
function client(value, context) {
  if (Array.isArray(value) && value[0] instanceof ApiObject)
    return value.map((item) => client(item, context));
  if (!(value instanceof ApiObject)) return value;
  const proxy = new Proxy(value.members, {
    get(members, name) {
      const own = { load: () => proxy, context, isNullObject: false };
      if (name in own) return own[name];
      if (typeof members[name] !== "function") return client(members[name], context);
      return (...values) => {
        const result = members[name](...values.map((given) => objects.get(given) ?? given));
        if (result !== null && !(result instanceof ApiObject)) return { value: result };
        const nothing = { isNullObject: true, load: () => nothing };
        return result === null ? nothing : client(result, context);
      };
    },
  });
  objects.set(proxy, value);
  return proxy;
}

export function openInExcel(workbook) {
  const context = { sync: async () => undefined };
  context.workbook = client(workbookApi(workbook, new Set()), context);
  vi.stubGlobal("Excel", { run: async (_, batch) => batch(context) });
  vi.stubGlobal("Office", { context: { requirements: { isSetSupported: () => false } } });
  vi.stubGlobal("OfficeExtension", { Error: class extends Error {} });
}
