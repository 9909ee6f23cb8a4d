// A part number may hold a slash, so it goes in the query.
export const modulePath = (part: string): string => `/modules/sheet?part=${encodeURIComponent(part)}`;

export const editorPath = (part?: string): string =>
  part === undefined ? '/modules/edit' : `/modules/edit?part=${encodeURIComponent(part)}`;
