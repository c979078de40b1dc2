/** The files of a file input's `change`. It empties the input, so that the same file can be chosen again. */
export function takeFiles({ target }: Event): File[] {
  if (!(target instanceof HTMLInputElement)) return [];
  const files = [...(target.files ?? [])];
  target.value = '';
  return files;
}
