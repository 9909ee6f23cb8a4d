export interface ChosenFile {
  /** The folders down from the one that was chosen. Empty for a loose file. */
  folders: string[];
  file: File;
}

/** A folder of units, then a unit. */
const MAX_DEPTH = 2;

export function pickedFiles(files: FileList | null): ChosenFile[] {
  return Array.from(files ?? [], (file) => ({ folders: file.webkitRelativePath.split('/').slice(0, -1), file }));
}

async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries = [];
  // Entries come in batches, and an empty one ends them.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return entries;
    entries.push(...batch);
  }
}

async function filesUnder(entry: FileSystemEntry, folders: string[]): Promise<ChosenFile[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [{ folders, file }];
  }
  if (folders.length === MAX_DEPTH) return [];
  const entries = await entriesOf(entry as FileSystemDirectoryEntry);
  return (await Promise.all(entries.map((each) => filesUnder(each, [...folders, entry.name])))).flat();
}

/** Call while the drop event is being handled: the browser empties it afterwards. */
export async function droppedFiles({ items }: DataTransfer): Promise<ChosenFile[]> {
  const entries = Array.from(items, (item) => item.webkitGetAsEntry()).filter((entry) => entry !== null);
  return (await Promise.all(entries.map((entry) => filesUnder(entry, [])))).flat();
}
