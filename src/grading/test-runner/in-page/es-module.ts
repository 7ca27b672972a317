export function esModule<Exports extends object>(exports: Exports): Exports {
  return Object.defineProperty({ ...exports }, '__esModule', { value: true });
}
