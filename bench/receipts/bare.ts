/** The baselines: one pass of each library over a photo, with nothing before or after it. */
import ort from 'onnxruntime-node';
import { type OrtModule, PaddleOcrService } from 'paddleocr';
import sharp from 'sharp';
import { ONE_THREAD } from '../../src/reading/ocr/paddle.ts';
import { openBareTesseract } from '../../src/reading/ocr/tesseract-lines.ts';
import { readAlphabet, readModel, type Weights } from '../../src/reading/ocr/weights.ts';

export interface BareEngine {
  read(photo: Buffer): Promise<unknown>;
  close(): Promise<unknown>;
}

export async function bareTesseract(): Promise<BareEngine> {
  const worker = await openBareTesseract();
  return { read: (photo) => worker.recognize(photo), close: () => worker.terminate() };
}

export async function barePaddle(weights: Weights): Promise<BareEngine> {
  const load = async (path: string): Promise<ArrayBuffer> => new Uint8Array(await readModel(path)).buffer;
  const create = (model: ArrayBuffer): Promise<ort.InferenceSession> => ort.InferenceSession.create(model, ONE_THREAD);
  const service = await PaddleOcrService.createInstance({
    ort: { Tensor: ort.Tensor, InferenceSession: { create } } as OrtModule,
    detection: {
      modelBuffer: await load(weights.detection),
      channelOrder: 'bgr',
      maxSideLength: 1280,
      boxScoreThreshold: 0.5,
      unclipRatio: 1.6,
    },
    recognition: {
      modelBuffer: await load(weights.recognition),
      charactersDictionary: [...readAlphabet(weights), ' '],
    },
  });
  return {
    async read(photo) {
      const fitted = sharp(photo).resize(2400, 2400, { fit: 'inside', withoutEnlargement: true });
      const { data, info } = await fitted.removeAlpha().raw().toBuffer({ resolveWithObject: true });
      return service.recognize({ width: info.width, height: info.height, data });
    },
    close: () => service.destroy(),
  };
}
