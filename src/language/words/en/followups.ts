/** A question that changes a part of the one before. */
export default {
  aside: 'thanks, hmm',
  continues: 'and, but, what about, how about, now, only, just, same, also, without, except, excluding',
  /** Of those, the ones that may also open a whole new question. */
  mayStartAfresh: 'now, also, just',
  /** An opening that says nothing of its own. */
  sameBut: '(?:and )?(?:the )?same(?: thing| question)?(?: but)?(?= for| in| at| with), but',
  pointsBack: 'them, those, these, that(?= *[?.]?$| (?:by|down|per|in|for|was)), ones?, instead, it down',
  /** The same, in a question that names documents. */
  thoseDocuments: 'of (?:them|those|these), (?:was|is) that, th[eo]se',
  narrows: 'only, just, of (?:them|those|these)',
  unit: 'day, week, month, quarter, year',
  unitBefore: '(?:the )?(?<unit>{unit}) before(?: that)?(?= *[?.]?$), (?:the )?previous (?<unit>{unit})',
  unitAfter: '(?:the )?(?<unit>{unit}) after(?: that)?(?= *[?.]?$), (?:the )?(?:following|next) (?<unit>{unit})',
  sameUnit: 'same (?:month|quarter)',
  list: 'list, show, see, which, what (?:are|were) they',
  sum: 'much, total\\w*, spen\\w+',
  everyone: 'everyone, everybody, all of us',
  allTime: 'all[ -]time, overall, ever',
};
