import type { PlantedCard } from './review-card.ts';

/** No tick, since only the interviewer can say whether the words are right. */
const POINTED = {
  yes: '● Pointed at',
  scattered: '◌ Pointed at, perhaps by chance',
  late: '◐ Pointed at after the deadline',
  no: '○ Not pointed at',
  unknown: '? No comment on it could be read',
};

export function faultWords({ pointed }: PlantedCard): string {
  return POINTED[pointed];
}

export function oddityWords({ comments }: PlantedCard): string {
  return comments.length > 0 ? 'Commented on' : 'Left alone';
}

/** An author's words, with what is between backticks set as code. */
export function withCode<Piece>(
  words: string,
  plain: (text: string) => Piece,
  code: (text: string) => Piece,
): Piece[] {
  return words.split(/`([^`\n]+)`/).map((text, index) => (index % 2 === 0 ? plain(text) : code(text)));
}
