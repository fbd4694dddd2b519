/** `next`, with each part that equals its counterpart in `previous` replaced by that very object. */
export function shareUnchanged<Value>(previous: unknown, next: Value): Value {
  if (previous === next || typeof next !== "object" || typeof previous !== "object") return next;
  if (!next || !previous || Array.isArray(next) !== Array.isArray(previous)) return next;
  if (Array.isArray(next) && Array.isArray(previous)) {
    const items = next.map((item: unknown, index) => shareUnchanged(previous[index], item));
    const same = items.length === previous.length && items.every((item, i) => item === previous[i]);
    return (same ? previous : items) as Value;
  }
  const before = new Map<string, unknown>(Object.entries(previous));
  const entries = Object.entries(next).map(([key, child]): [string, unknown] => [
    key,
    shareUnchanged(before.get(key), child),
  ]);
  const keys = [...before.keys()];
  const same =
    entries.length === keys.length &&
    entries.every(([key, child], index) => key === keys[index] && child === before.get(key));
  return (same ? previous : Object.fromEntries(entries)) as Value;
}
