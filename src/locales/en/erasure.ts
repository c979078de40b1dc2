export const phrases = {
  question: 'Erase {code} for good? Its files, text, fields and copies in the chat go, and this cannot be undone.',
  erase: 'Erase',
  keep: 'Keep',
  request: '{name} asks to erase a document',
  askedBy: 'Asked for by {name}',
  passedOn: 'I have asked the admins to erase {code}. You will hear when it is done.',
  done: 'Erased {code}. Earlier backups, and chat apps on phones, still hold their copies.',
  goesOn: '{code} is being erased. The rest goes on in the background.',
  sameFile: 'The same file is also in {codes}, where it stays.',
  marker: '{code} was erased.',
} as const;

export const errors = {
  'document.erased': '{code} was erased for good, and only its call code is left. File it anew if you need it.',
  'erasure.not_yours': 'Only its owner can ask to erase a document, and only an admin can do it. Ask one of them.',
} as const;
