import type { RequestFlags } from "./requests";
import type { Setup } from "./setup";

/** Office.js takes itself to be in Excel for Windows when it finds this object as window.external. */
export interface Host {
  setup: Setup;
  requirements: Record<string, string>;
  paneVisible(): boolean;
  /** Carries out a batch; answers with the reply's text, or with an error's number. */
  request(body: string, flags: RequestFlags, answer: (reply: string | number) => void): void;
  commandCompleted(id: string, status: number): void;
  listen(event: number, handler: ((payload: unknown) => void) | undefined): void;
}

export const EVENTS = { selectionChanged: 2, message: 33, command: 39 };
const METHODS = { request: 93, commandCompleted: 94 };
const STATUS = { ok: 0, notSupported: 5000 };
const DISPLAY_MODES = { hidden: 1, taskpane: 2 };
const FLAGS = { write: 1, delayForCellEdit: 64 };
/** 1 is a shared runtime, and 2 is cell functions. */
const HOST_FLAGS = 3;

const THEMES: Record<string, [background: number, foreground: number]> = {
  light: [0xffffff, 0x262626],
  dark: [0x262626, 0xf0f0f0],
  contrast: [0x000000, 0xffffff],
};

type Done = (result: unknown) => void;

/** An array as COM hands it to a script. */
export const safeArray = (items: unknown[]): object => ({ toArray: () => items });

export function createExternal(
  host: Host,
  frame: Window & { OfficeExtension?: { CommonUtility: object } },
): object {
  const { locale, theme } = host.setup;
  const [background, foreground] = THEMES[theme] ?? THEMES.light;
  const context = {
    GetAppType: () => 1,
    GetSolutionRef: () => "sandbox",
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetHostFullVersion: () => "16.0.14326.20404",
    GetAppUILocale: () => locale,
    GetAppDataLocale: () => locale,
    GetDocUrl: () => "",
    GetAppCapabilities: () => 0,
    GetActivationMode: () => 1,
    GetControlIntegrationLevel: () => 0,
    GetSolutionToken: () => "",
    GetInitialDisplayMode: () => (host.paneVisible() ? DISPLAY_MODES.taskpane : DISPLAY_MODES.hidden),
    // Office.context.document.settings, which Office.js reads as it starts. Only workbook.settings can be written.
    GetSettings: () => ({ Read: () => undefined }),
    GetOfficeThemeInfo: () =>
      JSON.stringify({
        bodyBackgroundColor: background,
        bodyForegroundColor: foreground,
        controlBackgroundColor: background,
        controlForegroundColor: foreground,
      }),
    GetSupportedMatrix() {
      // The library's own switch: from now on it refuses any call that is newer than these versions.
      Object.assign(frame.OfficeExtension!.CommonUtility, { _doApiNotSupportedCheck: true });
      const versions = {
        CustomFunctions: "1.9",
        CustomFunctionsRuntime: "1.3",
        DelayForCellEdit: "1.1",
        ...host.requirements,
      };
      return JSON.stringify(
        Object.fromEntries(Object.entries(versions).map(([set, version]) => [set.toLowerCase(), version])),
      );
    },
  };

  return {
    GetHostInfo: () => `Excel$Win32$16.01$${locale}$$$disableLogging$${HOST_FLAGS}`,
    GetLoggingAllowed: () => false,
    GetContext: () => context,
    Execute(method: number, parameters: unknown[], done: Done) {
      if (method === METHODS.request) {
        const [, , , , body, , flags] = parameters[0] as [never, never, never, never, string, never, number];
        host.request(
          body,
          { write: (flags & FLAGS.write) !== 0, waitsOutEditing: (flags & FLAGS.delayForCellEdit) !== 0 },
          (reply) => done(safeArray(typeof reply === "number" ? [reply] : [STATUS.ok, 200, [], reply])),
        );
      } else if (method === METHODS.commandCompleted) {
        host.commandCompleted(parameters[0] as string, parameters[1] as number);
        done(safeArray([STATUS.ok]));
      } else done(safeArray([STATUS.notSupported]));
    },
    RegisterEvent(
      event: number,
      _target: string,
      handler: (event: number, payload: unknown) => void,
      done: Done,
    ) {
      host.listen(event, (payload) => handler(event, payload));
      frame.setTimeout(() => done(safeArray([STATUS.ok])));
    },
    UnregisterEvent(event: number, _target: string, done: Done) {
      host.listen(event, undefined);
      frame.setTimeout(() => done(safeArray([STATUS.ok])));
    },
  };
}
