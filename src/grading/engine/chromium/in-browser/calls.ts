import type { Command } from '../../../browser/real/host.ts';

/** The global through which the kit's page calls out. It is deleted once the kit has it. */
export const BINDING = 'toHost';

/** What the kit asks for, and goes on running meanwhile. */
export type Call = { id: number } & (
  { kind: 'adopt' } | { kind: 'step'; step: string } | { kind: 'send'; name: Command; parameters?: object }
);

/** What the kit asks for and waits for on the spot, by a request to its own origin. */
export type BlockingCall = { kind: 'file'; file: string } | { kind: 'types'; uses?: string[] };
