/** Why work was not run, where another part of the program decides by it. The meanings go into the JSON Schema. */
export const REFUSAL_REASONS = {
  'no-folder': 'the kata has no folder; a 0 when other katas of the run were found',
  'empty-hand-in': 'the hand-in holds nothing but what is ignored',
  'no-hand-in': 'a student on the roster handed in nothing; a 0',
  'unknown-hand-in': 'no hand-in was found for the student, but there may be one',
  'no-code': "the hand-in or the kata's folder holds no code",
  'misnamed-folder': "a folder's name is close to the kata's",
  'unfiled-work': 'the code is in no folder of the katas graded; grading one alone may take it',
  'stray-work': 'the kata is missing or untouched, and code elsewhere may be the work',
  'search-stopped': 'the search did not see the whole hand-in',
  unreadable: 'a damaged, locked or unknown archive, a link, or a file that cannot be read',
  'over-limit': 'the work passes a limit on its files',
  'several-versions': 'two copies, entries or projects are equally likely',
  'no-entry': 'there is code, but no App, main or test file',
  'merge-conflict': 'the code has merge-conflict markers; a 0',
  unsupported: "a project in Next.js, Remix or React Router's framework mode",
  'needs-browser': 'the emulator cannot judge the work, and there is no browser',
  'needs-react-18': 'a check failed, and the cause may be that React 18 is not installed',
} as const;

export type RefusalReason = keyof typeof REFUSAL_REASONS;
