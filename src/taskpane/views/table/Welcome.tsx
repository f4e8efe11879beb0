import type { JSX } from "preact";
import { EXAMPLE, EXAMPLES, type Example } from "../../../report/example";
import { Button, Fold, Message } from "../common/controls";

const SKETCH = [
  ["Job", "Saw", "Drill", "Paint"],
  ["Table", "30", "15", "40"],
  ["Chair", "20", "25", "10"],
  ["Shelf", "10", "5", "20"],
];

interface WelcomeProps {
  /** Why the selection is no table, if there is more to say than that. */
  reason?: string;
  onExample: (example: Example) => void;
}

export function Welcome({ reason, onExample }: WelcomeProps): JSX.Element {
  const [header, ...rows] = SKETCH;
  return (
    <div class="stack">
      <h2 class="title">Find the best order for your jobs</h2>
      {reason && (
        <Message tone="info">
          <p>{reason}</p>
        </Message>
      )}
      <p>
        <strong>Click any cell in your table of times.</strong> It needs a row for each job and a column for
        each machine, in the order that the jobs go through them, like this:
      </p>
      <div class="preview">
        <table>
          <thead>
            <tr>
              {header.map((name) => (
                <th key={name}>{name}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={row[0]}>
                {row.map((cell, column) => (
                  <td key={column}>{cell}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div class="stack tight">
        <Button look="primary" onClick={() => onExample(EXAMPLE)}>
          Insert an example
        </Button>
        <small>The example goes on a new sheet.</small>
      </div>
      <Fold title="More examples">
        <div class="stack tight">
          {EXAMPLES.filter((example) => example !== EXAMPLE).map((example) => (
            <Button key={example.name} look="link" onClick={() => onExample(example)}>
              {example.name}
            </Button>
          ))}
        </div>
      </Fold>
    </div>
  );
}
