export const phrases = {
  and: ' and ',
  or: ' or ',
  yes: 'Yes',
  cancel: 'Cancel',
  undo: 'Undo',
  open: 'Open',
  more: 'More',
} as const;
