export const picture = {
  mismatch: {
    'more-dots':
      "shows another module: it has more dots than this part's {{columns}} x {{rows}}. Check the part number.",
    'fewer-dots':
      "shows another module: it has fewer dots than this part's {{columns}} x {{rows}}. Check the part number, and that the picture is not cropped.",
    'other-shape':
      "shows another module: it has dots shaped unlike this part's {{columns}} x {{rows}}. Check the part number.",
  },
  single: 'The picture {{patterns, quoted}} {{cause}}',
  several: 'Each of the pictures {{patterns, quoted}} {{cause}}',
  otherPattern: 'shows "{{shown}}" instead. Check the file names and the connection, and let the glass settle.',
  noPattern: 'shows no pattern instead. Check the file names and the connection, and let the glass settle.',
  gamma: "has the wrong gamma, which distorts sizes and contrast. Match the camera's gamma to the station's setting.",
  film: 'shows the creases or edge of a film, where marked. Peel off the protective film and wipe the glass.',
  shadow: 'shows a shadow, where marked. Move hands, cables and clamps out of the light.',
  bands: 'shows bands of light and dark. Lengthen the exposure to several frames of the glass, and use a steady light.',
  reflection: 'shows a reflection, where marked. Shade the module from lamps and windows, or move the light aside.',
  noRuler: 'shows dots that cannot be measured. Check the focus and the part number, and that the module is upright.',
  unaligned:
    "cannot be aligned with the others. Keep the whole window and a few millimetres of its bezel in view, and don't move the module.",
  absent: 'shows no lit module of this type. Check the part number, and put the module upright, lit and whole in view.',
  noisy: 'is too noisy to show a 0.10 mm spot. Use more light and less gain.',
  dark: 'is too dark. Switch the backlight on or lengthen the exposure.',
  overexposed: 'is overexposed. Shorten the exposure until the glass no longer clips.',
  cropped: 'is cropped: part of the viewing area is outside it. Frame the whole window with a little of the bezel.',
  coarse: 'is too coarse at {{mmPerPixel}} mm a pixel; {{needed}} or finer is needed. Move closer or use more pixels.',
  blurred: 'is blurred. Focus on the dots and keep the camera still.',
  blurredBy:
    'is blurred by {{blurMm}} mm, where {{mostBlurMm}} is the most allowed. Focus on the dots and keep the camera still.',
} as const;
