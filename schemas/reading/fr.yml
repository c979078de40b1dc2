currency: EUR
due: à payer, net à payer, total ttc, montant ttc, montant dû, total dû, total à régler
total: montant total, ttc, somme
amount: montant, prix
subtotal: sous-total, total ht, montant ht, ht, hors taxe
including: dont, incluse, compris
excluding: hors
tax: tva, taxe, tps, tvq
charge: livraison, frais de port
tip: pourboire
discount: remise, réduction, économie
rounding: arrondi
cash: espèces, reçu, comptant, règlement, payé, acompte, vir, virement
card: carte, carte bancaire, cb, chèque
change: rendu, monnaie, à rendre
aside: articles, nombre, couverts, par personne
refund: remboursement, facture d'avoir
months: janvier, février, mars, avril, mai, juin, juillet, août, septembre, octobre, novembre, décembre
weekdays: dimanche, lundi, mardi, mercredi, jeudi, vendredi, samedi
otherDate: échéance, valable, jusqu'au, livraison, période, prélèvement
document: facture, commande, note
number: numéro
seller: fournisseur, vendu par, émetteur, vendeur
buyer: facturé à, destinataire, adressé à, adresse de facturation, adresse de livraison, acheteur, facturer à, facturation, livré à
company: sarl, sas, eurl, s.a.
trade: brasserie, boulangerie, pharmacie, auberge
greeting: bienvenue chez, bienvenue au, vendu par
filler: merci, bienvenue, bonjour, facture, ticket, caisse, siret, duplicata, sur place, à emporter
column: désignation, libellé, qté, quantité
street: rue, quai, chemin, bd, av, cedex
dueDate: échéance, date d'échéance, date limite, à régler avant, à payer avant, payable avant, payable le
terms: paiement, règlement, payable
days: jours
atOnce: à réception, paiement immédiat
monthEnd: fin de mois
paid: payé, payée, acquittée, réglée, déjà réglé
unpaid: non, pas, impayée, être, si
balance: solde, solde à payer, solde dû, reste à payer, reste dû, net à payer
carried: solde précédent, solde antérieur
subject: objet
name: nom, raison sociale
taxId: siret, siren, n° tva, tva intracommunautaire
issueDate: date de facture, date de facturation, date d'émission
salutation: monsieur, madame, mme
contact: tél, rcs, capital
quantity: qté, quantité
