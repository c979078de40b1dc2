/** Requests to show, undo, void and restore documents. */
export default {
  /** A document named by what it was: "the Shell one". */
  description:
    "(?:the|my|that) (?<name>(?:(?!(?:the|my|of|on|for)\\b)[\\p{L}\\p{N}&'-]+ ){1,3})(?:one|receipt|expense|invoice|entry|document)(?! number)",
  latest: 'last, latest, previous, most recent',
  /** All that may stand beside the call code of a document to show. */
  show: `/?show, open, view, get, find, display, send, download, give, look up, what is, what's, me, the, it, that,
    of, for, and, document, receipt, invoice, details, history, versions, file, original, photo`,
  /** Stands before the number of a document's version. */
  version: 'revision, version, rev',
  versionOf: 'of',
  showIt: '(?:show|open|send) .*\\b(?:it|that|the original|the file)',
  original: 'send, download, file, original, photo',
  recent: `(?:{listVerb} )?(?:me )?(?:my |the )?{newest}(?: (?<count>\\d{1,3}))?(?: (?:documents?|receipts?|expenses?|ones))?,
    list`,
  listVerb: 'show, list',
  newest: '/?recent, /list, latest, last(?= \\d| doc| rec| exp)',
  lastOne: 'show (?:me )?(?:the|my) last (?:one|expense|receipt|document), what did i (?:just file|file last)',
  regret: "oops, no, sorry, actually, (?:that|it)(?:'s| is| was) (?:wrong|a mistake|a duplicate)",
  beforeUndo: 'oops, no',
  undo: '/?undo, revert, scratch that, take (?:it|that) back',
  /** Undoes when it stands alone, and voids a document that is named. */
  undoOrVoid: '',
  undoObject: 'it, that, this, the, my, last, one, change, edit, correction, expense, entry, too, also, as well, again',
  undoImport: '(?:/?undo|revert|roll back|take back)\\b.{0,20}\\bimport?',
  void: 'void, delete, remove, discard, cancel',
  /** Alone, it more likely drops a question or undoes. */
  weakVoid: 'cancel',
  erase: 'erase, purge, wipe, shred',
  /** Makes an erasure of a request to void. */
  forGood: 'permanently, for good, forever, for ever, completely',
  eraseObject: 'photo, picture, file',
  because: 'because, since',
  restore: 'restore, unvoid, undelete, reinstate, bring back',
  voidObject: `the, my, documents?, receipts?, expenses?, invoices?, last, one, it, that, this, them, these, those,
    both, all, everything, of, and`,
  all: 'all(?! (?:of )?th[eo]se)',
  kinds: 'receipts, expenses, invoices, documents',
  everything: 'everything, all(?= (?!of th|th))',
};
