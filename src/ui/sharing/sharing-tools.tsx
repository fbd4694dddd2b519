export function SharingTools(): null {
  return null;
}
