/** Lower case, without accents, with single spaces. */
export function fold(text: string): string {
  if (/^[!-~]*$/.test(text)) return text.toLowerCase();
  const plain = text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return plain.replaceAll("ł", "l").replaceAll("ß", "ss").replace(/\s+/g, " ").trim();
}
