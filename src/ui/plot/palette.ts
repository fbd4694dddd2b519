/** The theme's colours as values, since plotly cannot read CSS custom properties. */
export type Palette = Record<
  "text" | "muted" | "border" | "surface" | "accent" | "accentSoft" | "ghost" | "font",
  string
>;

export function readPalette(element: Element): Palette {
  const style = getComputedStyle(element);
  const read = (name: string): string => style.getPropertyValue(name).trim();
  return {
    text: read("--text"),
    muted: read("--muted"),
    border: read("--border"),
    surface: read("--surface"),
    accent: read("--accent"),
    accentSoft: read("--accent-soft"),
    ghost: read("--ghost"),
    font: style.fontFamily,
  };
}
