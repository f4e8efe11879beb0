import distance from "damerau-levenshtein";

/** The share of the letters that must agree. Below it, a suggestion would mislead more often than help. */
const LEAST_SIMILARITY = 0.6;
const LONGEST_NAME = 100;

/** ` Did you mean "effort"?`, to follow a sentence, or nothing if no known word is near what was typed. */
export function didYouMean(typed: string, known: readonly string[]): string {
  let best = { word: "", similarity: 0 };
  for (const word of known) {
    // Comparing takes both lengths multiplied, and a long text is no slip of the pen.
    if (Math.max(typed.length, word.length) > LONGEST_NAME) continue;
    const { similarity } = distance(typed.toLowerCase(), word.toLowerCase());
    if (similarity > best.similarity) best = { word, similarity };
  }
  return best.similarity >= LEAST_SIMILARITY ? ` Did you mean "${best.word}"?` : "";
}
