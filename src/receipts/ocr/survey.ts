import { edit, evenLight, factorForArea, type Grey, scale, toGrey } from './grey.ts';
import { findMarks, lettersAmong, type Mark, transpose } from './marks.ts';

const SURVEY_PIXELS = 1_000_000;
const MAX_SKEW_DEGREES = 20;

/** Where and how the print lies in a picture, found without reading it. */
export interface Survey {
  /** The part of the picture that holds the print. */
  print: Grey;
  letterPixels: number;
  sideways: boolean;
  /** The clockwise turn that levels the lines. */
  skewDegrees: number;
}

/** The value below which this share of the letters' length lies. */
function quantile(letters: Mark[], share: number, measure: (mark: Mark) => number): number {
  const sorted = letters.toSorted((a, b) => measure(a) - measure(b));
  let rest = share * lengthOf(letters);
  const found = sorted.find(({ width }) => {
    rest -= width;
    return rest <= 0;
  });
  return found ? measure(found) : 0;
}

const lengthOf = (letters: Mark[]): number => letters.reduce((sum, { width }) => sum + width, 0);

/** The angle at which the letters pile up into the fewest lines. */
function skewOf(letters: Mark[], letterHeight: number): number {
  let best = { degrees: 0, sharpness: 0 };
  for (let degrees = -MAX_SKEW_DEGREES; degrees <= MAX_SKEW_DEGREES; degrees += 0.25) {
    const [sin, cos] = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)];
    const lines = new Map<number, number>();
    for (const { left, top, width, height } of letters) {
      const line = Math.round((((top + height / 2) * cos + (left + width / 2) * sin) * 4) / letterHeight);
      for (const bin of [line, line + 1]) lines.set(bin, (lines.get(bin) ?? 0) + width);
    }
    const sharpness = [...lines.values()].reduce((sum, length) => sum + length ** 2, 0);
    if (sharpness > best.sharpness) best = { degrees, sharpness };
  }
  return best.degrees;
}

function cropTo(image: Grey, letters: Mark[], factor: number, margin: number): Promise<Grey> {
  const span = (starts: number[], ends: number[], limit: number): [number, number] => {
    const start = Math.max(0, Math.floor((Math.min(...starts) - margin) / factor));
    return [start, Math.min(limit, Math.ceil((Math.max(...ends) + margin) / factor)) - start];
  };
  const [left, width] = span(
    letters.map((mark) => mark.left),
    letters.map((mark) => mark.left + mark.width),
    image.width,
  );
  const [top, height] = span(
    letters.map((mark) => mark.top),
    letters.map((mark) => mark.top + mark.height),
    image.height,
  );
  return toGrey(edit(image).extract({ left, top, width, height }));
}

export async function survey(image: Grey): Promise<Survey> {
  const factor = Math.min(3, factorForArea(image, SURVEY_PIXELS));
  const marks = findMarks(await evenLight(await scale(image, factor), 16, 0.45));
  const [across, down] = [lettersAmong(marks), lettersAmong(marks.map(transpose))];
  const sideways = lengthOf(down) > 1.2 * lengthOf(across);
  const letters = sideways ? down : across;
  if (letters.length < 12) return { print: image, letterPixels: 16 / factor, sideways: false, skewDegrees: 0 };

  const height = quantile(letters, 0.6, (mark) => mark.height);
  const sized = letters.filter((mark) => mark.height > 0.6 * height);
  const skew = skewOf(sized, height);
  return {
    print: await cropTo(image, sideways ? sized.map(transpose) : sized, factor, 4 * height),
    letterPixels: height / factor,
    sideways,
    skewDegrees: sideways ? -skew : skew,
  };
}
