import { parseJson } from "../formats/parse-json.ts";
import { parseStudy } from "../study/parse-study.ts";
import type { Study } from "../study/schema.ts";
import { parsePath, setValue } from "../study/set-value.ts";
import { UsageError, withContext } from "./failure.ts";

/** Looser than JSON's numbers: `seq` and `bc` print 05 and .5. */
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** JSON, except that text needs no quotes, which the shell would take away. */
function parseValue(text: string): unknown {
  if (NUMBER.test(text)) return Number(text);
  if (text === "null") return undefined;
  return /^([[{"]|true$|false$)/.test(text) ? parseJson(text) : text;
}

/** Applies one `--set PATH=VALUE` to a study that is not yet checked. */
export function applySetting(study: unknown, setting: string): unknown {
  const equals = setting.indexOf("=");
  if (equals < 0) {
    throw new UsageError(`--set ${setting} has no value. Write it like --set analysis.to=1200.`);
  }
  const path = parsePath(setting.slice(0, equals).trim());
  return setValue(study, path, parseValue(setting.slice(equals + 1).trim()));
}

export async function editStudy(content: unknown, settings: readonly string[]): Promise<Study> {
  let edited = content;
  for (const setting of settings) {
    edited = await withContext(`Cannot use --set ${setting}`, () => applySetting(edited, setting));
  }
  return parseStudy(edited);
}
