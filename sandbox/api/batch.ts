import { ExcelError, found } from "../workbook/errors";
import { ApiObject } from "./object";

/** What Office.js sends for one context.sync(). */
export interface Batch {
  Actions: Action[];
  ObjectPaths: Record<number, ObjectPath>;
}

interface ArgumentInfo {
  Arguments?: unknown[];
  /** Shaped like Arguments: where it is not 0, the argument is that object. */
  ReferencedObjectPathIds?: unknown[];
}

interface Action {
  Id: number;
  ActionType: number;
  Name: string;
  ObjectPathId: number;
  ArgumentInfo?: ArgumentInfo;
  QueryInfo?: { Select?: string[]; Expand?: string[] };
}

interface ObjectPath {
  ObjectPathType: number;
  Name: string;
  ParentObjectPathId: number;
  ArgumentInfo?: ArgumentInfo;
}

export interface Reply {
  Results: { ActionId: number; Value: unknown }[];
  TraceIds: number[];
  Error?: { Code: string; Message: string; Location?: string; ActionIndex?: number };
}

/** Where a batch's paths begin. */
export interface Roots {
  workbook: ApiObject;
  services: Record<string, ApiObject>;
  /** The objects that Office.js has asked to keep from one batch to the next. */
  kept: Map<string, ApiObject>;
}

const ACTIONS = { instantiate: 1, load: 2, call: 3, set: 4, trace: 5 };
const PATHS = { workbook: 1, service: 2, method: 3, property: 4, indexer: 5, kept: 6, nothing: 7 };

/** On the wire a member's name begins with a capital, and showGridlines may be set as Gridlines. */
function camelCase(name: string): string {
  return name === "Gridlines" ? "showGridlines" : name[0].toLowerCase() + name.slice(1);
}

function pascalCase(name: string): string {
  return name[0].toUpperCase() + name.slice(1);
}

/** The pane and the ribbon are not the workbook's, and go on working while a cell is edited. */
export function touchesWorkbook(batch: Batch): boolean {
  return Object.values(batch.ObjectPaths).some(
    (path) => path.ObjectPathType !== PATHS.service || path.Name.includes("ExcelServices"),
  );
}

/** The members that the add-in uses on the workbook's objects. None in a batch for the pane, or one of Office.js's own. */
export function membersUsed({ Actions, ObjectPaths }: Batch): string[] {
  const paths = Object.values(ObjectPaths);
  if (!paths.some(({ ObjectPathType: type }) => type === PATHS.workbook || type === PATHS.kept)) return [];
  const used = [...paths.filter((path) => path.ObjectPathType === PATHS.method), ...Actions];
  const names = [...new Set(used.flatMap(({ Name }) => (Name ? camelCase(Name) : [])))];
  // With these it starts the cell functions, and hands in their results.
  return names.some((name) => /^(_SetOsfControlContainerReady|setInvocation)/.test(name)) ? [] : names;
}

/** Whether a batch sets a property or calls a method that changes the workbook. */
export function writes(batch: Batch): boolean {
  const changing = /^(Add|Clear|Delete|Freeze|Merge|Set(?!Invocation|AppRuntime))/;
  return (
    batch.Actions.some((action) => action.ActionType === ACTIONS.set || changing.test(action.Name)) ||
    Object.values(batch.ObjectPaths).some(
      (path) => changing.test(path.Name) && path.ObjectPathType === PATHS.method,
    )
  );
}

/**
 * Carries out the actions in order. As in Excel, those before a failure stay done.
 * @param refusalOf The code with which a member, such as "Worksheet.activate", fails just now, if it does.
 */
export function runBatch(
  batch: Batch,
  roots: Roots,
  refusalOf: (member: string) => string | undefined,
): Reply {
  const reply: Reply = { Results: [], TraceIds: [] };
  const objects = new Map<number, ApiObject | null>();
  const references = new Map<ApiObject, string>();
  let location: string | undefined;

  function member(object: ApiObject | null, name: string): PropertyDescriptor {
    const { type, members, checkAlive } = found(object);
    location = `${type}.${camelCase(name)}`;
    checkAlive?.();
    const refusal = refusalOf(location);
    if (refusal) throw new ExcelError(refusal, "This operation is not permitted for the current object.");
    const descriptor = Object.getOwnPropertyDescriptor(members, camelCase(name));
    if (!descriptor) throw unknown(location);
    return descriptor;
  }

  function get(object: ApiObject | null, name: string): unknown {
    const descriptor = member(object, name);
    return descriptor.get ? descriptor.get() : descriptor.value;
  }

  function argumentsOf(info: ArgumentInfo = {}): unknown[] {
    return (info.Arguments ?? []).map((value, index) => {
      const id = info.ReferencedObjectPathIds?.[index];
      return typeof id === "number" && id > 0 ? found(resolve(id)) : (value ?? undefined);
    });
  }

  function call(object: ApiObject | null, name: string, info?: ArgumentInfo): unknown {
    const values = argumentsOf(info);
    return (get(object, name) as (...values: unknown[]) => unknown)(...values);
  }

  function follow({
    ObjectPathType: type,
    Name: name,
    ParentObjectPathId: parent,
    ArgumentInfo: info,
  }: ObjectPath): unknown {
    if (type === PATHS.workbook) return roots.workbook;
    if (type === PATHS.kept) return found(roots.kept.get(name));
    if (type === PATHS.nothing) return null;
    if (type === PATHS.property) return get(resolve(parent), name);
    if (type === PATHS.method) return call(resolve(parent), name, info);
    if (type === PATHS.indexer) return call(resolve(parent), "getItem", info);
    if (type === PATHS.service && name in roots.services) return roots.services[name];
    throw unknown(name);
  }

  /** Once a batch: a path such as worksheets.add() has an effect. */
  function resolve(id: number): ApiObject | null {
    if (!objects.has(id)) objects.set(id, (follow(batch.ObjectPaths[id]) ?? null) as ApiObject | null);
    return objects.get(id)!;
  }

  /** The named properties; "a/b" goes through an object, and no name or "*" is every plain value. */
  function load(object: ApiObject | null, paths: string[]): Record<string, unknown> | null {
    if (!object) return null;
    if ("items" in object.members) {
      const own = paths.filter((path) => path !== "items").map((path) => path.replace(/^items\//, ""));
      return { _Items: (get(object, "items") as ApiObject[]).map((item) => load(item, own)) };
    }
    const loaded = identity(object);
    const everything = paths.length === 0 || paths.includes("*");
    const named = new Set(paths.filter((path) => path !== "*").map((path) => path.split("/")[0]));
    for (const name of new Set([...named, ...(everything ? Object.keys(object.members) : [])])) {
      if (name === "isNullObject") continue;
      const value = get(object, name);
      if (value instanceof ApiObject) {
        const inner = paths
          .filter((path) => path.startsWith(`${name}/`))
          .map((path) => path.slice(name.length + 1));
        if (named.has(name)) loaded[pascalCase(name)] = load(value, inner);
      } else if (typeof value !== "function") loaded[pascalCase(name)] = value ?? null;
    }
    return loaded;
  }

  function identity(object: ApiObject): Record<string, unknown> {
    return { Id: object.members.id, _Id: object.members._Id, _ReferenceId: references.get(object) };
  }

  function perform(action: Action): unknown {
    if (action.ActionType === ACTIONS.trace) {
      // Office.js adds an event's handler once it sees that the batch has got this far.
      reply.TraceIds.push(action.Id);
      return null;
    }
    if (action.Name === "_RemoveReference")
      return void roots.kept.delete(String(action.ArgumentInfo?.Arguments?.[0]));
    const object = resolve(action.ObjectPathId);
    if (action.Name === "_KeepReference") {
      if (object && !references.has(object)) references.set(object, crypto.randomUUID());
      return void (object && roots.kept.set(references.get(object)!, object));
    }
    if (action.ActionType === ACTIONS.instantiate) return object && identity(object);
    if (action.ActionType === ACTIONS.load) return load(object, action.QueryInfo?.Select ?? []);
    if (action.ActionType === ACTIONS.call) return call(object, action.Name, action.ArgumentInfo);
    if (action.ActionType !== ACTIONS.set) throw unknown(`an action of type ${action.ActionType}`);
    const { set } = member(object, action.Name);
    if (!set) throw unknown(`a way to set ${location}`);
    return void set(argumentsOf(action.ArgumentInfo)[0]);
  }

  for (const [index, action] of batch.Actions.entries()) {
    try {
      const value = perform(action);
      if (value !== undefined) reply.Results.push({ ActionId: action.Id, Value: value });
    } catch (error) {
      const code = error instanceof ExcelError ? error.code : "GeneralException";
      reply.Error = { Code: code, Message: (error as Error).message, Location: location, ActionIndex: index };
      if (!(error instanceof ExcelError)) console.error(error);
      break;
    }
  }
  return reply;
}

function unknown(what: string): ExcelError {
  return new ExcelError("ApiNotFound", `The stand-in Excel does not have ${what}.`);
}
