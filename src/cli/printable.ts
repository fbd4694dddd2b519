/** Control characters, and those that reorder the text around them. */
const UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

/** Writes out, as JSON would, the characters with which users' text could steer a terminal. */
export function printable(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** The same, but line breaks stay. JSON text keeps its meaning. */
export function printableLines(text: string): string {
  return text.split("\n").map(printable).join("\n");
}
