import type { Member } from '../member.ts';

export interface Shard {
  /** From 1. */
  index: number;
  total: number;
}

/** Deals the class out like cards. The absent come last, so that the real work is split evenly too. */
export function shardOf(members: readonly Member[], { index, total }: Shard): Member[] {
  const deck = members.toSorted((a, b) => Number(a.absent ?? false) - Number(b.absent ?? false));
  const dealt = new Set(deck.filter((_, place) => place % total === index - 1));
  return members.filter((member) => dealt.has(member));
}
