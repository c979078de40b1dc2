export const phrases = {
  signInTitle: 'File receipts from here',
  openChat: 'Open the chat',
  consent: 'The chat on the other site will act as you for an hour. That site cannot read it.',
  continueAs: 'Continue as',

  'signIn.submit': 'Sign in',
} as const;
