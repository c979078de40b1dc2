import type { FileFormat } from '../format.ts';

/** A photo or a scan. A TIFF may have many pages. */
const format: FileFormat = {
  recognises: ({ mediaType }) => mediaType.startsWith('image/'),
  async open(bytes) {
    const pages = await (await import('../files/photo.ts')).photoPages(bytes);
    return {
      pages,
      cut: async (first, last) => (await import('../files/bind.ts')).bindPages(pages.slice(first, last + 1)),
    };
  },
};

export default format;
