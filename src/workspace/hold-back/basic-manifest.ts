import type { Kata } from '../../grading/catalog/catalog.ts';
import { edgeNeeds } from '../../grading/catalog/edge-checks.ts';
import type { Manifest } from '../../grading/catalog/manifest.ts';
import { isRuleOfFile } from '../../grading/catalog/test-fields.ts';
import { cutFiles } from '../../grading/intake/cutting/held-back.ts';
import { UsageError } from '../../text/usage-error.ts';

/** A kata's manifest without edge checks and follow-up questions. A candidate gets no hints either. */
export function basicManifest(kata: Kata, { hints = false } = {}): Manifest {
  const { paths: _paths, ...manifest } = kata;
  if (kata.pullRequest) return { ...manifest, followUps: [] };
  const [fault] = edgeNeeds(kata);
  if (fault) throw new UsageError(fault);
  if (kata.checks.length === 0)
    throw new UsageError(`"${kata.id}" has no checks yet. Add one to graders/${kata.id}/kata.json.`);
  const checks = manifest.checks
    .filter(({ edge }) => !edge)
    .map(({ planted, ...check }) => ({
      ...check,
      hints: hints ? check.hints : [],
      // The skill of a drawn bug would tell its cause.
      ...(planted && { skill: undefined }),
    }));
  if (checks.length === 0) {
    throw new UsageError(
      `Every check of "${manifest.id}" is an edge check, so none would be left to run. ` +
        `Take "edge" off at least one in graders/${manifest.id}/kata.json.`,
    );
  }
  const { lab, rules } = manifest;
  if (!lab) return { ...manifest, checks, followUps: [] };
  // The ids of an import would tell the titles of the tests that are held back, and its rules their files.
  const isShown = (text: string, index: number): boolean =>
    !isRuleOfFile(text) ||
    checks.some(({ rule }) => rule === index + 1) ||
    checks.every(({ rule }) => rule === 0);
  const files = lab.files.filter((file) => cutFiles(kata).get(file)?.length !== 0);
  return {
    ...manifest,
    lab: { ...lab, files, imported: undefined, held: undefined },
    rules: rules.filter(isShown),
    checks: checks.map((check) => ({ ...check, rule: rules.slice(0, check.rule).filter(isShown).length })),
    followUps: [],
  };
}
