/** Talk of money that is no spending, and that Arsip can name. In a phrase, ¦ stands for an amount. */
export default {
  kinds: {
    order: `^(?:go ahead and |i (?:want|need|would like) (?:you )?to |i'd like to )?(?:pay|send|wire(?! {wireGoods})|transfer(?! (?:to|from) (?:the |my |our )?{terminus}\\b)(?=.* (?:to|from|into) )|move|venmo|refund me|reimburse (?!me)\\p{L}+|make an? (?:payment|transfer))(?! (?:fee|charge|stub|slip|phone)),
      ^take ¦+ .*(?:transfer|move|put|send)`,
    transfer: `(?:to|into) (?:my |our |the )?(?:savings|checking|(?:bank|savings|current|other) account|wallet),
      between (?:my |our )?accounts, from (?:\\S+ ){0,2}account\\b.* to, withdrew, withdrawn, withdrawal(?! (?:fee|charge)), deposited, ^atm(?! (?:fee|charge)),
      ^invested, ^saved ¦+, ^savings? ¦+, emergency fund, ^deposit ¦+ (?:to|into|in) (?:the |my )?bank`,
    income: `^\\+ ?¦+, salary, paycheck, wages?, income(?! tax), bonus, revenue, profit, earned, earnings, dividends?,
      sold, sales(?! tax), received(?! .*(?:invoice|bill)), got paid, paid (?:me|us), (?:sent|gave) (?:me|us),
      (?:got|collected) ¦+ from, ^(?:i )?(?:was|got) (?:reimbursed|paid back),
      (?:client|customer)s? (?:paid|payment), was (?:only )?given, pocket money,
      stipend, payout, payday, royalt(?:y|ies), winnings, won ¦+, lottery win,
      (?:gift|money|payment|rent) (?:of )?(?:¦+ )?from (?:my |a |the )?(?:mom|mum|dad|parents|grand[mp]a|friend|client|customer|tenant)`,
    budget:
      'budget(?! (?:hotel|car|rent|airline|flight|inn)), spending (?:limit|cap|goal), savings? goal, ^(?:limit|cap) .* (?:to|at) ¦+',
    reminder: "^remind, reminder, don't forget to, remember to (?:pay|buy)",
    loan: 'lent, loaned, borrowed, owes?, owed',
    balance: 'balance(?! (?:board|bike))(?<!new balance)',
  },
  /** Where one keeps money, for a language in which a transfer between two of them has no word of its own. */
  account: '',
  /** Such an account, when it is filled from another. */
  wallet: '',
  /** These make "wire" a thing and "transfer" a ride. */
  wireGoods:
    'cutters?, strippers?, brush, mesh, racks?, shel(?:f|ves|ving), nuts, ties, rope, spools?, baskets?, connectors?',
  terminus: 'airport, hotel, station, terminal, port, venue, resort',
  /** Says that money came back, or that it came in. */
  credited: 'credited',
  /** With no amount too, these ask for what Arsip does not do. */
  cannot:
    '^remind (?:me|us) to, ^(?:set|create|make|add)\\b.* (?:budget|reminder), ^(?:transfer|send|move) (?:some )?money',
};
