/** What a check has done so far, told to the student if it fails. */
export class Story {
  readonly steps: string[] = [];
  /** Something odd that the grader noticed, and which may explain a later failure. */
  suspicion: string | undefined;
  /** Goes before the next step. */
  adverb: string | undefined;
  #told = false;

  /** Adds a step, unless it is part of a larger one. */
  tell(step: string): void {
    if (this.#told || step === '') return;
    this.steps.push(this.adverb ? `${this.adverb} ${step}` : step);
    this.adverb = undefined;
  }

  /** Tells all that `act` does as one step. */
  async tellAs<Result>(step: string, act: () => Result | Promise<Result>): Promise<Result> {
    this.tell(step);
    const outer = this.#told;
    this.#told = true;
    try {
      return await act();
    } finally {
      this.#told = outer;
    }
  }
}
