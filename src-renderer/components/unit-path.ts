import type { Unit } from '../../src-shared/lot/unit.ts';

export const unitPath = ({ lotId, id }: Unit): string => `/lots/${lotId}/units/${id}`;
