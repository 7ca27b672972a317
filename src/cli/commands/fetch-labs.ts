import type { Kata } from '../../grading/catalog/catalog.ts';

/** Fetches the labs' packages while that can still be said, and before a pack's clock starts. A failure is told with the lab's result. */
export async function fetchLabs(katas: readonly Kata[]): Promise<void> {
  for (const kata of katas.filter(({ lab }) => lab)) {
    const { labStack } = await import('../../grading/bundle/stack/lab-stack.ts');
    await labStack(kata).catch(() => {});
  }
}
