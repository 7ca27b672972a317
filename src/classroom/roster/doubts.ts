import type { Doubt } from '../../grading/results/mark-schema.ts';

/** `kata collect` gives its own causes. */
export type RosterDoubt = Exclude<Doubt, 'not-collected'>;

const CAUSES: Record<RosterDoubt, string> = {
  contested: 'No one hand-in is surely theirs.',
  'part-of-name': 'A hand-in that fits a part of their name may be theirs.',
  'group-unclear': "It is not clear which hand-in is their group's, or whether the group shares one.",
  'group-unlisted': "They may share a group's hand-in.",
  'stray-work': 'A hand-in that matches nobody may be theirs.',
  'not-in-download': 'The roster says that they handed in, but their work is not among the files.',
  anonymous: 'Canvas hides whose each hand-in is.',
  'part-of-class': 'The hand-ins seem to be only a part of the class.',
};

/** A student with no work, who cannot be said to have handed in nothing. */
export function withDoubt<T extends object>(
  member: T,
  doubt: RosterDoubt,
): T & { unmarked: string; doubt: Doubt } {
  return { ...member, unmarked: CAUSES[doubt], doubt };
}
