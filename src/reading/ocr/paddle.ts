import ort from 'onnxruntime-node';
import { DetectionService, Image, type OrtModule } from 'paddleocr';
import { median, type PageRow, rowsOf, type TextBox } from '../page.ts';
import type { Engine } from './engine.ts';
import { cropAround, edit, evenLight, factorForArea, filtered, type Grey, scale, turn } from './grey.ts';
import { createLineReader, type ReadLine } from './paddle-lines.ts';
import { areaOf, heightOf, lengthOf, place, type Quad, typicalLines } from './quad.ts';
import { readAlphabet, readModel, type Weights } from './weights.ts';

const FIRST_PIXELS = 700_000;
const SECOND_PIXELS = 1_300_000;
const MAX_SIDE = 4000;

/** The pool decides how many cores reading may take. */
export const ONE_THREAD = { intraOpNumThreads: 1, interOpNumThreads: 1, logSeverityLevel: 3 } as const;

const openSession = async (path: string): Promise<ort.InferenceSession> =>
  // No two pictures have one size, so a plan of memory for each size would only pile up.
  ort.InferenceSession.create(await readModel(path), { ...ONE_THREAD, enableMemPattern: false });

const upsideDown = ([a, b, c, d]: Quad): Quad => [c, d, a, b];

function isSideways(quads: Quad[]): boolean {
  return quads.reduce((sum, quad) => sum + heightOf(quad) - lengthOf(quad), 0) > 0;
}

export async function openPaddle(weights: Weights): Promise<Engine> {
  const readLine = createLineReader(await openSession(weights.recognition), readAlphabet(weights));
  const detector = new DetectionService(ort as OrtModule, await openSession(weights.detection), {
    maxSideLength: MAX_SIDE,
    boxScoreThreshold: 0.5,
    unclipRatio: 1.6,
  });

  async function findLines(image: Grey, pixels: number): Promise<Quad[]> {
    // A till roll several times as long as wide needs more pixels for letters of the same size.
    const length = Math.max(image.width / image.height, image.height / image.width);
    const factor = Math.min(4, factorForArea(image, pixels * Math.max(1, Math.min(length, 12) / 3)));
    const small = await scale(image, factor);
    if (Math.min(small.width, small.height) < 16) return [];
    const colours = await edit(small).toColourspace('srgb').raw().toBuffer();
    const boxes = await detector.run(new Image(small.width, small.height, 3, colours));
    return boxes.flatMap(({ points }) =>
      points ? [points.map(({ x, y }) => ({ x: x / factor, y: y / factor })) as Quad] : [],
    );
  }

  /** What finding the way up has read already. A quad belongs to one picture, which is read at one stretch. */
  const tried = new WeakMap<Quad, Awaited<ReturnType<ReadLine>>>();

  async function readLines(image: Grey, quads: Quad[], stretch: number): Promise<PageRow[]> {
    const boxes: TextBox[] = [];
    for (const quad of quads.filter((line) => heightOf(line) > 2 && heightOf(line) < 2.5 * lengthOf(line))) {
      const line = tried.get(quad) ?? (await readLine(image, quad, stretch));
      if (line.text && line.confidence > 0.3) boxes.push({ ...place(quad), ...line, area: areaOf(image, quad) });
    }
    return rowsOf(boxes);
  }

  /** Reads a few lines both ways up, until one way is clearly the better. */
  async function isUpsideDown(image: Grey, quads: Quad[]): Promise<boolean> {
    let lead = 0;
    for (const quad of typicalLines(quads, 8)) {
      const upright = await readLine(image, quad, 1);
      tried.set(quad, upright);
      lead += (await readLine(image, upsideDown(quad), 1)).confidence - upright.confidence;
      if (Math.abs(lead) > 0.7) break;
    }
    return lead > 0.15;
  }

  async function standUp(picture: Grey): Promise<{ image: Grey; quads: Quad[] }> {
    let image = picture;
    let quads = await findLines(image, FIRST_PIXELS);
    if (isSideways(quads)) {
      image = await turn(image, 90);
      quads = await findLines(image, FIRST_PIXELS);
    }
    if (!(await isUpsideDown(image, quads))) return { image, quads };
    image = await turn(image, 180);
    return { image, quads: await findLines(image, FIRST_PIXELS) };
  }

  return {
    async *looks(picture) {
      const { image, quads } = await standUp(picture);
      yield await readLines(image, quads, 1);
      if (!quads.length) return;
      const closer = await closeUp(image, quads);
      yield await readLines(closer, await findLines(closer, SECOND_PIXELS), 1.3);
    },
  };
}

/** The print alone: cropped, evenly lit, at full contrast and level. */
async function closeUp(image: Grey, quads: Quad[]): Promise<Grey> {
  const long = quads.toSorted((a, b) => lengthOf(b) - lengthOf(a)).slice(0, 9);
  const lineHeight = median(quads.map(heightOf));
  const cropped = await cropAround(image, quads.flat(), { x: 4 * lineHeight, y: 4 * lineHeight });
  const factor = Math.min(36 / lineHeight, factorForArea(cropped, 8_000_000));
  const even = await evenLight(await scale(cropped, factor), 24);
  const degrees = (-Math.atan(median(long.map((quad) => place(quad).slope))) * 180) / Math.PI;
  return turn(
    await filtered(even, (print) => print.normalise({ lower: 1, upper: 99 })),
    Math.abs(degrees) < 1 ? 0 : degrees,
  );
}
