import { distance } from "fastest-levenshtein";

const MOST_LISTED = 12;

/** A sentence that offers the nearest of `choices` to a mistyped word, or else lists them. */
export function suggest(word: string, choices: readonly string[]): string {
  const distances = choices.map((choice) => distance(word.toLowerCase(), choice.toLowerCase()));
  const least = Math.min(...distances);
  if (least <= word.length / 3) return `Did you mean "${choices[distances.indexOf(least)]}"?`;
  const listed = choices.slice(0, MOST_LISTED).map((choice) => `"${choice}"`);
  return `Use one of ${listed.join(", ")}${choices.length > MOST_LISTED ? ", …" : "."}`;
}
