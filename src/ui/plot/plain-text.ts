/**
 * Makes plotly show text as it was typed. Plotly reads tags and entities in every label, `%{…}` in
 * templates and `$…$` as TeX, and it decodes numeric entities after all of these.
 */
export function plainText(text: string): string {
  return text.replace(/[&<>%$]/g, (character) => `&#${character.charCodeAt(0)};`);
}
