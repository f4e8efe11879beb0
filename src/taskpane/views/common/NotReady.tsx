import type { JSX } from "preact";
import { Button } from "./controls";

/** Office.js neither starts nor fails if one of its own files is blocked (office-js #6040). */
export function NotReady(): JSX.Element {
  return (
    <div class="stack">
      <p role="alert">
        Flowshop is still waiting for Microsoft's Office library. Check the internet connection. A firewall or
        a content blocker may be holding back its files.
      </p>
      <Button onClick={() => location.reload()}>Try again</Button>
    </div>
  );
}
