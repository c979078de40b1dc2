/** Pickers, dialogs and other controls in `components` that only some pages draw. */
export const phrases = {
  copied: 'Copied',
  copy: 'Copy',
  nothingFound: 'Nothing found',
  itemsIn: 'Items in {name}',
  done: 'Done',
  choose: 'Choose…',
  clearChoice: 'Clear {title}',
  qrCode: 'QR code for {channel}',
  locale: 'Language and region',
  timeZone: 'Time zone',
} as const;
