import type { Kata } from '../../grading/catalog/catalog.ts';
import { isTestFile, isWork } from '../../grading/intake/file-names.ts';
import type { Files } from '../../grading/intake/work.ts';
import type { Limits } from '../../grading/results/schema.ts';
import type { Member } from '../member.ts';
import type { Sources } from '../sources.ts';
import { readMember } from './read-member.ts';

/** Reads a student's code again for the reports, so that grading need not keep it. */
export function memberSources(members: readonly Member[], katas: readonly Kata[], limits: Limits): Sources {
  const byId = new Map(members.map((member) => [member.id, member]));
  return async (id) => {
    const sources = new Map<string, Files>();
    for await (const [kata, work] of readMember(byId.get(id) ?? { id }, katas, limits)) {
      if ('files' in work)
        sources.set(kata.id, new Map([...work.files].filter(([name]) => isWork(name) || isTestFile(name))));
    }
    return sources;
  };
}
