const MAX_HANDLE_LENGTH = 24;

/** A text as it stands in a call code. */
export const codePart = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[^a-z0-9]/gi, '')
    .toUpperCase();

/** The handle to suggest to a person of this name. */
export const handleFrom = (name: string): string =>
  codePart(name.trim().split(' ')[0] ?? '').slice(0, MAX_HANDLE_LENGTH);
