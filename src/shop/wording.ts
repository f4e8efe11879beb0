/** As in "1 job" or "1,200 jobs". Without a locale, the digits stand as they are. */
export function counted(count: number, noun: string, locale?: string): string {
  return `${locale ? count.toLocaleString(locale) : count} ${noun}${count === 1 ? "" : "s"}`;
}
