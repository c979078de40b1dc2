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
  /** Closes a request. After a sum it may be money instead, as "dong" is. */
  closing: 'please, pls, plz',
  thanks: 'thanks, thank you, thx, ty, cheers',
  afterThanks: 'a lot, so much, very much',
  approval: 'ok, okay, great, perfect, nice, cool, got it, 👍, 🙏',
  no: 'no, nope',
  neverMind: '/?cancel, no,? thanks, never ?mind, forget it, skip',
  goAhead: 'y, yes, yep, yeah, sure, ok, okay, confirm, do it, go ahead, please',
  /** The label of the button that drops a question. */
  cancel: 'cancel',
  help: `/?help(?: me)?, how (?:do|can) i (?!find|see|get|know).*,
    i (?:want|need|would like) to (?:add|file|log|upload|record) an? \\w+, /login, who am i, /start, menu, commands,
    \\?, what can (?:you|i) do, how does this work, who are you`,
  /** A model's prose may not say these: only a card says that something was done. */
  claimsDone: `filed, saved, recorded, logged, stored, added, updated, changed, corrected, voided, deleted, removed,
    restored, undone, imported, linked, approved, done, noted, all set, got it down`,
};
