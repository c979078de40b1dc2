/** The states of a chat channel. */
export const phrases = {
  'state.off': 'Off',
  'state.starting': 'Starting',
  'state.pairing': 'Waiting for a phone',
  'state.connected': 'Connected',
  'state.failing': 'Needs attention',
} as const;
