import { decodeText } from '../files/text.ts';
import type { FileFormat } from '../format.ts';

/** Read as plain text, the markup of XML, SVG or RTF would give amounts that nobody printed. */
const MARKUP = /^(<\?xml|<svg\b|<[\w:]+\s+xmlns|\{\\rtf)/;

/** Whatever has no signature. Decoding it decides whether it is text. */
const format: FileFormat = {
  isFallback: true,
  recognises: ({ mediaType, start }) =>
    (mediaType === 'text/plain' || mediaType === 'application/octet-stream') && !MARKUP.test(start),
  open: async (bytes) => ({ text: decodeText(bytes) }),
};

export default format;
