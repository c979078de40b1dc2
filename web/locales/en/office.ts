export const phrases = {
  title: 'Office',
  hint: 'Arsip uses this to tell your own invoices, which are income, from those of your suppliers.',
  name: 'Company or office',
  taxId: 'Tax ID',
  aliases: 'Also known as',
  aliasesHint: 'One on each line, such as a brand or a former name.',
  setupHint: 'Optional. As on your invoices, so that they are not taken for spending.',

  'recheck.title': 'Earlier documents',
  'recheck.hint':
    'Those that Arsip would now judge otherwise. Nothing changes until you accept it, and each can be undone.',
  'recheck.start': 'Check again',
  'recheck.running': 'Checking: {count} so far.',
  'recheck.done': { one: '{count} document was checked.', other: '{count} documents were checked.' },
  'recheck.nothing': 'Nothing is left to decide.',
  'recheck.accept': 'Accept',
  'recheck.acceptAll': { one: 'Accept this one', other: 'Accept these {count}' },
  'recheck.keep': 'Keep as it is',
  'recheck.wouldCount': '{from} → {to}. It would count as spending.',
  'recheck.wouldNotCount': '{from} → {to}. It would no longer count as spending.',
  'recheck.credit': 'A credit note. Its total would be {total}.',
} as const;
