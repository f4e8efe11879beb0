import { ApiObject } from "../api/object";
import { ROWS } from "../workbook/area";
import type { Answer, Argument, CellFunctions, Invocation } from "../workbook/calls";
import { isError, type Value } from "../workbook/cell";
import type { FunctionDescription, Manifest } from "./manifest";

const MESSAGES = { invoke: 1000, cancel: 1001 };
const FLAGS = { cancelable: 1, streaming: 2, dataTypes: 8 };
const ERRORS: Record<number, string> = { 1: "#N/A", 5: "#DIV/0!", 6: "#NUM!", 8: "#NULL!" };
const VALUE_ERROR = { error: "#VALUE!" };

type Result = [id: number, ok: boolean, value: unknown, errorCode?: number];

/** Carries calls from cells to Office.js's dispatcher, as functions.json describes them, and the answers back. */
export class FunctionCalls implements CellFunctions {
  readonly counts = { invoked: 0, cancelled: 0 };
  private readonly waiting = new Map<number, (result: Result) => void>();

  /** What Office.js knows as Microsoft.ExcelServices.CustomFunctions. */
  readonly service: ApiObject;

  constructor(
    private readonly manifest: Manifest,
    private readonly blank: 0 | null,
    private readonly send: (type: number, message: unknown) => void,
    onReady: () => void,
  ) {
    this.service = new ApiObject("CustomFunctions", {
      _SetOsfControlContainerReadyForCustomFunctions: onReady,
      _GetEnabledFeatures: () => [],
      setInvocationArrayResults: (results: Result[]) => {
        for (const result of results) this.waiting.get(result[0])?.(result);
      },
    });
  }

  has(name: string): boolean {
    return this.manifest.functions.has(name);
  }

  invoke(invocation: Invocation, answer: (answer: Answer) => void): () => void {
    const description = this.manifest.functions.get(invocation.name)!;
    const { parameters, options = {} } = description;
    const given = parameters.map((_, index) => invocation.arguments[index] ?? null);
    const refusal = this.refusal(invocation, description);
    if (refusal) {
      queueMicrotask(() => answer({ cells: [[refusal]] }));
      return () => undefined;
    }

    const id = ++this.counts.invoked;
    this.waiting.set(id, (result) => {
      this.waiting.delete(id);
      answer(toAnswer(result, description));
    });
    const flags =
      (options.cancelable ? FLAGS.cancelable : 0) |
      (options.stream ? FLAGS.streaming : 0) |
      (this.manifest.allowsDataTypes ? FLAGS.dataTypes : 0);
    this.send(MESSAGES.invoke, [
      id,
      description.id,
      given.map((argument, index) => argument && this.toParameter(argument, parameters[index])),
      options.requiresAddress ? invocation.address : null,
      flags,
      options.requiresParameterAddresses ? given.map((argument) => argument?.address ?? "") : null,
    ]);
    return () => {
      this.waiting.delete(id);
      if (!options.cancelable) return;
      this.counts.cancelled++;
      this.send(MESSAGES.cancel, { invocationId: id });
    };
  }

  /** The error that Excel gives without asking the add-in, when the arguments do not fit the parameters. */
  private refusal({ arguments: given }: Invocation, { parameters }: FunctionDescription): Value | undefined {
    if (given.length > parameters.length) return VALUE_ERROR;
    for (const [index, { optional, type = "any", dimensionality }] of parameters.entries()) {
      const cells = given[index]?.cells.flat() ?? [];
      if ((cells.length === 0 && !optional) || (cells.length > 1 && dimensionality !== "matrix"))
        return VALUE_ERROR;
      // The web, whose empty cells are null, does not pass whole columns (OfficeDev/office-js#4613).
      if (this.blank === null && given[index]?.rows === ROWS) return { error: "#CALC!" };
      const error = cells.find(isError);
      if (error && !(type === "any" && this.manifest.allowsDataTypes)) return error;
      if (type === "number" && cells.some((value) => typeof value === "string")) return VALUE_ERROR;
    }
    return undefined;
  }

  private toParameter(
    { cells, rows }: Argument,
    { type, dimensionality }: FunctionDescription["parameters"][number],
  ): unknown {
    const values = cells.map((line) =>
      line.map((value) => {
        if (isError(value))
          return { value: JSON.stringify({ type: "Error", basicType: "Error", basicValue: value.error }) };
        return type === "string" ? String(value ?? this.blank ?? "") : (value ?? this.blank);
      }),
    );
    if (dimensionality !== "matrix") return values[0][0];
    const blanks = Array(values[0].length).fill(this.blank);
    return Array.from({ length: rows ?? values.length }, (_, row) => values[row] ?? blanks);
  }
}

function toAnswer([, ok, value, errorCode = 0]: Result, { result }: FunctionDescription): Answer {
  if (!ok) {
    const error = ERRORS[errorCode] ?? VALUE_ERROR.error;
    return {
      cells: [[{ error }]],
      message: error === "#VALUE!" || error === "#N/A" ? String(value) : undefined,
    };
  }
  if (!Array.isArray(value))
    return { cells: [[toValue(value)]], message: (value as { message?: string } | null)?.message };
  const rectangular =
    value[0]?.length > 0 && value.every((line) => Array.isArray(line) && line.length === value[0].length);
  if (result.dimensionality !== "matrix" || !rectangular) return { cells: [[VALUE_ERROR]] };
  return { cells: value.map((line: unknown[]) => line.map(toValue)) };
}

function toValue(value: unknown): Value {
  if (value === null) return 0;
  if (typeof value !== "object") return value as Value;
  return "code" in value ? { error: String(value.code) } : VALUE_ERROR;
}
