import { decodeText } from '../files/text.ts';
import type { FileFormat } from '../format.ts';

/** Whatever has no signature. Decoding it decides whether it is text. */
export default {
  isFallback: true,
  recognises: ({ mediaType }) => mediaType === 'text/plain' || mediaType === 'application/octet-stream',
  open: async (bytes) => ({ text: decodeText(bytes) }),
} satisfies FileFormat;
