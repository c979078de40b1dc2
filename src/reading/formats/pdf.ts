import type { FileFormat } from '../format.ts';

export default {
  modelMediaType: 'application/pdf',
  recognises: ({ mediaType }) => mediaType === 'application/pdf',
  open: async (bytes) => (await import('../files/pdf.ts')).openPdf(bytes),
} satisfies FileFormat;
