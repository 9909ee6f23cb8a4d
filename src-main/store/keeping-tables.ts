export interface KeepingTables {
  keeping_revisions: { number: number; who: string; at: string; keeping_json: string };
  dropped_images: { hash: string; at: string; who: string };
}
