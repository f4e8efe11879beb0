import { Addin } from "../host/addin";
import type { Button, Manifest } from "../host/manifest";
import { Requests } from "../host/requests";
import type { Setup } from "../host/setup";
import { Workbook } from "../workbook/workbook";

/** The open workbook and the add-in that runs in it: all that the page shows and the tests drive. */
export class Desk {
  workbook = new Workbook();
  addin!: Addin;
  readonly requests = new Requests();
  readonly paneBody = document.createElement("div");
  /** What went wrong with the last thing that the user did. */
  problem = "";
  onChange?: () => void;
  private scheduled = false;

  constructor(
    readonly manifest: Manifest,
    readonly setup: Setup,
  ) {
    this.open(this.workbook);
  }

  /** Each workbook has its own run of the add-in. Opening the same one again restarts that. */
  open(workbook: Workbook): void {
    const paneWasVisible = this.addin?.paneVisible ?? false;
    this.addin?.stop();
    this.workbook.listeners.delete(this.changed);
    this.workbook = workbook;
    workbook.listeners.add(this.changed);
    this.addin = new Addin(workbook, this.manifest, this.setup, this.requests, this.paneBody);
    this.addin.showPane(paneWasVisible);
    this.changed();
  }

  button(label: string): Button {
    const button = this.manifest.buttons.find((other) => other.label === label);
    if (!button) throw new Error(`The ribbon has no button "${label}".`);
    return button;
  }

  /** Runs something that the user asked for, and shows its failure. */
  async attempt(step: () => unknown): Promise<void> {
    this.problem = "";
    try {
      await step();
    } catch (error) {
      this.problem = (error as Error).message;
    }
    this.changed();
  }

  readonly changed = (): void => {
    if (this.scheduled) return;
    this.scheduled = true;
    requestAnimationFrame(() => {
      this.scheduled = false;
      this.workbook.calculation.update(true);
      this.onChange?.();
    });
  };
}
