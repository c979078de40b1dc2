import type { FileFormat } from '../format.ts';

/** Excel, in which many small firms write their invoices. */
const format: FileFormat = {
  mayBeSheet: true,
  drawsText: true,
  recognises: ({ mediaType, entries }) =>
    mediaType === 'application/x-ole-storage' || entries.includes('xl/workbook.xml'),
  open: async (bytes) => (await import('../files/workbook.ts')).readWorkbook(bytes),
};

export default format;
