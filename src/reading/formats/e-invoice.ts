import { syntaxOf } from '../e-invoice/syntax.ts';
import type { FileFormat } from '../format.ts';

/** UBL and CII, and so Peppol and XRechnung, which are written in them. */
const format: FileFormat = {
  drawsText: true,
  recognises: ({ start }) => syntaxOf(start) !== null,
  async open(bytes, audience) {
    const fields = (await import('../e-invoice/e-invoice.ts')).statedFields(bytes, audience);
    return { fields, text: fields.text };
  },
};

export default format;
