import * as z from 'zod';
import { WrittenReview } from '../pull-request/comments.ts';
import { Assignment, Doubt, Mark, MarkChange } from './mark-schema.ts';
import { REFUSAL_REASONS, type RefusalReason } from './refusal-reasons.ts';

export const SCHEMA_VERSION = 1;

const SourceLocation = z.object({
  file: z.string().describe("Relative to the kata's folder, with forward slashes"),
  line: z.int(),
  column: z.int().describe('From 1'),
  frame: z.string().describe('The lines around it, as plain text'),
});

export const Replay = z.object({
  css: z.string().describe("The page's style sheets; untrusted"),
  frames: z
    .array(
      z.object({
        step: z
          .int()
          .optional()
          .describe('The step that comes next, from 0; absent for the page that failed'),
        html: z.string().describe('Untrusted. The controls that the step used have data-kata-used'),
      }),
    )
    .describe('In order. The earliest are left out where all would be too large'),
});

const Failure = z.object({
  steps: z.array(z.string()).describe('What the grader did, as past-tense phrases: pressed "Add"'),
  expected: z.string(),
  saw: z.string(),
  cause: z.string().optional().describe('The likely cause, where the grader can tell'),
  hint: z.string().optional().describe("The check's first hint"),
  like: z
    .string()
    .optional()
    .describe('Where exploring found the failure: the check whose rule and hints fit it'),
  location: SourceLocation.optional().describe("Where the student's code threw"),
  replay: Replay.optional().describe('The page at each step; on request only'),
});

const CheckResult = z.object({
  id: z.string(),
  rule: z.int().describe("The brief's rule; 0 stands for the rules that every kata shares"),
  title: z.string(),
  status: z.enum(['passed', 'failed', 'skipped']),
  points: z.int().describe('What the check is worth when it passes'),
  edge: z.literal(true).optional().describe('An edge check, which may be held back from students'),
  afterEdge: z.literal(true).optional().describe("What it saw and printed can hold an edge check's data"),
  message: z.string().optional().describe('Why it failed or was skipped, in plain text'),
  waitsFor: z.string().optional().describe('What a skipped check waits for, as a phrase'),
  failure: Failure.optional().describe('The parts of a failure message'),
  console: z.array(z.string()).optional().describe("The student's console output during this check"),
});

const Reason = z
  .enum(Object.keys(REFUSAL_REASONS) as RefusalReason[])
  .describe(
    [
      'What kind of cause the message tells of. In a class each gives a blank, unless it says 0 here.',
      ...Object.entries(REFUSAL_REASONS).map(([reason, meaning]) => `${reason}: ${meaning}`),
    ].join('\n'),
  );

const KataResult = z.object({
  id: z.string(),
  title: z.string(),
  status: z.enum(['passed', 'failed', 'invalid', 'missing', 'aborted', 'error']),
  score: z.int().describe('The points of the checks that passed'),
  maxScore: z.int(),
  judge: z.enum(['browser', 'emulator']).optional().describe('Whose verdict it is; absent where no work ran'),
  message: z.string().optional().describe('Present for every status but passed and failed'),
  inEdge: z.literal(true).optional().describe("The message can hold an edge check's data"),
  reason: Reason.optional(),
  location: SourceLocation.optional().describe('Where the build failed'),
  missingPackages: z
    .array(z.string())
    .optional()
    .describe('Present when the work waits for a package: those to install, each as npm install takes it'),
  unlistedPackages: z
    .array(z.string())
    .optional()
    .describe(
      'What the work imports, is not installed, and its package.json does not list; never to be installed unseen',
    ),
  checks: z.array(CheckResult).describe('Every check of the kata; those that did not run are skipped'),
  review: WrittenReview.optional().describe(
    'Of a pull request. It has no points, and passes once it is finished',
  ),
  unread: z
    .boolean()
    .optional()
    .describe('In a class: the work could not be found or read for sure, so it has no mark'),
  workHash: z.string().optional().describe('In a class: equal for the same files'),
  untouched: z.boolean().optional().describe('The work is still the starter'),
  notes: z.array(z.string()).optional().describe('How the files were read and built, and what was ignored'),
  advice: z
    .array(z.string())
    .optional()
    .describe("React's warnings, type errors and lint findings in plain words; never part of a mark"),
  edgeAdvice: z.array(z.string()).optional().describe('The advice that only edge checks brought about'),
});

const Student = z.object({
  name: z.string().optional(),
  email: z.string().optional(),
  username: z.string().optional().describe('The log-in name; SIS Login ID in Canvas'),
  idNumber: z.string().optional().describe("The school's own id; SIS User ID in Canvas"),
  canvasId: z.string().optional(),
  moodleParticipantId: z.string().optional(),
  section: z.string().optional(),
  group: z.string().optional(),
  alias: z
    .string()
    .optional()
    .describe("The roster's folder or repository, where nothing else tells namesakes apart"),
});

const KataTimes = z.record(z.string(), z.string());

const SubmissionResult = z.object({
  id: z.string().describe("The folder's or zip's name, or the student as the LMS names them"),
  student: Student.optional().describe('What the LMS download and the roster say'),
  late: z.boolean().optional().describe('Canvas marked it late'),
  absent: z.boolean().optional().describe('On the roster, but handed in nothing'),
  unmatched: z
    .boolean()
    .optional()
    .describe("Graded, but not surely any one student's, so it is in no import file"),
  unmarked: z.string().optional().describe('Why a student whose work was not found gets no 0'),
  doubt: Doubt.optional().describe('The same, as a value'),
  excused: z.boolean().optional().describe("Without a course file: EX in Canvas's gradebook"),
  sharedFrom: z.string().optional().describe("The group's hand-in that was graded for this student"),
  canvasAttachment: z.string().optional().describe('The id of a file that they uploaded'),
  canvasAnonymousId: z.string().optional().describe('Who they are while Canvas hides names'),
  team: z
    .object({
      handIn: z.string().describe('The same for all its members'),
      isNamed: z.boolean().optional().describe('The LMS named the hand-in for the group'),
      moodleId: z.string().optional(),
    })
    .optional()
    .describe("The work is a group's"),
  kept: z
    .array(z.string())
    .optional()
    .describe("Katas whose result is an earlier run's: this one did not see that work"),
  handedIn: z
    .object({
      at: z.string().describe('An ISO time for a commit; otherwise as the roster gives it'),
      commit: z.string().optional(),
      katas: KataTimes.optional().describe("When each kata's work last changed"),
      authored: z
        .object({ at: z.string(), katas: KataTimes.optional() })
        .optional()
        .describe('The same by author dates, where a rebase or an amend made them earlier'),
      pastCutOff: z.boolean().optional().describe('Authored before the cut-off, but committed after it'),
    })
    .optional(),
  katas: z.array(KataResult),
  marks: z.array(Mark).optional().describe('With a course file: one per assignment graded'),
});

const Limits = z.object({
  checkSeconds: z.number(),
  memoryMb: z.number(),
  outputKb: z.number(),
  files: z.number(),
  sizeMb: z.number(),
  zipMb: z.number(),
});

const Layer = z.enum([
  'import-allow-list',
  'empty-environment',
  'permission-model',
  'frozen-intrinsics',
  'bubblewrap',
  'browser-sandbox',
  'browser-bubblewrap',
]);

const BrowserMode = z.enum(['auto', 'always', 'off']);

export const Results = z.object({
  schemaVersion: z.literal(SCHEMA_VERSION),
  seed: z.int().describe("What the graders' data was drawn from"),
  containment: z.array(Layer).optional().describe('The containment layers that were on'),
  browser: BrowserMode.optional().describe('How far a real browser judged; off where the machine had none'),
  limits: Limits.optional(),
  shard: z
    .object({
      index: z.int(),
      total: z.int(),
      run: z.string().describe('Equal across the shards of one run'),
    })
    .optional(),
  notices: z
    .array(z.string())
    .optional()
    .describe('What a teacher must look at: unmatched files, rival submissions'),
  moodleMaximum: z.number().optional().describe("The assignment's maximum grade, from Moodle's worksheet"),
  course: z.object({ name: z.string().optional(), assignments: z.array(Assignment) }).optional(),
  moves: z.array(MarkChange).optional().describe('The marks that changed since the last run'),
  extraKatas: z
    .array(z.string())
    .optional()
    .describe('Graded because a few students worked ahead; in no total and no import file'),
  submissions: z.array(SubmissionResult),
});

export type Results = z.infer<typeof Results>;
export type SubmissionResult = z.infer<typeof SubmissionResult>;
export type Student = z.infer<typeof Student>;
export type KataResult = z.infer<typeof KataResult>;
export type CheckResult = z.infer<typeof CheckResult>;
export type Failure = z.infer<typeof Failure>;
export type SourceLocation = z.infer<typeof SourceLocation>;
export type Replay = z.infer<typeof Replay>;
export type BrowserMode = z.infer<typeof BrowserMode>;
export type Limits = z.infer<typeof Limits>;
export type Layer = z.infer<typeof Layer>;
