// What the pane sets about machines without a cell. The reader applies it on top of the lists about machines.

/**
 * Every value is text as it would be typed into a list's cell, so that it is stored as it is and read as a cell is.
 * A count, shifts and working days replace the table's own; downtime and overtime add to it.
 */
export interface MachineSetting {
  /** "Lathe", or "Lathe 2" for one of several. Empty for overtime on all. A table that lacks the name is unaffected. */
  machine: string;
  /** As in "2" or "any". */
  count?: string;
  /** As the options of these names. */
  shifts?: string;
  workingDays?: string;
  downtime?: TypedPeriod[];
  overtime?: TypedPeriod[];
  /** Like machines that are only being tried, counted from 0. No downtime is about them. This is never stored. */
  newCopies?: number[];
}

/** As in "2027-01-05" or "2027-01-05 12:00". Downtime may also be a plain number, as Due may. */
export interface TypedPeriod {
  from: string;
  to: string;
}

const NO_LIMIT =
  /^(any|unlimited|no limit|infinite|∞|beliebig|unbegrenzt|illimit[ée]|ilimitad[oa]|illimitat[oa])$/i;

/** A number of like machines, Infinity for `any`, or null if the text is neither. */
export function parseCount(text: string): number | null {
  const plain = text.trim();
  if (NO_LIMIT.test(plain)) return Infinity;
  return /^0*[1-9]\d*([.,]0)?$/.test(plain) ? Math.min(parseInt(plain), Number.MAX_VALUE) : null;
}
