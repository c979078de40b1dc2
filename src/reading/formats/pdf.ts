import type { FileFormat } from '../format.ts';

/** ZUGFeRD and Factur-X are PDFs with an e-invoice attached. */
const format: FileFormat = {
  modelMediaType: 'application/pdf',
  recognises: ({ mediaType }) => mediaType === 'application/pdf',
  async open(bytes, audience) {
    const { attachments, ...content } = await (await import('../files/pdf.ts')).openPdf(bytes);
    if (!attachments.length) return content;
    return { ...content, fields: (await import('../e-invoice/e-invoice.ts')).attachedFields(attachments, audience) };
  },
};

export default format;
