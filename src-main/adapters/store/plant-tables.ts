import type { CatalogRevision } from '../../../src-shared/catalog/revision.ts';
import type { Role } from '../../../src-shared/people/people.ts';

/** The tables that belong to no lot's record. */
export interface PlantTables {
  catalog_revisions: Omit<CatalogRevision, 'module' | 'whyCoded'> & {
    part_key: string;
    coded_json: string | null;
    module_json: string;
  };
  user_revisions: {
    number: number;
    user_id: string;
    name: string;
    role: Role;
    active: number;
    pin_hash: string;
    who: string;
    at: string;
  };
  pin_attempts: { user_id: string; number: number; failures: number; at: string };
  reliability_entries: {
    lot_id: string;
    number: number;
    test_number: number;
    kind: string;
    who: string;
    at: string;
    body_json: string;
  };
  factory_revisions: { number: number; who: string; at: string; factory_json: string };
  keeping_revisions: { number: number; who: string; at: string; keeping_json: string };
  dropped_images: { hash: string; at: string; who: string };
  image_pieces: { hash: string; number: number; bytes: Uint8Array; put_at: string };
  erp_keys: { key_hash: string; action: 'make' | 'revoke'; name: string; who: string; at: string };
}
