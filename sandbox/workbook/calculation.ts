import { parseArea } from "../../src/grid/address";
import { cellArea, COLUMNS, isUnbounded, mapCells, rowsEnd, splitAddress } from "./area";
import { type Answer, type Argument, type CellFunctions, innermostCall, type Invocation } from "./calls";
import { isError, type Value } from "./cell";
import { Engine } from "./engine";
import { cellKey, keyColumn, keyRow, type Sheet } from "./sheet";

/** IronCalc has no #BUSY!, so an error that Excel lacks stands in for it and passes through formulas. */
const WAITING = "#N/IMPL!";
const BUSY = "#BUSY!";
/** Where an argument that is not a reference is worked out: on the caller's sheet, far from its cells. */
const ARGUMENT_COLUMN = COLUMNS - 128;
/** Each round carries answers one call further. Calls that depend on each other in a circle stop here. */
const MOST_ROUNDS = 20;

interface Running {
  cancel: () => void;
  answer?: Answer;
  /** The answer's reference in the engine. */
  stashed?: string;
}

/** Keeps each sheet's `calculated` up to date. IronCalc does the arithmetic; the add-in answers its own functions. */
export class Calculation {
  functions?: CellFunctions;
  private engine?: Engine;
  private mirrored: Sheet[] = [];
  /** By the text of the invocation, so that a call is made again only when its arguments have changed. */
  private readonly running = new Map<string, Running>();
  /** By the calling cell's address: the formula that the engine was given, and an error's message. */
  private readonly given = new Map<string, string>();
  private readonly messages = new Map<string, string>();
  private answered = false;

  constructor(
    private readonly sheets: Sheet[],
    private readonly onAnswer: () => void,
  ) {}

  /** How many calls still wait for their answer. */
  get pending(): number {
    return [...this.running.values()].filter((call) => !call.answer).length;
  }

  message(sheet: Sheet, row: number, column: number): string | undefined {
    return this.messages.get(sheet.address(cellArea(row, column)));
  }

  /** Calls every function anew, as Ctrl+Alt+F9 does. */
  restart(): void {
    this.dropCalls(new Map());
    this.answered = true;
  }

  /** With `onlyCalls`, leaves ordinary formulas until they are read. */
  update(onlyCalls = false): void {
    if (onlyCalls && this.running.size === 0 && this.callers().length === 0) return;
    if (!this.mirror() && !this.answered) return;
    this.answered = false;
    const callers = this.callers();
    let wanted = new Map<string, Invocation>();
    for (let round = 0, changed = true; changed && round < MOST_ROUNDS; round++) {
      this.evaluate();
      this.messages.clear();
      wanted = new Map();
      changed = false;
      for (const [sheet, row, column] of callers)
        changed = this.substitute(sheet, row, column, wanted) || changed;
    }
    this.dropCalls(wanted);
    for (const [text, invocation] of wanted) if (!this.running.has(text)) this.start(text, invocation);
  }

  /** Gives the engine what has been written, on the sheets that formulas can see. True if there was anything. */
  private mirror(): boolean {
    const stale = this.mirrored.some(
      (sheet, i) => !this.sheets.includes(sheet) || sheet.name !== this.engine?.sheetNames[i],
    );
    if (stale || !this.engine) this.reset();
    let changed = stale;
    if (this.sheets.every((sheet) => sheet.written.size === 0)) return changed;

    const far = this.sheets.some((sheet) =>
      [...sheet.formulaCells].some((key) => sheet.contents.get(key)!.formula!.includes("!")),
    );
    for (const sheet of this.sheets) {
      if (this.mirrored.includes(sheet) || (!far && sheet.formulaCells.size === 0)) continue;
      this.mirrored.push(sheet);
      this.engine!.addSheet(sheet.name);
      for (const key of sheet.contents.keys()) sheet.written.add(key);
    }
    for (const sheet of this.sheets) {
      for (const key of this.mirrored.includes(sheet) ? sheet.written : []) {
        const [row, column, content] = [keyRow(key), keyColumn(key), sheet.contents.get(key)];
        if (content?.formula) this.engine!.setFormula(sheet.name, row, column, content.formula);
        else this.engine!.setValue(sheet.name, row, column, content?.value ?? null);
        if (this.given.size > 0) this.given.delete(sheet.address(cellArea(row, column)));
      }
      changed ||= sheet.written.size > 0;
      sheet.written.clear();
    }
    return changed;
  }

  private reset(): void {
    this.engine?.free();
    this.engine = new Engine();
    this.mirrored = [];
    this.given.clear();
    for (const call of this.running.values()) call.stashed = undefined;
    for (const sheet of this.sheets) for (const key of sheet.contents.keys()) sheet.written.add(key);
  }

  private evaluate(): void {
    const engine = this.engine!;
    engine.evaluate();
    for (const sheet of this.mirrored) {
      sheet.calculated.clear();
      sheet.spills.clear();
      for (const key of sheet.formulaCells) {
        const area = engine.resultArea(sheet.name, keyRow(key), keyColumn(key));
        if (area.rows * area.columns > 1) sheet.spills.set(key, area);
        mapCells(area, (row, column) =>
          sheet.calculated.set(cellKey(row, column), this.read(sheet, row, column)),
        );
      }
    }
  }

  private read(sheet: Sheet, row: number, column: number): Value {
    const value = this.engine!.value(sheet.name, row, column);
    return isError(value) && value.error === WAITING && this.given.size > 0 ? { error: BUSY } : value;
  }

  private callers(): [Sheet, number, number][] {
    return this.sheets.flatMap((sheet) =>
      [...(this.functions ? sheet.callingCells : [])].map((key): [Sheet, number, number] => [
        sheet,
        keyRow(key),
        keyColumn(key),
      ]),
    );
  }

  /** Gives the engine a cell's formula with the answers in place of the calls. True if that is news to it. */
  private substitute(sheet: Sheet, row: number, column: number, wanted: Map<string, Invocation>): boolean {
    const address = sheet.address(cellArea(row, column));
    let formula = sheet.formula(row, column)!;
    for (let call; (call = innermostCall(formula, this.functions!));) {
      const invocation = {
        name: call.name,
        arguments: call.arguments.map((text) => this.argument(sheet, text)),
        address,
      };
      const text = JSON.stringify(invocation);
      const ready =
        !text.includes(JSON.stringify({ error: BUSY })) &&
        !call.arguments.some((written) => written.includes(WAITING));
      if (ready) wanted.set(text, invocation);
      const running = ready ? this.running.get(text) : undefined;
      if (running?.answer) running.stashed ??= this.engine!.stash(running.answer.cells);
      if (running?.answer?.message) this.messages.set(address, running.answer.message);
      formula = formula.slice(0, call.start) + (running?.stashed ?? WAITING) + formula.slice(call.end);
    }
    if (this.given.get(address) === formula) return false;
    this.given.set(address, formula);
    this.engine!.setFormula(sheet.name, row, column, formula);
    return true;
  }

  private argument(caller: Sheet, text: string): Argument | null {
    if (text === "") return null;
    const [name = caller.name, cells] = splitAddress(text);
    const sheet = this.sheets.find((other) => other.name.toLowerCase() === name.toLowerCase());
    let area = parseArea(cells.replace(/#$/, ""));
    if (sheet && area) {
      if (cells.endsWith("#")) area = sheet.spills.get(cellKey(area.row, area.column)) ?? area;
      const address = sheet.address(area);
      const { rows } = area;
      if (isUnbounded(area))
        area = { ...area, rows: rowsEnd(sheet.usedArea(true, area) ?? cellArea(area.row, 0)) - area.row };
      return { cells: mapCells(area, (row, column) => sheet.value(row, column)), rows, address };
    }
    const engine = this.engine!;
    engine.setFormula(caller.name, 0, ARGUMENT_COLUMN, `=${text}`);
    engine.evaluate();
    const result = mapCells(engine.resultArea(caller.name, 0, ARGUMENT_COLUMN), (row, column) =>
      this.read(caller, row, column),
    );
    engine.setValue(caller.name, 0, ARGUMENT_COLUMN, null);
    return { cells: result };
  }

  private start(text: string, invocation: Invocation): void {
    const call: Running = {
      cancel: this.functions!.invoke(invocation, (answer) => {
        call.answer = answer;
        this.answered = true;
        this.onAnswer();
      }),
    };
    this.running.set(text, call);
  }

  private dropCalls(wanted: Map<string, Invocation>): void {
    for (const [text, call] of this.running) {
      if (wanted.has(text)) continue;
      if (!call.answer) call.cancel();
      this.running.delete(text);
    }
  }
}
