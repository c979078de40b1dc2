export const phrases = {
  title: 'Comments',
  write: 'Your comment',
  placeholder: 'Ask or explain something. Type @ to tell someone.',
  send: 'Comment',
  here: { one: '{names} is here', other: '{names} are here' },
  typing: { one: '{names} is typing…', other: '{names} are typing…' },
  unreached: 'Not told: {mentions}. A mention reaches only people who may see this.',
} as const;
