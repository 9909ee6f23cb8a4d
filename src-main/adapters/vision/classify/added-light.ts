/** A mark in the glass changes the two states by a factor of 2.5 or more apart; noise moves a reflection's by less. */
const ALIKE = 1.6;

/** A reflection adds the same light to dark dots and bright ones. A fault scales the light or follows the drive. */
export const isAddedLight = (onOneState: number, onTheOther: number): boolean =>
  Math.max(onOneState, onTheOther) < ALIKE * Math.min(onOneState, onTheOther);
