import type { Item } from '../../../grading/intake/tree.ts';
import type { Student } from '../../../grading/results/schema.ts';

/** One file or folder of an LMS's bulk download, and whose it is. */
export interface Upload {
  item: Item;
  /** The student as the LMS names them. */
  owner: string;
  /** The LMS's number for them; two students may share a name. */
  ownerId: string;
  student: Student;
  /** `ownerId` stands for a student whom Canvas does not name. */
  isAnonymous?: boolean;
  late?: boolean;
  /** What the student called the file. None for a folder of their files, or for a text entry. */
  fileName?: string;
  /** Canvas's attachment id, which grows with time. */
  attachment?: number;
}
