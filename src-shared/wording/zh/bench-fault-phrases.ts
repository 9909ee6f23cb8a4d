import type { Phrases } from '../phrase-book.ts';

/** Faults of the bench that the pictures betray. */
export const BENCH_FAULT_PHRASES: Phrases = {
  'shows a reflection, where marked. Shade the module from lamps and windows, or move the light aside.':
    '的标记处有反光。请遮挡灯光和窗光，或将光源移到一侧。',
  'shows bands of light and dark. Lengthen the exposure to several frames of the glass, and use a steady light.':
    '中有明暗条纹。请将曝光时间延长到液晶的数个帧周期，并使用无频闪的光源。',
  'shows a shadow, where marked. Move hands, cables and clamps out of the light.':
    '的标记处有阴影。请将手、线缆和夹具移出光路。',
  'shows the creases or edge of a film, where marked. Peel off the protective film and wipe the glass.':
    '的标记处有薄膜的褶皱或边缘。请撕去保护膜并擦净屏面。',
  "has the wrong gamma, which distorts sizes and contrast. Match the camera's gamma to the station's setting.":
    '的伽马不正确，会使尺寸和对比度失真。请使相机的伽马与本站的设置一致。',
};
