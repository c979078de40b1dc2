import type { FileFormat } from '../format.ts';

/** Slides, books and programs are packed as ZIPs too, but their parts are no documents. */
const MARKS_A_PACKAGE = /^(\[Content_Types\]\.xml|mimetype|META-INF\/manifest\.(mf|xml)|Index\/Document\.iwa)$/i;
const LEFT_BY_A_DESKTOP = /(^|\/)(__MACOSX\/|\._|\.DS_Store$|Thumbs\.db$|desktop\.ini$)/i;

const format: FileFormat = {
  isFallback: true,
  recognises: ({ mediaType, entries }) =>
    mediaType === 'application/zip' && !entries.some((name) => MARKS_A_PACKAGE.test(name)),
  async open(bytes) {
    const entries = await (await import('../files/archive.ts')).openArchive(bytes);
    return { files: entries.filter(({ name }) => !LEFT_BY_A_DESKTOP.test(name)) };
  },
};

export default format;
