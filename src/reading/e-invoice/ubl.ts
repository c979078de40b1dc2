/** OASIS UBL 2, the syntax of Peppol. */
import { allAt, elementsIn, firstAt, textAt, textsAt, type XmlElement } from '../../lib/xml.ts';
import {
  citing,
  dayFrom,
  type EInvoice,
  type EInvoiceKind,
  type InvoiceLine,
  inCurrency,
  kindOfTypeCode,
  negated,
  type TradeParty,
} from './syntax.ts';

const KINDS: [EInvoiceKind, RegExp][] = [
  ['invoice', /^((SelfBilled|Freight)?Invoice|DebitNote)$/],
  ['credit_note', /CreditNote$/],
  ['quote', /^Quotation$/],
  ['purchase_request', /^RequestForQuotation$/],
  ['sales_order', /^OrderResponse/],
  ['order', /^Order(Change|Cancellation)?$/],
  ['delivery_note', /^(DespatchAdvice|ReceiptAdvice|PackingList|Waybill|BillOfLading)$/],
  ['reminder', /^Reminder$/],
  ['statement', /Statement$/],
  ['remittance', /^RemittanceAdvice$/],
];
const SUMS = 'LegalMonetaryTotal|AnticipatedMonetaryTotal|QuotedMonetaryTotal|RequestedMonetaryTotal';
const SELLERS = [
  'AccountingSupplierParty/Party',
  'SellerSupplierParty|DespatchSupplierParty/Party',
  'SenderParty|ProviderParty',
];
const BUYERS = [
  'AccountingCustomerParty/Party',
  'BuyerCustomerParty|DeliveryCustomerParty|OriginatorCustomerParty/Party',
  'ReceiverParty',
];

function partyOf(root: XmlElement, paths: string[]): TradeParty {
  const [party] = paths.flatMap((path) => allAt(root, path));
  const address = firstAt(party, 'PostalAddress');
  return {
    name: textAt(party, 'PartyLegalEntity/RegistrationName', 'PartyName/Name', 'PartyTaxScheme/RegistrationName'),
    address: [
      textsAt(address, 'StreetName|BuildingNumber').join(' '),
      ...textsAt(address, 'AddressLine/Line'),
      ['PostalZone', 'CityName', 'Country/IdentificationCode'].flatMap((path) => textsAt(address, path)).join(' '),
    ],
    taxIds: textsAt(party, 'PartyTaxScheme/CompanyID'),
  };
}

/** Orders and quotations hold the item one level further in. */
function lineOf(element: XmlElement): InvoiceLine {
  const line = firstAt(element, 'LineItem') ?? element;
  return {
    name: textAt(line, 'Item/Name', 'Item/Description', 'Note', 'BillingReference/InvoiceDocumentReference/ID'),
    quantity: textAt(line, 'InvoicedQuantity|CreditedQuantity|DebitedQuantity|DeliveredQuantity|Quantity'),
    price: textAt(line, 'Price/PriceAmount'),
    amount: textAt(line, 'LineExtensionAmount', 'BalanceAmount', 'DebitLineAmount'),
  };
}

export function readUbl(envelope: XmlElement): EInvoice {
  // Peppol's access points deliver it behind a header of their own.
  const root = (envelope.name === 'StandardBusinessDocument' && elementsIn(envelope).at(-1)) || envelope;
  const sums = firstAt(root, SUMS);
  const [anyAmount] = [...allAt(sums, 'PayableAmount'), ...allAt(root, 'TotalBalanceAmount|TotalPaymentAmount')];
  const currency = textAt(root, 'DocumentCurrencyCode') ?? anyAmount?.attributes.currencyID ?? null;
  const lines = elementsIn(root).filter(({ name }) => name.endsWith('Line'));
  const taxTotal = allAt(root, 'TaxTotal').find((total) => inCurrency(allAt(total, 'TaxAmount'), currency));
  return {
    kind:
      kindOfTypeCode(textAt(root, 'InvoiceTypeCode')) ?? KINDS.find(([, name]) => name.test(root.name))?.[0] ?? 'other',
    number: textAt(root, 'ID'),
    date: dayFrom(textAt(root, 'IssueDate')),
    due: dayFrom(textAt(root, 'DueDate', 'PaymentMeans/PaymentDueDate', 'PaymentTerms/PaymentDueDate')),
    currency,
    seller: partyOf(root, SELLERS),
    buyer: partyOf(root, BUYERS),
    lines: lines.map(lineOf),
    charges: allAt(root, 'AllowanceCharge').map((charge) => ({
      reason: textAt(charge, 'AllowanceChargeReason'),
      amount: /true|1/.test(textAt(charge, 'ChargeIndicator') ?? '')
        ? textAt(charge, 'Amount')
        : negated(textAt(charge, 'Amount')),
    })),
    taxes: allAt(taxTotal, 'TaxSubtotal').map((tax) => ({
      rate: textAt(tax, 'TaxCategory/Percent', 'Percent'),
      base: textAt(tax, 'TaxableAmount'),
      amount: textAt(tax, 'TaxAmount'),
    })),
    sums: {
      net: textAt(sums, 'TaxExclusiveAmount', 'LineExtensionAmount'),
      tax: textAt(taxTotal, 'TaxAmount'),
      total: textAt(sums, 'TaxInclusiveAmount') ?? textAt(root, 'TotalBalanceAmount|TotalPaymentAmount'),
      prepaid: textAt(sums, 'PrepaidAmount'),
      rounding: textAt(sums, 'PayableRoundingAmount'),
      payable: textAt(sums, 'PayableAmount'),
    },
    cites: [
      ...citing(
        'invoice',
        [root, ...lines].flatMap((one) => textsAt(one, 'BillingReference/InvoiceDocumentReference/ID')),
      ),
      ...citing('order', textsAt(root, 'OrderReference/ID|SalesOrderID')),
      ...citing('quote', textsAt(root, 'QuotationDocumentReference/ID')),
    ],
    accounts: textsAt(root, 'PaymentMeans/PayeeFinancialAccount/ID'),
    notes: [...textsAt(root, 'PaymentTerms/Note'), ...textsAt(root, 'Note')],
  };
}
