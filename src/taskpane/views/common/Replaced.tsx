import type { JSX } from "preact";
import { list } from "../../../messages/phrases";
import { hasUnsavedSettings } from "../../actions/settings";
import { unsettledDrafts } from "../../state/drafts";
import { issuedReport } from "../../state/result";
import type { State } from "../../state/store";
import { Button, Message } from "./controls";

/** Offers the new version, once a part of this one has turned out to be gone. */
export function Replaced({
  state: { result, replanForm, lastPlans, activity },
}: {
  state: State;
}): JSX.Element {
  const onlyHere = [
    result && !issuedReport(result) && "the plan that is not on a sheet yet",
    lastPlans.some(({ report }) => report.solution === replanForm?.about) &&
      "what you said on the Replan tab",
    (hasUnsavedSettings() || unsettledDrafts().length > 0) && "the settings that are not saved yet",
  ].filter((part) => typeof part === "string");
  return (
    <Message tone="warning">
      <p>
        Flowshop has been updated, and needs to restart. Your sheets and saved settings stay.
        {onlyHere.length > 0 && ` A restart clears ${list(onlyHere)}, so note what you need first.`}
      </p>
      <Button disabled={activity !== undefined} onClick={() => location.reload()}>
        Restart Flowshop
      </Button>
    </Message>
  );
}
