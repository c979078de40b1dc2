/** What people say around a request, and what they say when there is none. */
export default {
  greeting: 'hi, hello, hey, hiya, good (?:morning|afternoon|evening)',
  /** A greeting only when it is all that is said. */
  bareGreeting: '',
  addressee: 'there, arsip',
  /** Opens a message and means nothing. */
  interjection: 'ok, okay, so',
  please: 'please, pls, plz, kindly',
  /** Makes a question of a request. */
  canYou: '(?:can|could|would|will) (?:you|u)',
  /** Makes a request of a task, if a definite object follows: "can I delete receipts?" only asks what is possible. */
  wish: "i(?: would|'d) like (?:you )?to, i (?:want|need) (?:you )?to, (?:can|could|may) i, (?:do you )?mind",
  tasks: {
    undo: 'undo, undoing',
    void: 'void, voiding',
    delete: 'delete, deleting',
    remove: 'remove, removing',
    restore: 'restore, restoring',
    change: 'change, changing',
    show: 'showing',
  },
  definite: '{it}, the, my last, \\S*\\d{4}',
  /** Closes a request. After a sum it may be money instead, as "dong" is. */
  closing: 'please, pls, plz',
  thanks: 'thanks, thank you, thx, ty, cheers',
  afterThanks: 'a lot, so much, very much',
  approval: 'ok, okay, great, perfect, nice, cool, got it, 👍, 🙏',
  no: 'no, nope',
  neverMind: '/?cancel, no,? thanks, never ?mind, forget it, skip',
  /** What answers a question that has buttons. */
  answers: {
    yes: `y, yes, yep, yeah, yup, sure, ok, okay, confirm, correct, right, do it, go ahead, please, (?:file|save|log) it,
      that's right, 👍`,
    no: "n, no, nope, nah, don't, do not",
    same: "(?:(?:it'?s|it is|that'?s|that is) )?(?:the |a )?(?:same|duplicate)(?: one| thing)?",
    new: `(?:(?:it'?s|it is|that'?s|that is|file(?: it)? as) )?(?:an? )?(?:new|another|different|separate|second|not the same)(?: one| purchase)?`,
  },
  help: `/?help(?: me)?, how (?:do|can) i (?!find|see|get|know).*,
    i (?:want|need|would like) to (?:add|file|log|upload|record) an? \\w+, /login, who am i, /start, menu, commands,
    \\?, what can (?:you|i) do, how does this work, who are you`,
  /** A model's prose may not say these: only a card says that something was done. */
  claimsDone: `filed, saved, recorded, logged, stored, added, updated, changed, corrected, voided, deleted, removed,
    restored, undone, imported, linked, approved, done, noted, all set, got it down`,
};
