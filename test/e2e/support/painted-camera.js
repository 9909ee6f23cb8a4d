/**
 * Runs in the page. Its camera then streams whatever JPEG was last given to `paintCamera`, with a little noise so
 * that it is not taken for frozen. Everything after `getUserMedia` is the app's own.
 */
export function installPaintedCamera() {
  const { document, navigator, createImageBitmap } = globalThis;
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('2d');
  let [picture, frames] = [undefined, 0];
  function draw() {
    context.drawImage(picture, 0, 0);
    // A count in the dark corner, as 16 faint squares.
    frames++;
    for (let bit = 0; bit < 16; bit++) {
      context.fillStyle = (frames >> bit) & 1 ? '#181818' : '#101010';
      context.fillRect(8 * bit, 0, 8, 8);
    }
  }
  globalThis.paintCamera = async (base64) => {
    picture = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (each) => each.charCodeAt(0))]));
    if (canvas.width !== picture.width) Object.assign(canvas, { width: picture.width, height: picture.height });
    draw();
  };
  setInterval(() => picture && draw(), 100);
  navigator.mediaDevices.getUserMedia = async () => canvas.captureStream();
}
