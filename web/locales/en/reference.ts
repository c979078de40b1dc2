export const phrases = {
  parameters: 'Parameters',
  body: 'Body',
  answer: 'Answer',
  required: 'required',
  findRoute: 'Find a route',
  title: 'API reference',
  subtitle: 'Make a token in Settings. For programs, all of this is in',
  noSuchRoute: 'No such route',
} as const;
