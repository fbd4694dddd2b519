import { expect, test } from "vitest";
import { parseStudy } from "../../src/study/parse-study.ts";
import { LIMITS } from "../../src/parameters/limits.ts";
import { readUncheckedStudy } from "../../src/study/read-study.ts";
import { oscillator } from "../support/studies.ts";

const readStudy = (bytes) => parseStudy(readUncheckedStudy(bytes));

test("reads a study as Windows PowerShell saves it", () => {
  const study = oscillator({ title: "Dämpfer" });
  const text = `\uFEFF${JSON.stringify(study, null, 2).replaceAll("\n", "\r\n")}`;
  expect(readStudy(Buffer.from(text, "utf16le"))).toEqual(parseStudy(study));
});

test("refuses a file by its size, before looking at its content", () => {
  expect(() => readStudy(new Uint8Array(LIMITS.fileBytes + 1))).toThrow("limit of 100 MB");
});

test("names the field of a number that overflows", () => {
  const text = JSON.stringify(oscillator({ mass: 123 })).replace("123", "1e999");
  expect(() => readStudy(Buffer.from(text))).toThrow("structure.masses[0].mass is Infinity");
});

test("tells a result from a study", () => {
  const text = JSON.stringify({ version: 1, status: "complete", curves: [] });
  expect(() => readStudy(Buffer.from(text))).toThrow("holds a result");
});
