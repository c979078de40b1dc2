/** The words inside a sheet's rows, written as in `headings.ts`. `^` and `$` tie a phrase to the cell's ends. */
export const VALUES = {
  /** A whole cell that gives the direction. */
  flagOut: `^d$, ^db$, ^dr$, ^dbit$, ^s$, ^out$, ^af$, ^dare$, debit, debet, débito, soll, belastung, withdrawal, outgoing,
    outflow, expense, expenses, keluar, pengeluaran, ausgabe, dépense, gasto, cargo, despesa, saída, uscita, расход, 支出, 出金`,
  flagIn: `^c$, ^cr$, ^crdt$, ^h$, ^k$, ^kr$, ^in$, ^bij$, ^avere$, credit, kredit, crédito, haben, gutschrift, deposit,
    incoming, inflow, income, masuk, pemasukan, einnahme, revenu, ingreso, abono, receita, entrada, entrata, доход, 收入, 入金`,
  /** Of those, the ones that only banks use. */
  bankFlag: '^d$, ^db$, ^dr$, ^dbit$, ^af$, debit, debet, débito, soll',
  /** In a description, they show which sign the file gives to money out. */
  spending: `purchase, purchases, ^sale$, pos, atm, withdrawal*, fee, fees, charge, direct debit, card payment to, checks paid,
    rent, restaurant, cafe, coffee, supermarket, grocer*, pembelian, tarik*, biaya, kartenzahlung, lastschrift, betaalautomaat,
    prélèvement, achat, retrait, compra, kortköp`,
  receiving: `salary, payroll, wages, deposit, deposits, refund, thank you, payment received, autopay, ^payment$, ^return$,
    cashback, interest paid, interest earned, dividend, gaji, setoran, gehalt, lohn, gutschrift, salaris, salaire,
    remboursement, nómina, salário, estorno, pagamento recebido, stipendio, lön`,
  /** A category or a kind of row. Salary is none, since an office pays it. */
  income: '^income$, ^inflow, ^pemasukan$, ^pendapatan$, ^einnahmen$, ^revenus$, ^ingresos$, ^receitas$',
  /** Neither spent nor earned. */
  transfer: `^transfer$, ^transfers$, transfer in, transfer out, ^payment$, ^settlement$, ^pindah dana$, ^umbuchung$,
    ^initial balance, ^starting balance, ^opening balance`,
  /** In a shared tab, one member pays another back. */
  settling: 'paid, membayar',
  pending: `^pend$, pending, ^authori*, ^hold$, ^on hold, ^processing$, ^uncleared$, ^reserved, tertunda, vorgemerkt, ^offen$,
    en attente, pendiente, pendente, reservert, reserverat, prel, blokada`,
  failed: `declined, failed, reverted, cancelled, canceled, denied, rejected, void, voided, gagal, dibatalkan, abgelehnt,
    storniert, refusé, annulé, rechazado`,
  opening: `opening balance, beginning balance, starting balance, start balance, previous balance, initial balance,
    balance forward, brought forward, balance b f, saldo awal, anfangssaldo, anfangsbestand, alter kontostand, alter saldo,
    startsaldo, beginsaldo, vorig saldo, solde initial, ancien solde, solde précédent, saldo anterior, saldo inicial,
    saldo iniziale, ingående saldo, saldo początkowe, počáteční zůstatek, входящий остаток, остаток на начало,
    вхідний залишок, počiatočný zostatok, inngående saldo, primosaldo, alkusaldo, algsaldo, sākuma atlikums,
    likutis pradžiai, pradinis likutis, nyitó egyenleg, sold inițial, početno stanje, začetno stanje, devreden bakiye,
    baki awal, số dư đầu kỳ, saldovortrag, 期初余额, 前月繰越`,
  closing: `closing balance, ending balance, end balance, new balance, final balance, carried forward, balance c f,
    saldo akhir, endsaldo, schlusssaldo, endbestand, neuer kontostand, neuer saldo, eindsaldo, nieuw saldo, solde final,
    nouveau solde, saldo final, saldo finale, utgående saldo, saldo końcowe, konečný zůstatek, исходящий остаток,
    остаток на конец, вихідний залишок, konečný zostatok, ultimosaldo, loppusaldo, lõppsaldo, beigu atlikums,
    likutis pabaigai, galutinis likutis, záró egyenleg, sold final, konačno stanje, končno stanje, kapanış bakiyesi,
    baki akhir, số dư cuối kỳ, 期末余额, 次月繰越`,
  /** A row that adds up others, or gives a balance on the way. */
  sum: `^total$, ^totals$, ^grand total, ^subtotal, ^sub total, ^sum$, ^total balance, ^total amount, ^total expenses,
    ^total debit*, ^total credit*, ^total deposits, ^total withdrawals, ^total for, ^balance$, ^daily balance, ^jumlah$,
    ^jumlah total, ^total pengeluaran, ^total keseluruhan, ^mutasi debet, ^mutasi kredit, ^summe$, ^gesamt*, ^kontostand,
    ^tagessaldo, ^totaal$, ^totale$, ^totaux$, ^saldo$, ^s a l d o$, ^saldo do dia, ^solde$, ^solde au, ^razem$, ^итого, ^合計$, ^合计$,
    ^turnover$, ^apyvarta$, ^apgrozījums$, ^käive$, ^obrat$, ^obroty$, ^оборот$, ^обороты$, ^rulaj$`,
  card: 'credit card, card used, ^card$, ^merchant, card member, cardmember, card no, card number, kartu kredit, kreditkarte*, minimum payment, credit limit',
} as const;
