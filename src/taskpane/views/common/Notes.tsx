import type { JSX } from "preact";

/** Every guess made in reading the table, and everything left out. */
export function Notes({ notes }: { notes: string[] }): JSX.Element | null {
  if (notes.length === 0) return null;
  return (
    <ul class="small" aria-label="Notes on how the table was read">
      {notes.map((note, index) => (
        <li key={index}>{note}</li>
      ))}
    </ul>
  );
}
