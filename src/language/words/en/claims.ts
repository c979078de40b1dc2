/** Getting paid back. A request must match whole. {what} says which claim or expenses, and {why} is a reason. */
export default {
  claim: '(?:expense |reimbursement )?claims?, reimbursements?(?: requests?)?',
  wish: "i (?:want|need|would like) to, i'd like to, (?:how )?(?:can|do) i",
  /** May come before handing in or approving. */
  pleased: '(?:looks? (?:good|fine|right)|all good|fine)[,.!]?',
  requests: {
    make: `(?:{wish} )?/?claim(?! status)(?: back)?(?: {what})?,
      (?:{wish} )?(?:make|create|start|open|file|prepare|request|new) (?:an? |my )?(?:new )?{claim}(?: (?:for|of|from|with) {what})?,
      (?:{wish} )?(?:submit|send|send in|hand in|file) {what} for (?:reimbursement|repayment),
      (?:{wish} )?(?:submit|hand in) (?:all )?my expenses, (?:reimburse me|pay me back)(?: for {what})?,
      (?:{wish} )?(?:get|be) (?:reimbursed|paid back)(?: for {what})?`,
    submit: '(?:{wish} |{pleased} )?(?:submit|hand in)(?: {what})?, send {what} (?:in|for approval)',
    resubmit: 're-?submit(?: {what})?, (?:submit|send)(?: {what})? again',
    approve: '(?:{pleased} )?(?:i )?approve(?: {what})?, (?:{pleased} )?approved',
    reject: '(?:i )?(?:reject|decline|send back)(?: {what})?',
    pay: `mark {what} (?:as )?(?:paid(?: back)?|reimbursed), (?:i |we )?(?:have )?paid {what} back,
      (?:i |we )?(?:have )?(?:paid|reimbursed)(?: back| out)? {what},
      {what} (?:is|was|has been) (?:paid(?: back| out)?|reimbursed), mark (?:as )?paid`,
    withdraw: '(?:withdraw|retract|recall|unsubmit|take back|reopen) {what}',
    discard: '(?:discard|delete|cancel|void|throw away) {what}',
    add: '(?:add|put) {lines} (?:to|in|into) {what}',
    remove: '(?:remove|drop|take|leave)(?: out)? {lines} (?:from|out of|off) {what}',
    print: `(?:print|download|export) {what}, (?:send|give|get|make)(?: me)? {what} (?:as|in) (?:an? )?pdf,
      (?:(?:send|give|get|make)(?: me)? )?(?:an? |the )?pdf (?:of|for) {what}, {what} (?:as (?:an? )?)?pdf`,
    show: '(?:(?:show|list|open|see|view)(?: me)? |/)?{what}',
    status: `(?:what(?:'s| is| are)|where(?:'s| is| are)|how(?:'s| is))(?: the status of)? {what}, status of {what},
      (?:is|was|has|are) {what} (?:been )?(?:approved|paid|rejected|submitted)(?: yet)?,
      why (?:is|was) {what} (?:rejected|declined|sent back|not (?:approved|paid)(?: yet)?), when will {what} be (?:approved|paid),
      (?:who (?:approves|will approve|approved|rejected)|(?:has|did) \\S+ (?:approved?|seen?)) {what}(?: yet)?,
      what(?:'s| is) missing (?:from|in) {what}`,
  },
  /** Between what is rejected and why. */
  because: 'because(?: of)?, since, reason:?',
  /** Words of {what} that pick nothing. */
  filler: `{claim}, {it}, {them}, {the}, {our}, {and}, {from}, {for}, {article}, of, by, in, to, on, all, everything, expenses?,
    receipts?, costs?, spending, trip, project, business, rest, remaining, lines?, rejected, open, pending, unclaimed, last, latest,
    status, one, again, now, money, back, me, his, her, their`,
  mine: 'my, mine',
  /** The repayment is named, so it cannot be that of an invoice. */
  repaid: '{claim}, reimbursed, paid back, paid \\p{L}+ back',
  /** With a colleague's name, these too make a payment a repayment. */
  repaying: 'repaid, repayment, reimburse, paid \\p{L}+ \\S+ back, for (?:his|her|their) expenses',
  owedToMe: `(?:how much|what)(?: money)? am i (?:still )?(?:owed|due|getting back), am i (?:still )?owed (?:anything|any money),
    (?:how much|what)(?: money)? (?:does|do) (?:the (?:office|company)|you|they|work) (?:still )?owe me,
    (?:how much|what) is (?:still )?(?:owed|owing|due) to me, (?:how much|what) (?:will|do) i get (?:back|reimbursed|paid back),
    when (?:will|do) i (?:get|be) (?:reimbursed|paid back), what (?:haven't i|have i not) claimed(?: yet)?,
    what (?:can i|is there to|do i have to) claim, (?:my )?unclaimed expenses, /owed`,
  /** About people alone. */
  owedToStaff: `(?:who|whom) do we (?:still )?(?:need|have) to (?:reimburse|pay back), who (?:is|are) (?:still )?owed(?: money)?,
    who (?:needs|has|is waiting) to be (?:reimbursed|paid back), (?:outstanding|open|unpaid) reimbursements,
    (?:how much|what) do we (?:still )?owe (?:to )?(?:our |the )?(?:employees|staff|people|team|colleagues)`,
  /** About suppliers too. {what} may be a person's name. */
  owedByUs: `(?:to )?(?:who|whom) (?:do we|does the (?:office|company)) (?:still )?owe(?: money)?(?: to)?,
    (?:how much|what) (?:do we|does the (?:office|company)) (?:still )?owe(?: (?:to )?{what})?, how much is {what} (?:still )?owed`,

  units: { mi: 'miles?, mi', km: 'km, kms, kilomet(?:er|re)s?', day: 'days?, nights?' },
  drove: 'drove, driven, mileage, milage, (?:in|with) my (?:own )?car, (?:log|record|add|claim)(?= \\d)',
  perDiem: 'per[ -]?diems?, daily allowance, subsistence allowance',
  /** "3 days ago" is no measure. */
  notAfterMeasure: 'ago',
  /** The distance is driven twice. */
  eachWay: 'each way, (?<!(?:there|total) )and back',
  /** It may be the office's, so the person is asked. */
  officeCar: '(?:company|office|work|pool) (?:car|van|truck|vehicle)',
  /** With these it is no report of a journey. */
  noJourney:
    'rate, limit, odometer, per (?:hour|gallon|litre|liter), an hour, how (?:far|long), flew, flight, walked, ran, uber, taxi, rental, will, tomorrow',
};
