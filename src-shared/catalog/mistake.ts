/** Keys and list positions that lead to a value in a catalog file. */
export type FieldPath = readonly (string | number)[];

/** Something wrong or suspect in a catalog file. The message says how to mend it. */
export interface Mistake {
  path: FieldPath;
  message: string;
}
