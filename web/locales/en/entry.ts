export const phrases = {
  email: 'Email',
  handle: 'Handle',

  'setup.defaultDepartment': 'Finance',
  'setup.title': 'Set up Arsip',
  'setup.intro': 'You will be the admin, and can invite others later.',
  'setup.sampleCode': 'Your documents get codes like',
  'setup.downloadOcr': 'Download PaddleOCR, which reads photos much better (16 MB, from Hugging Face)',
  'setup.start': 'Start',

  'signIn.title': 'Welcome to Arsip',
  'signIn.intro': 'This link works once. It signs you in on this browser.',
  'signIn.skip': 'Go on without this link',
  'signIn.submit': 'Sign in',
} as const;
