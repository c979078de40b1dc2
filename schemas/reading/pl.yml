currency: PLN
due: do zapłaty, suma pln
total: suma, razem, brutto, wartość brutto
subtotal: sprzedaż opodatkowana, sprzed opod, podsuma, netto, wartość netto
tax: ptu, podatek
discount: rabat, opust
cash: gotówka, wpłata
card: karta
change: reszta
months: stycznia, lutego, marca, kwietnia, maja, czerwca, lipca, sierpnia, września, października, listopada, grudnia
document: faktura, paragon
seller: sprzedawca, wystawca
buyer: nabywca, odbiorca
company: sp. z o.o.
filler: paragon fiskalny, nip, dziękujemy, kasjer
street: ul, ulica
dueDate: termin płatności, termin zapłaty
terms: termin, przelew
days: dni
paid: zapłacono
balance: pozostało do zapłaty
name: nazwa
taxId: nip
issueDate: data wystawienia
quantity: ilość
date: data
otherDate: data sprzedaży, data dostawy
number: numer
column: towar, usługa, cena, lp
