import type { Page } from 'react-katas/kit';

/** What may become of a stored text, each with the words that tell it. */
export const DAMAGES: [told: string, damage: (text: string) => string][] = [
  ['cut each stored value in half', (text) => text.slice(0, Math.ceil(text.length / 2))],
  ['changed each stored value to null', () => 'null'],
  ['changed each text inside the stored values to {}', (text) => withTexts(text, {})],
  ['changed each text inside the stored values to 7', (text) => withTexts(text, 7)],
];

/** Keeps the wrapper, so that only work which looks inside it notices. */
function withTexts(text: string, value: unknown): string {
  try {
    return JSON.stringify(
      JSON.parse(text, (_, inner: unknown) => (typeof inner === 'string' ? value : inner)),
    );
  } catch {
    return JSON.stringify(value);
  }
}

/** Notes what the work has stored, and gives the function that puts it back damaged. */
export function noteStorage(page: Page): (damage: (text: string) => string) => void {
  const entries = (['localStorage', 'sessionStorage'] as const).flatMap((area) => {
    const storage = page.window[area];
    return Array.from({ length: storage.length }, (_, index) => storage.key(index)!)
      .filter((key) => !key.startsWith('react-router-'))
      .map((key) => ({ area, key, text: storage.getItem(key)! }));
  });
  return (damage) => entries.forEach(({ area, key, text }) => page.window[area].setItem(key, damage(text)));
}
