/** "Saw (min)" is "Saw". A pattern for this would take seconds on a long text with many brackets. */
export function withoutBrackets(text: string): string {
  const open = /[)\]]$/.test(text) ? text.search(/[([]/) : -1;
  return open < 0 ? text : text.slice(0, open).trimEnd();
}
