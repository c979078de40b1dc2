import type { FileFormat } from '../format.ts';

export default {
  recognises: ({ mediaType }) => mediaType.startsWith('image/'),
  open: async (bytes) => ({ pages: [(await import('../files/photo.ts')).photoPage(bytes)] }),
} satisfies FileFormat;
