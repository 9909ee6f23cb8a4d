/** Most severe first. */
export const DEFECT_CLASSES = ['critical', 'major', 'minor'] as const;

export type DefectClass = (typeof DEFECT_CLASSES)[number];
