/** One of the compiler's errors. Lines and columns count from 1. */
export interface TypeProblem {
  file: string;
  line: number;
  column: number;
  /** The number after "TS". */
  code: number;
  message: string;
}
