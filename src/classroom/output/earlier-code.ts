import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { Files } from '../../grading/intake/work.ts';
import type { Results, SubmissionResult } from '../../grading/results/schema.ts';
import { savedSources, type Sources } from '../sources.ts';

/**
 * The code of each of `submissions`. For the katas that this run graded, it is what `seen` has. For the rest, it is
 * from whichever of the output `folders` holds the same work.
 */
export function withEarlierCode(
  submissions: readonly SubmissionResult[],
  folders: readonly string[],
  seen?: Sources,
): Sources {
  const byId = new Map(submissions.map((one) => [one.id, one]));
  let places: Promise<Map<string, { folder: string; id: string }>> | undefined;
  return async (id) => {
    const { katas = [], kept = [] } = byId.get(id) ?? {};
    const earlier = katas.filter((kata) => !seen || kept.includes(kata.id));
    const code = new Map<string, Files>(seen && earlier.length < katas.length ? await seen(id) : []);
    for (const kata of earlier) {
      const place = (await (places ??= placesIn(folders))).get(`${kata.id}/${kata.workHash}`);
      const files = place && (await savedSources([place.folder])(place.id)).get(kata.id);
      if (files) code.set(kata.id, files);
      else code.delete(kata.id);
    }
    return code;
  };
}

async function placesIn(folders: readonly string[]): Promise<Map<string, { folder: string; id: string }>> {
  const places = new Map<string, { folder: string; id: string }>();
  for (const folder of new Set(folders.map((one) => path.resolve(one)))) {
    // A folder that is gone or damaged costs its code's place on the page, and no mark.
    const submissions = await readFile(path.join(folder, 'results.json'), 'utf8')
      .then((text) =>
        (JSON.parse(text) as Results).submissions.flatMap(({ id, katas }) =>
          katas.map((kata) => ({ id, kata })),
        ),
      )
      .catch(() => []);
    for (const { id, kata } of submissions) {
      const key = `${kata.id}/${kata.workHash}`;
      if (kata.workHash && !places.has(key)) places.set(key, { folder, id });
    }
  }
  return places;
}
