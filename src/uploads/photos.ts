import type { FileRef } from '../platform/files/files.ts';

export const isPhoto = ({ mediaType }: Pick<FileRef, 'mediaType'>): boolean => mediaType.startsWith('image/');

/** The photo itself, or those that were joined into this file. None for any other file. */
export function photosOf(file: FileRef | null): FileRef[] {
  if (file && isPhoto(file)) return [file];
  const sources = file?.sources ?? [];
  return sources.length > 1 && sources.every(isPhoto) ? sources : [];
}
