/** Turns the JSON parser's first complaint into the mistake that a person made, and its cure. */
import { createScanner, type printParseErrorCode } from "jsonc-parser";

type ErrorName = ReturnType<typeof printParseErrorCode>;

export interface JsonMistake {
  offset: number;
  message: string;
}

const CUT_OFF =
  "the text ends before all its brackets are closed. Restore or close what is cut off.";
const COMMENT = "JSON has no comments. Remove this one.";
const BACKSLASH = "a backslash in text starts an escape. Write \\\\ for the backslash itself.";

const GENERAL: Partial<Record<ErrorName, string>> = {
  ColonExpected: "a colon is missing. Put one between the name and its value.",
  CommaExpected: "a comma or a closing bracket is missing before this. Add it.",
  ValueExpected: "a value is missing. Add it, or remove the extra comma or bracket.",
  PropertyNameExpected: 'a name is missing. Write each field as "name": value.',
  EndOfFileExpected: "more follows the last closing bracket. Remove it, or check the brackets.",
  InvalidCommentToken: COMMENT,
  UnexpectedEndOfComment: COMMENT,
  UnexpectedEndOfString: 'the text has no closing quote on its line. Add ", or write \\n.',
  InvalidCharacter: "the text holds a tab or a control character. Remove it, or write \\t.",
  InvalidEscapeCharacter: BACKSLASH,
  InvalidUnicode: BACKSLASH,
};

/** How far to look either side of a complaint for the rest of a word. */
const CONTEXT = 40;

function explainWord(word: string, isName: boolean): string {
  if (/^['`‘’“”„]/.test(word)) return `${word} has the wrong quotes. Use straight double ones: ".`;
  if (isName) return `the name ${word} has no quotes. Write "${word}".`;
  if (/^[+-]?(nan|inf|infinity)$/i.test(word)) {
    return `${word} is not a finite number. Put one in its place.`;
  }
  if (/^(true|false|null)$/i.test(word))
    return `${word} has capitals. Write ${word.toLowerCase()}.`;
  if (/^[+\-−.\d]/.test(word)) {
    return `${word} is not a JSON number. Write it like 0.5, -12 or 2e6, with no unit or formula.`;
  }
  return `${word} is not a JSON value. Write a number, or put text in double quotes.`;
}

/** Whether the token at `offset` is the last, with no bracket to close the document after it. */
function endsAt(text: string, offset: number): boolean {
  const scanner = createScanner(text, true);
  scanner.setPosition(offset);
  scanner.scan();
  const end = scanner.getPosition();
  return text.slice(end).trim() === "" && !/[}\]]\s*$/.test(text.slice(offset, end));
}

export function explainJsonError(text: string, error: ErrorName, offset: number): JsonMistake {
  const before = text.slice(Math.max(offset - CONTEXT, 0), offset);
  const after = text.slice(offset, offset + CONTEXT);
  const at = (message: string, back = 0): JsonMistake => ({ offset: offset - back, message });

  if (/^(#|%|\/[/*])/.test(after)) return at(COMMENT);
  if (/^[^\S \t\r\n]|^\p{C}/u.test(after)) {
    return at("there is an invisible character, such as a no-break space. Remove it.");
  }
  const preceding = text.slice(0, offset).trimEnd();
  if (preceding === "") return at("this is not JSON, which starts with {. Check the file.");
  const unfinished = !/[}\]]/.test(text.trimEnd().slice(-1));
  if (offset === text.length) return at(CUT_OFF);
  if (unfinished && error !== "EndOfFileExpected" && endsAt(text, offset)) return at(CUT_OFF);

  if (/^[}\]]/.test(after) && preceding.endsWith(",")) {
    return at("a comma follows the last entry. Remove it.", offset - preceding.length + 1);
  }

  // The parser stumbles over the decimals: "1,5" has no name before the 5, and "0,02" reads 0 0 2.
  const whole = /-?\d+,0?$/.exec(before)?.[0];
  const decimals = /^\d+(e[+-]?\d+)?/i.exec(after)?.[0];
  if (whole && decimals) {
    const number = whole + decimals;
    const cure = `Write ${number.replace(",", ".")}, and no separator between thousands.`;
    return at(`${number} has a decimal comma. ${cure}`, whole.length);
  }

  const start = /[\w.+-]*$/.exec(before)?.[0] ?? "";
  const rest = /^[^\s,:{}[\]"]+/.exec(after)?.[0];
  const general = GENERAL[error];
  if (rest && (general === undefined || start !== "")) {
    if (rest.startsWith(";")) return at("a semicolon stands between entries. Use a comma.");
    if (rest.startsWith("=")) return at("JSON has no equals sign. Use a colon.");
    if (start === "" && /\d$/.test(preceding)) {
      return at(`${rest} follows a number. Give the number alone, with no unit or formula.`);
    }
    const isName = /^\s*:/.test(after.slice(rest.length));
    return at(explainWord(start + rest, isName), start.length);
  }
  return at(general ?? "this is not JSON. Check the brackets and commas before it.");
}
