import { isEntry } from './file-names.ts';
import type { Place } from './survey.ts';

const MAIN = /^(main|index)\.[jt]sx?$/i;

export function holdsEntry(place: Place): boolean {
  return namesIn(place).some(isEntry);
}

export function isInside(inner: Place, outer: Place): boolean {
  return outer !== inner && (outer.path === '' || inner.path.startsWith(`${outer.path}/`));
}

/** The outermost folders that are laid out as a browser app's project, going by names alone. */
export function projectPlaces(places: readonly Place[]): Place[] {
  const byPath = new Map(places.map((place) => [place.path.toLowerCase(), place]));
  const namesUnder = (place: Place, folder: string): string[] =>
    namesIn(byPath.get(`${place.path}${place.path && '/'}${folder}`.toLowerCase()));
  // A copy of the kata repository has no name here, and is no app.
  const projects = places.filter(
    (place) =>
      place.name !== '' &&
      looksLikeProject(namesIn(place), namesUnder(place, 'src'), namesUnder(place, 'public')),
  );
  return projects.filter((inner) => !projects.some((outer) => isInside(inner, outer)));
}

/** Goes by the lower-case names in a folder, in its `src/` and in its `public/`. */
export function looksLikeProject(own: string[], source: string[], served: string[]): boolean {
  if (own.some((name) => /^(vite|next)\.config\./.test(name))) return true;
  const hasPage = [...own, ...served].includes('index.html');
  const hasMain = [...source, ...own].some((name) => MAIN.test(name));
  const hasReact = source.some((name) => isEntry(name) || /^(main|index)\.[jt]sx$/.test(name));
  return (
    (hasPage && (hasMain || source.some((name) => !name.endsWith('.html')))) ||
    (hasReact && (hasMain || own.includes('package.json')))
  );
}

/** Whether a folder, such as `src/components/Toggle`, is a part of the app around it rather than an app itself. */
export function isPartOfApp(place: Place, places: readonly Place[], projects: readonly Place[]): boolean {
  if ('refusal' in place.content) return false;
  const within = places.filter((other) => other === place || isInside(other, place));
  const isApp = within.some((one) => holdsEntry(one) || namesIn(one).includes('index.html'));
  return (
    !isApp &&
    places.some((outer) => isInside(place, outer) && (projects.includes(outer) || holdsEntry(outer)))
  );
}

function namesIn(place: Place | undefined): string[] {
  return place && 'items' in place.content ? place.content.items.map(({ name }) => name.toLowerCase()) : [];
}
