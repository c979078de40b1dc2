import { decodeMarkup, isHtml } from '../../lib/encoding.ts';
import { XML_LIMITS } from '../../lib/xml.ts';
import { tooLargeFile } from '../files/refusals.ts';
import type { FileFormat } from '../format.ts';

const format: FileFormat = {
  mayBeSheet: true,
  drawsText: true,
  recognises: ({ start }) => isHtml(start),
  async open(bytes) {
    if (bytes.length > XML_LIMITS.bytes) throw tooLargeFile(XML_LIMITS.bytes);
    return (await import('../files/html.ts')).readHtml(decodeMarkup(bytes));
  },
};

export default format;
