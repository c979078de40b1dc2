# Finnish, with the Estonian forms.
currency: EUR
due: maksettava, tasuda, maksta
total: yhteensä, kokku, summa
subtotal: välisumma, veroton, vahesumma
excluding: ilma
tax: alv, käibemaks, km
discount: alennus, allahindlus
cash: käteinen, sularaha
card: kortti, pankkikortti, kaart, kaardimakse
change: takaisin, tagasi
date: päivämäärä, kuupäev, päiväys, pvm
document: kuitti, lasku, arve, kviitung
company: oy, oyj, oü
filler: kiitos, kuitti, aitäh, kmkr, arve
dueDate: eräpäivä, maksetähtaeg
terms: maksuehto, netto
days: pv, päivää, päeva
paid: maksettu, tasutud
taxId: y-tunnus, kmkr
issueDate: laskun päivä, laskun päiväys, arve kuupäev
number: numero, nro
seller: myyjä, müüja
buyer: ostaja, asiakas, ostja, maksja
quantity: määrä, kogus
