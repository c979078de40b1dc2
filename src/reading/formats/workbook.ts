import type { FileFormat } from '../format.ts';

/** Excel, in which many small firms write their invoices. */
export default {
  mayBeSheet: true,
  drawsText: true,
  recognises: ({ mediaType, entries }) =>
    mediaType === 'application/x-ole-storage' || entries.includes('xl/workbook.xml'),
  open: async (bytes) => (await import('../files/workbook.ts')).readWorkbook(bytes),
} satisfies FileFormat;
