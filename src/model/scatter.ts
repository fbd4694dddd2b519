import { contactSchema, type ContactSpec } from "../contact/contacts.ts";
import { walkFields } from "../parameters/walk.ts";
import type { Ring } from "./structure.ts";

/** One blade's copy of a repeated contact; the contact itself if nothing sets that blade apart. */
export function scattered(spec: ContactSpec, ring?: Ring, blade?: number): ContactSpec {
  if (!ring || blade === undefined) return spec;
  const { scatter } = ring;
  if (scatter.preload[blade] === 0 && scatter.stiffness[blade] === 0) return spec;
  const copy = structuredClone(spec);
  for (const { path, info, value } of walkFields(contactSchema, spec)) {
    if (!info?.scatter || typeof value !== "number") continue;
    const parent = path
      .slice(0, -1)
      .reduce<object>((object, key) => Reflect.get(object, key) as object, copy);
    Reflect.set(parent, path[path.length - 1], value * (1 + scatter[info.scatter][blade]));
  }
  return copy;
}
