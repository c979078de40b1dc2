import { cropAround, edit, evenLight, factorForArea, type Grey, scale, toGrey } from './grey.ts';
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

/** `letters` are marks of a copy of the picture that is `factor` times its size. */
async function surveyOf(image: Grey, factor: number, letters: Mark[], sideways: boolean): Promise<Survey> {
  if (letters.length < 12) return { print: image, letterPixels: 16 / factor, sideways, skewDegrees: 0 };

  const height = quantile(letters, 0.6, (mark) => mark.height);
  const sized = letters.filter((mark) => mark.height > 0.6 * height);
  const skew = skewOf(sized, height);
  const corners = (sideways ? sized.map(transpose) : sized).map(({ left, top }) => ({
    x: left / factor,
    y: top / factor,
  }));
  // Faint figures at the far end of a line are easily missed here, and must not be cut off.
  const [along, across] = [(30 * height) / factor, (10 * height) / factor];
  return {
    print: await cropAround(image, corners, sideways ? { x: across, y: along } : { x: along, y: across }),
    letterPixels: height / factor,
    sideways,
    skewDegrees: sideways ? -skew : skew,
  };
}

/** The likelier lie of the print first, and then the one at right angles to it. */
export async function* surveys(image: Grey): AsyncGenerator<Survey> {
  const factor = Math.min(3, factorForArea(image, SURVEY_PIXELS));
  const softened = await toGrey(edit(await scale(image, factor)).blur(0.7));
  const marks = findMarks(await evenLight(softened, 16, 0.3));
  const [upright, turned] = [lettersAmong(marks), lettersAmong(marks.map(transpose))];
  const looksSideways = lengthOf(turned) > 1.2 * lengthOf(upright);
  for (const sideways of [looksSideways, !looksSideways])
    yield surveyOf(image, factor, sideways ? turned : upright, sideways);
}
