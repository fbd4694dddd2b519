/** Some browsers read the blob only once the user has chosen where to save it. */
const URL_KEPT_MS = 60_000;
const LONGEST_STEM = 60;
/** Windows refuses these names, whatever their ending. */
const DEVICE_NAME = /^(con|prn|aux|nul|com\d|lpt\d)$/;

/** Hands a file to the browser to save. */
export function download(blob: Blob, fileName: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(blob);
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), URL_KEPT_MS);
}

/** A name that any file system takes: "Blade 2: µ = 0.3" and "csv" give "blade-2-µ-0-3.csv". */
export function fileNameFor(title: string, ending: string): string {
  const words = title.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const stem = Array.from(words.join("-")).slice(0, LONGEST_STEM).join("").replace(/-$/, "");
  if (stem === "") return `study.${ending}`;
  return DEVICE_NAME.test(stem) ? `${stem}-study.${ending}` : `${stem}.${ending}`;
}
