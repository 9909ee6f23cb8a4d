/** The browser must have started to read the file before its address is withdrawn. */
const KEEP_ADDRESS_MS = 60_000;

/** The browser makes the name safe for its file system. */
export function saveFile(file: Blob, name: string): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_ADDRESS_MS);
}
