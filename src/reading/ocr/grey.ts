import sharp, { type Sharp } from 'sharp';

/** A picture as one byte of brightness per pixel, row after row. */
export interface Grey {
  pixels: Uint8Array;
  width: number;
  height: number;
  /** Where a point lies on the picture that this one was cut or turned from, in fractions. */
  trace?: (point: Point) => Point;
}

export const traceOf = ({ trace, width, height }: Grey): NonNullable<Grey['trace']> =>
  trace ?? (({ x, y }) => ({ x: x / width, y: y / height }));

/** `back` takes a point of the new picture to the old one. */
function derived(source: Grey, result: Grey, back = (point: Point): Point => point): Grey {
  const trace = traceOf(source);
  return { ...result, trace: (point) => trace(back(point)) };
}

/** For a filter that moves nothing. */
export const filtered = async (image: Grey, filter: (picture: Sharp) => Sharp): Promise<Grey> =>
  derived(image, await toGrey(filter(edit(image))));

export function edit({ pixels, width, height }: Grey): Sharp {
  return sharp(pixels, { raw: { width, height, channels: 1 } });
}

export async function toGrey(image: Sharp): Promise<Grey> {
  const { data, info } = await image.toColourspace('b-w').raw().toBuffer({ resolveWithObject: true });
  return { pixels: data, width: info.width, height: info.height };
}

export async function scale(image: Grey, factor: number): Promise<Grey> {
  const [width, height] = [image.width, image.height].map((side) => Math.max(1, Math.round(side * factor)));
  const scaled = await toGrey(edit(image).resize(width, height, { fit: 'fill' }));
  return derived(image, scaled, ({ x, y }) => ({ x: x / factor, y: y / factor }));
}

export const factorForArea = ({ width, height }: Pick<Grey, 'width' | 'height'>, pixels: number): number =>
  Math.sqrt(pixels / (width * height));

export interface Point {
  x: number;
  y: number;
}

export async function cropAround(image: Grey, points: Point[], margin: Point): Promise<Grey> {
  const span = (axis: keyof Point, limit: number): [number, number] => {
    const values = points.map((point) => point[axis]);
    const start = Math.max(0, Math.floor(Math.min(...values) - margin[axis]));
    return [start, Math.min(limit, Math.ceil(Math.max(...values) + margin[axis])) - start];
  };
  const [[left, width], [top, height]] = [span('x', image.width), span('y', image.height)];
  const cropped = await toGrey(edit(image).extract({ left, top, width, height }));
  return derived(image, cropped, ({ x, y }) => ({ x: x + left, y: y + top }));
}

/** Clockwise. New corners are white. */
export async function turn(image: Grey, degrees: number): Promise<Grey> {
  if (!degrees) return image;
  const turned = await toGrey(edit(image).rotate(degrees, { background: '#fff' }));
  const [sin, cos] = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)];
  return derived(image, turned, (point) => {
    const [x, y] = [point.x - turned.width / 2, point.y - turned.height / 2];
    return { x: image.width / 2 + x * cos + y * sin, y: image.height / 2 - x * sin + y * cos };
  });
}

export function retone(image: Grey, tone: (level: number) => number): Grey {
  const tones = Uint8ClampedArray.from({ length: 256 }, (_, level) => tone(level));
  const pixels = new Uint8Array(image.pixels.length);
  for (let index = 0; index < pixels.length; index++) pixels[index] = tones[image.pixels[index] ?? 0] ?? 0;
  return { ...image, pixels };
}

/** Each pixel becomes the brightest or darkest of itself and its eight neighbours. */
function spread({ pixels, width, height }: Grey, pick: (a: number, b: number) => number): Grey {
  const result = pixels.map((own, index) => {
    const [x, y] = [index % width, Math.floor(index / width)];
    let value = own;
    for (let row = Math.max(0, y - 1); row <= Math.min(height - 1, y + 1); row++)
      for (let column = Math.max(0, x - 1); column <= Math.min(width - 1, x + 1); column++)
        value = pick(value, pixels[row * width + column] ?? own);
    return value;
  });
  return { pixels: result, width, height };
}

export const brightnessAt = ({ pixels }: Grey, share: number): number =>
  pixels.filter((_, index) => index % 7 === 0).sort()[Math.floor((pixels.length / 7) * share)] ?? 0;

/**
 * Divides by the brightness of the paper, so that shadows go and all that is wider than `strokePixels` turns white.
 * So does whatever lies on ground darker than `tableShare` of the paper: that is the table, not the receipt.
 */
export async function evenLight(image: Grey, strokePixels: number, tableShare = 0): Promise<Grey> {
  const small = await scale(image, 2 / strokePixels);
  const closed = spread(spread(spread(spread(small, Math.max), Math.max), Math.min), Math.min);
  const paper = await toGrey(edit(closed).resize(image.width, image.height, { fit: 'fill', kernel: 'linear' }));
  const pixels = new Uint8Array(image.pixels.length);
  const table = tableShare * brightnessAt(closed, 0.7);
  for (let index = 0; index < pixels.length; index++) {
    const ground = paper.pixels[index] ?? 0;
    pixels[index] = ground < table ? 255 : Math.min(255, (255 * ((image.pixels[index] ?? 0) + 8)) / (ground + 8));
  }
  return { ...image, pixels };
}

/** Otsu's split of a picture into ink and paper: the level between them, and the mean of the ink. */
export function inkLevels({ pixels }: Grey): { threshold: number; ink: number } {
  const counts = new Uint32Array(256);
  for (let index = 0; index < pixels.length; index += 3) {
    const level = pixels[index] ?? 0;
    counts[level] = (counts[level] ?? 0) + 1;
  }
  const all = counts.reduce((sum, count) => sum + count, 0);
  const allLight = counts.reduce((sum, count, level) => sum + count * level, 0);
  let best = { threshold: 0, ink: 0, contrast: 0 };
  let dark = 0;
  let darkLight = 0;
  for (const [level, count] of counts.entries()) {
    dark += count;
    darkLight += count * level;
    const ink = darkLight / dark;
    const contrast = dark * (all - dark) * (ink - (allLight - darkLight) / (all - dark)) ** 2;
    if (contrast > best.contrast) best = { threshold: level, ink, contrast };
  }
  return best;
}

/** A screenshot in dark mode is inverted: it is dark, and what stands out from its surroundings is light. */
export async function darkOnLight(image: Grey): Promise<Grey> {
  const small = await scale(image, Math.min(1, factorForArea(image, 300_000)));
  if (brightnessAt(small, 0.75) > 100) return image;
  const ground = await toGrey(edit(small).blur(5));
  const lightness = small.pixels.reduce((sum, level, index) => sum + (level - (ground.pixels[index] ?? 0)) ** 3, 0);
  return lightness > 200 * small.pixels.length ? retone(image, (level) => 255 - level) : image;
}
