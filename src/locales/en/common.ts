export const phrases = {
  and: ' and ',
  or: ' or ',
  yes: 'Yes',
  cancel: 'Cancel',
  undo: 'Undo',
  open: 'Open',
  languageInEnglish: 'English',
  more: 'More',
} as const;
