const MOST_LISTED = 6;
const LONGEST_QUOTE = 40;

/** "A, B and C", or the first few of a long list. */
export function list(items: string[], last = "and"): string {
  const more = items.length - MOST_LISTED + 1;
  const shown = more > 1 ? [...items.slice(0, MOST_LISTED - 1), `${more} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} ${last} ${shown.at(-1)}`;
}

export function quote(text: string): string {
  return `"${shortened(text)}"`;
}

export function shortened(text: string): string {
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

export function quoteAll(texts: string[], last = "and"): string {
  return list(texts.map(quote), last);
}

export function capital(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
