import { readdirSync, readFileSync } from "node:fs";

const folder = new URL("../fixtures/reference/", import.meta.url);
const read = (file) => JSON.parse(readFileSync(new URL(file, folder), "utf8"));

export const referenceNames = readdirSync(folder)
  .filter((file) => file.endsWith(".study.json"))
  .map((file) => file.replace(".study.json", ""));

export const referenceStudy = (name) => read(`${name}.study.json`);

export const referenceResult = (name) => read(`${name}.expected.json`);
