import * as z from 'zod';
import { stageFaults } from './stages.ts';
import { Bug, type Difficulty, Lab, LabTest, Testing } from './test-fields.ts';

const Id = z.string().regex(/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/, 'use lower-case words joined by hyphens');

const CheckSpec = z.strictObject({
  id: Id,
  /** The brief's numbered rule, or 0 for the rules that every kata shares. */
  rule: z.int().min(0),
  title: z.string().min(1),
  /** 0 for a check that the starter already passes. */
  points: z.int().min(0),
  /** What a scorecard files the check under, such as "State" or "Effects". */
  skill: z.string().min(1).optional(),
  /** Earlier checks that must pass first; otherwise this one is skipped. */
  needs: z.array(Id).default([]),
  /** It walks a model, and only once every earlier check has passed. */
  explores: z.boolean().optional(),
  /** It asks the TypeScript compiler. */
  compiles: z.boolean().optional(),
  /** An edge case: left out of interview packs. */
  edge: z.boolean().default(false),
  /** While it fails, no other check earns its points. */
  guard: z.boolean().optional(),
  /** From a nudge to nearly the answer. Empty only in interview packs. */
  hints: z.array(z.string().min(1)).default([]),
  /** In a lab: the test that it stands for. */
  test: LabTest.optional(),
  /** Where the student writes the tests: the bug that they must catch. Without one, they must pass on right work. */
  bug: Bug.optional(),
});

const FollowUp = z.strictObject({
  /** Asked when one of these checks failed; with none listed, asked when all passed. */
  after: z.array(Id).default([]),
  question: z.string().min(1),
  goodAnswer: z.string().min(1),
});

/** A group of rules that is revealed once the groups before it pass. */
const Stage = z.strictObject({ title: z.string().min(1), rules: z.array(z.int().positive()).min(1) });

/** The shape of `graders/<id>/kata.json`. */
export const Manifest = z
  .strictObject({
    version: z.literal(1),
    id: Id,
    title: z.string().min(1),
    track: Id,
    /** The place in its track. */
    order: z.number(),
    level: z.enum(['junior', 'mid', 'senior']),
    /** A fair time for one who knows the material. */
    minutes: z.int().positive(),
    /** A line for each rule, where the brief does not number them, as in a lab. Read rules with `ruleTexts`. */
    rules: z.array(z.string().min(1)).default([]),
    /** Empty only in a draft or a review. */
    checks: z.array(CheckSpec).default([]),
    followUps: z.array(FollowUp).default([]),
    stages: z.array(Stage).min(2).optional(),
    /** A bug hunt: each interview pack gets this many of the bugs in `solutions/<id>/bugs.yaml`. */
    draws: z.int().positive().optional(),
    /** The bug hunt whose app it starts from. A pack plants the same bugs in both, or a diff would find them. */
    app: Id.optional(),
    lab: Lab.optional(),
    testing: Testing.optional(),
    /** A review: the starter is a pull request to comment on. */
    pullRequest: z.literal(true).optional(),
  })
  .superRefine(({ rules, checks, followUps, lab }, context) => {
    const complain = (message: string): void => context.addIssue({ code: 'custom', message });
    const earlier = new Set<string>();
    for (const { id, rule, needs } of checks) {
      if (earlier.has(id)) complain(`two checks have the id "${id}"`);
      if ((lab || rules.length > 0) && rule > rules.length)
        complain(`check "${id}" names rule ${rule}, but there are ${rules.length} rules`);
      for (const need of needs) {
        if (!earlier.has(need)) complain(`check "${id}" needs "${need}", which is not an earlier check`);
      }
      earlier.add(id);
    }
    for (const id of followUps.flatMap(({ after }) => after)) {
      if (!earlier.has(id)) complain(`a follow-up names "${id}", which is not a check`);
    }
  })
  .superRefine((manifest, context) => {
    for (const message of stageFaults(manifest)) context.addIssue({ code: 'custom', message });
  })
  .superRefine(({ checks, lab, testing, pullRequest, draws, app }, context) => {
    const complain = (message: string): void => context.addIssue({ code: 'custom', message });
    if (lab && testing) complain('a kata cannot have both "lab" and "testing"');
    if (pullRequest && (checks.length > 0 || (lab ?? testing ?? draws ?? app)))
      complain('a kata with "pullRequest" has no "checks", "lab", "testing", "draws" or "app"');
    for (const { id, test, bug } of checks) {
      if (lab ? !lab.files.includes(test?.file ?? '') : test)
        complain(`check "${id}" can only name a "test" in one of the files of "lab", and in a lab it must`);
      if (bug && !testing && !(test?.isWritten && bug.every(({ file }) => file)))
        complain(
          `check "${id}" has a "bug", so the kata needs "testing"; in a lab, give bugs to "kata import --bugs"`,
        );
    }
  });

export type Manifest = Omit<z.infer<typeof Manifest>, 'checks'> & { checks: CheckSpec[] };
export type CheckSpec = z.infer<typeof CheckSpec> & {
  /** The bug that a pack's check is about. It is never written to kata.json. */
  planted?: { title: string; difficulty: z.infer<typeof Difficulty>; files: string[] };
};
