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
  threeDecimals: 'This has three decimals. If you mean {whole}, leave out the mark.',
  loopback:
    'This link works only on the computer that runs Arsip, because its address is {host}. For other devices, an admin must set HOST and PUBLIC_URL and restart Arsip.',
} as const;
