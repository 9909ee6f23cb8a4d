/** The station's own page may use a camera. Nothing else is granted to anyone, a microphone included. */
export function isPermitted(pageUrl: string, askingUrl: string, permission: string, mediaTypes: string[]): boolean {
  const videoOnly = mediaTypes.length > 0 && mediaTypes.every((type) => type === 'video');
  return permission === 'media' && videoOnly && `${askingUrl}/`.startsWith(`${new URL(pageUrl).origin}/`);
}
