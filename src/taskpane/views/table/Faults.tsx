import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Fault } from "../../../table/outcome";
import { Button } from "../common/controls";

/** A table can have a hundred thousand bad cells, and the page could not hold them all at once. */
const AT_A_TIME = 200;

/** The fault's message, with the cell's address looking like the link that it is. */
function Sentence({ address, message }: { address: string; message: string }): JSX.Element {
  const rest = message.startsWith(`${address} `) ? message.slice(address.length) : ` ${message}`;
  return (
    <>
      <strong>{address}</strong>
      {rest}
    </>
  );
}

export function Faults({ faults, onShow }: { faults: Fault[]; onShow: (fault: Fault) => void }): JSX.Element {
  const [shown, setShown] = useState(AT_A_TIME);
  return (
    <div class="stack tight">
      <ul class="faults" tabIndex={faults.some((fault) => fault.address) ? undefined : 0}>
        {faults.slice(0, shown).map((fault, index) => (
          <li key={index}>
            {fault.address ? (
              <button type="button" onClick={() => onShow(fault)}>
                <Sentence address={fault.address} message={fault.message} />
              </button>
            ) : (
              <p>{fault.message}</p>
            )}
          </li>
        ))}
      </ul>
      {faults.length > shown && (
        <Button look="link" onClick={() => setShown(shown + AT_A_TIME)}>
          Show more
        </Button>
      )}
      {faults.some((fault) => fault.address) && (
        <small>Click one to go to its cell. The list follows as you correct them.</small>
      )}
    </div>
  );
}
