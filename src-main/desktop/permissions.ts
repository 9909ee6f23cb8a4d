/** Nothing is the station's own page before the station has an address. */
export function isOwnPage(pageUrl: string, askingUrl: string): boolean {
  return pageUrl !== '' && `${askingUrl}/`.startsWith(`${new URL(pageUrl).origin}/`);
}

/** The station's own page may use a camera. Nothing else is granted to anyone, a microphone included. */
export function isPermitted(pageUrl: string, askingUrl: string, permission: string, mediaTypes: string[]): boolean {
  const videoOnly = mediaTypes.length > 0 && mediaTypes.every((type) => type === 'video');
  return permission === 'media' && videoOnly && isOwnPage(pageUrl, askingUrl);
}
