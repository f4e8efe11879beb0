import type { Roots } from "../api/batch";
import { SHEET_EVENTS, sheetEvent } from "../api/events";
import { ApiObject, oneOf } from "../api/object";
import { workbookApi } from "../api/workbook";
import type { Change, Workbook } from "../workbook/workbook";
import { createExternal, EVENTS, safeArray } from "./external";
import { FunctionCalls } from "./functions";
import { supportUndoGroups } from "./library";
import type { Button, Manifest } from "./manifest";
import type { Requests } from "./requests";
import type { Setup } from "./setup";

const CATEGORIES = { functions: 1, actions: 2, events: 65_536 };
const TOUCHES = ["pointerdown", "click", "keydown", "input", "change"];
const RUN_ACTION = 1000;
const VISIBILITY_CHANGED = 65_539;

/** One run of the add-in's shared runtime, in a frame. As in Excel, it starts only when something needs it. */
export class Addin {
  paneVisible = false;
  readonly functions: FunctionCalls;
  /** Settles when Office.js has begun to take messages. */
  readonly ready: Promise<void>;

  private readonly frame = document.createElement("iframe");
  private readonly roots: Roots;
  private readonly handlers = new Map<number, ((payload: unknown) => void) | undefined>();
  private readonly sheetEvents = new Set<string>();
  private readonly commands = new Map<string, (status: number) => void>();
  private readonly underWay: (() => void)[] = [];
  private lastCommand: Promise<unknown> = Promise.resolve();
  private stopped = false;

  constructor(
    private readonly workbook: Workbook,
    private readonly manifest: Manifest,
    private readonly setup: Setup,
    private readonly requests: Requests,
    private readonly container: HTMLElement,
  ) {
    let onReady!: () => void;
    this.ready = new Promise((resolve) => (onReady = resolve));
    void this.ready.then(() => supportUndoGroups(this.window, requests));
    requests.asked = false;
    const toFunctions = (type: number, message: unknown): void => {
      this.ask();
      void this.start().then(() => this.send(CATEGORIES.functions, type, "", message));
    };
    this.functions = new FunctionCalls(manifest, setup.blank, toFunctions, () => onReady());
    this.roots = {
      workbook: workbookApi(workbook, this.sheetEvents, setup.region),
      kept: new Map(),
      services: {
        "Microsoft.ExcelServices.CustomFunctions": this.functions.service,
        "Microsoft.InternalService.AddinInternalService": new ApiObject("AddinInternalService", {
          notifyActionHandlerReady: () => undefined,
        }),
        "Microsoft.AppRuntime.AppRuntimeService": new ApiObject("AppRuntimeService", {
          getAppRuntimeState: () => (this.paneVisible ? "Visible" : "Background"),
          setAppRuntimeState: (state: unknown) =>
            this.showPane(oneOf("Visible", "Background")(state) === "Visible"),
        }),
      },
    };
    workbook.listeners.add(this.tell);
    workbook.calculation.functions = this.functions;
    workbook.calculation.restart();
  }

  get window(): Window & typeof globalThis {
    return this.frame.contentWindow!.window;
  }

  start(): Promise<void> {
    if (!this.frame.src && !this.stopped) {
      Object.assign(this.frame, { src: this.manifest.page, title: this.manifest.name, name: "addin" });
      this.container.append(this.frame);
    }
    return this.ready;
  }

  stop(): void {
    this.stopped = true;
    this.workbook.listeners.delete(this.tell);
    this.requests.dropHeld();
    this.handlers.clear();
    this.frame.remove();
  }

  /** What the frame's page gets as window.external, before Office.js loads. */
  external(): object {
    const { requirements } = this.manifest;
    for (const type of TOUCHES) this.window.addEventListener(type, this.ask, { capture: true });
    return createExternal(
      {
        setup: this.setup,
        requirements: { ...requirements, ExcelApi: this.setup.excelApi ?? requirements.ExcelApi },
        paneVisible: () => this.paneVisible,
        request: (body, flags, answer) =>
          this.later(() =>
            this.requests.handle(body, this.roots, flags, (reply) => {
              answer(reply);
              if (this.requests.log.at(-1)?.writes) this.workbook.announce({ kind: "looks" });
            }),
          ),
        commandCompleted: (id, status) => this.commands.get(id)?.(status),
        listen: (event, handler) => this.handlers.set(event, handler),
      },
      this.frame.contentWindow!,
    );
  }

  showPane(visible: boolean): void {
    if (visible === this.paneVisible) return;
    this.paneVisible = visible;
    this.workbook.announce({ kind: "looks" });
    this.send(CATEGORIES.events, VISIBILITY_CHANGED, "", { visibility: visible ? "Visible" : "Hidden" });
    void this.start();
  }

  /** Settles when the add-in calls event.completed(). Excel holds back a command until the one before has. */
  async click({ action }: Button): Promise<void> {
    if (action === undefined) {
      this.showPane(true);
      return this.ready;
    }
    this.ask();
    const command = this.lastCommand.then(() => this.start()).then(() => this.run(action));
    this.lastCommand = command.catch(() => undefined);
    return command;
  }

  /** Settles when all that is on its way to or from the add-in has arrived. */
  delivered(): Promise<void> {
    return new Promise((resolve) => this.later(resolve));
  }

  /** False if the keys are no shortcut of the add-in. Unlike a button's action, a shortcut's gets no event. */
  pressKeys(keys: string): boolean {
    const action = this.manifest.shortcuts.get(keys);
    if (!action) return false;
    this.ask();
    void this.start().then(() => this.send(CATEGORIES.actions, RUN_ACTION, "", [action]));
    return true;
  }

  private async run(action: string): Promise<void> {
    const id = crypto.randomUUID();
    const status = await new Promise<number>((resolve) => {
      this.commands.set(id, resolve);
      this.handlers.get(EVENTS.command)!(safeArray([id, action, JSON.stringify({ source: { id: action } })]));
    });
    if (status !== 0) throw new Error(`The add-in has no action "${action}" (error ${status}).`);
  }

  private readonly ask = (): void => void (this.requests.asked = true);

  private readonly tell = (change: Change): void => {
    // Turning to another sheet changes the selection too.
    if (change.kind === "selection" || change.kind === "activated")
      this.later(() => this.handlers.get(EVENTS.selectionChanged)?.(safeArray([])));
    const event = sheetEvent(change);
    if (event && this.sheetEvents.has(event[0]))
      this.send(CATEGORIES.events, SHEET_EVENTS[event[0]], "Workbook", event[1]);
  };

  private send(category: number, type: number, target: string, message: unknown): void {
    const entry = safeArray([category, type, target, JSON.stringify(message)]);
    this.later(() => this.handlers.get(EVENTS.message)?.(safeArray([entry])));
  }

  /** Excel is another process: nothing passes between it and the add-in within the same turn. */
  private later(step: () => void): void {
    // Each timer takes the oldest step, so that none overtakes another.
    this.underWay.push(step);
    setTimeout(() => this.stopped || this.underWay.shift()!(), Math.random() * this.setup.lag);
  }
}
