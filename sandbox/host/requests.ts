import {
  type Batch,
  membersUsed,
  type Reply,
  type Roots,
  runBatch,
  touchesWorkbook,
  writes,
} from "../api/batch";

/** The limit of Excel on the web, either way. */
const MOST_BYTES = 5_000_000;
/** Office.js turns this into InvalidOperationInCellEditMode. */
const IN_EDIT_MODE = 5004;

/** What fails on the desktop while another workbook has the focus, by Microsoft's page on troubleshooting. */
const NEED_FOCUS: Record<string, string> = {
  "Range.select": "GeneralException",
  "Workbook.getActiveCell": "InvalidSelection",
  "Workbook.getSelectedRange": "InvalidSelection",
  "Workbook.getSelectedRanges": "InvalidSelection",
  "Worksheet.activate": "GeneralException",
  "Worksheet.delete": "InvalidSelection",
  "Worksheet.showGridlines": "GeneralException",
  "WorksheetCollection.add": "GeneralException",
  "WorksheetFreezePanes.freezeAt": "GeneralException",
  "WorksheetFreezePanes.freezeRows": "GeneralException",
};

/** What Office.js says of a request. */
export interface RequestFlags {
  /** Excel may then empty Undo. Office.js sets it for some calls that only read, too. */
  write: boolean;
  waitsOutEditing: boolean;
}

export interface LoggedRequest {
  bytes: number;
  replyBytes: number;
  writes: boolean;
  /** Of a request for the workbook that has the write flag: the members that it uses. */
  flagged?: string[];
  /** It came while the planner had asked nothing of the add-in. */
  unasked: boolean;
  /** Requests that write with the same number are undone together. */
  undoStep?: number;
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
  /** Members that fail, each with its error code, and some only in a group for Undo. */
  readonly refused = new Map<string, { code: string; inGroup: boolean }>();
  /** The planner has touched the add-in since it started, or since a test said that it only follows. */
  asked = false;
  hasFocus = true;
  private editing = false;
  private undoSteps = 0;
  private grouping = false;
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

  /** Whatever is written until `run` settles is one step for Undo. */
  inUndoGroup<T>(run: () => Promise<T>): Promise<T> {
    this.undoSteps++;
    this.grouping = true;
    return run().finally(() => (this.grouping = false));
  }

  /** Forgets the requests of an add-in that is gone. */
  dropHeld(): void {
    this.held = [];
  }

  handle(body: string, roots: Roots, flags: RequestFlags, answer: (reply: string | number) => void): void {
    const batch: Batch = JSON.parse(body);
    if (this.editing && touchesWorkbook(batch)) {
      if (flags.waitsOutEditing) this.held.push(() => this.handle(body, roots, flags, answer));
      else answer(IN_EDIT_MODE);
      return;
    }
    const entry: LoggedRequest = {
      bytes: byteLength(body),
      replyBytes: 0,
      writes: writes(batch),
      unasked: !this.asked,
    };
    const members = flags.write ? membersUsed(batch) : [];
    if (members.length > 0) entry.flagged = members;
    if (entry.writes) entry.undoStep = this.grouping ? this.undoSteps : ++this.undoSteps;
    let reply: Reply;
    if (entry.bytes > MOST_BYTES)
      reply = refusal("RequestPayloadSizeLimitExceeded", "The request payload size has exceeded the limit.");
    else if (touchesWorkbook(batch) && this.isDueToFail(entry)) {
      if (this.failure?.afterwards) runBatch(batch, roots, this.refusalOf);
      reply = refusal("GeneralException", "There was an internal error while processing the request.");
    } else reply = runBatch(batch, roots, this.refusalOf);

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

  private readonly refusalOf = (member: string): string | undefined => {
    const refused = this.refused.get(member);
    if (refused && (this.grouping || !refused.inGroup)) return refused.code;
    return this.hasFocus ? undefined : NEED_FOCUS[member];
  };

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
