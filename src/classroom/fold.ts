/** A name or heading without its letter case, accents, spacing and punctuation. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** The same for an assignment's name, in which 1.2 is not 12. */
export function foldTitle(text: string): string {
  return text
    .split(/(?<=\p{N})[^\p{L}\p{N}]+(?=\p{N})/u)
    .map(fold)
    .join('.');
}
