import type { PlantedCard } from './review-card.ts';

/** No tick, since only the interviewer can say whether the words are right. */
const POINTED = {
  yes: '● Pointed at',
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
