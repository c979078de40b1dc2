export const phrases = {} as const;

export const errors = {
  'bank.unknown_line': 'There is no such bank line.',
} as const;
