import { type Batch, type Reply, type Roots, runBatch, touchesWorkbook, writes } from "../api/batch";

/** The limit of Excel on the web, either way. */
const MOST_BYTES = 5_000_000;
/** Office.js turns this into InvalidOperationInCellEditMode. */
const IN_EDIT_MODE = 5004;

export interface LoggedRequest {
  bytes: number;
  replyBytes: number;
  writes: boolean;
  error?: Reply["Error"];
}

export interface Failure {
  /** Count only the requests that write. */
  writes?: boolean;
  /** How many fail in a row. */
  times?: number;
  /** The request is carried out, and only then reported to have failed. */
  afterwards?: boolean;
}

/** The way of every batch into the workbook, with all that can stop it. */
export class Requests {
  readonly log: LoggedRequest[] = [];
  private editing = false;
  private held: (() => void)[] = [];
  private failure?: Failure & { countdown: number };

  get isEditing(): boolean {
    return this.editing;
  }

  setEditing(editing: boolean): void {
    this.editing = editing;
    if (!editing) for (const request of this.held.splice(0)) request();
  }

  /** Makes the nth request from now fail. */
  fail(nth: number, failure: Failure): void {
    this.failure = { ...failure, countdown: nth };
  }

  /** Forgets the requests of an add-in that is gone. */
  dropHeld(): void {
    this.held = [];
  }

  handle(
    body: string,
    roots: Roots,
    waitsOutEditing: boolean,
    answer: (reply: string | number) => void,
  ): void {
    const batch: Batch = JSON.parse(body);
    if (this.editing && touchesWorkbook(batch)) {
      if (waitsOutEditing) this.held.push(() => this.handle(body, roots, true, answer));
      else answer(IN_EDIT_MODE);
      return;
    }
    const entry: LoggedRequest = { bytes: byteLength(body), replyBytes: 0, writes: writes(batch) };
    let reply: Reply;
    if (entry.bytes > MOST_BYTES)
      reply = refusal("RequestPayloadSizeLimitExceeded", "The request payload size has exceeded the limit.");
    else if (touchesWorkbook(batch) && this.isDueToFail(entry)) {
      if (this.failure?.afterwards) runBatch(batch, roots);
      reply = refusal("GeneralException", "There was an internal error while processing the request.");
    } else reply = runBatch(batch, roots);

    let text = JSON.stringify(reply);
    entry.replyBytes = byteLength(text);
    if (entry.replyBytes > MOST_BYTES) {
      reply = refusal(
        "ResponsePayloadSizeLimitExceeded",
        "The response payload size has exceeded the limit.",
      );
      text = JSON.stringify(reply);
    }
    this.log.push({ ...entry, error: reply.Error });
    answer(text);
  }

  private isDueToFail(request: LoggedRequest): boolean {
    const { failure } = this;
    if (!failure || (failure.writes && !request.writes)) return false;
    failure.countdown--;
    return failure.countdown <= 0 && failure.countdown > -(failure.times ?? 1);
  }
}

function refusal(code: string, message: string): Reply {
  return { Results: [], TraceIds: [], Error: { Code: code, Message: message } };
}

function byteLength(text: string): number {
  return new TextEncoder().encode(text).length;
}
