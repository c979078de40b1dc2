/** UN/CEFACT's Cross Industry Invoice, the syntax of ZUGFeRD and Factur-X. Of two names, the second is ZUGFeRD 1's. */
import { allAt, firstAt, textAt, textsAt, type XmlElement } from '../../lib/xml.ts';
import {
  citing,
  dayFrom,
  type EInvoice,
  type InvoiceLine,
  inCurrency,
  kindOfTypeCode,
  negated,
  type TradeParty,
} from './syntax.ts';

function partyOf(party: XmlElement | undefined): TradeParty {
  const address = firstAt(party, 'PostalTradeAddress');
  return {
    name: textAt(party, 'Name', 'SpecifiedLegalOrganization/TradingBusinessName'),
    address: [
      ...textsAt(address, 'LineOne|LineTwo|LineThree'),
      textsAt(address, 'PostcodeCode|CityName|CountryID').join(' '),
    ],
    taxIds: textsAt(party, 'SpecifiedTaxRegistration/ID'),
  };
}

function lineOf(line: XmlElement): InvoiceLine {
  const agreement = firstAt(line, 'SpecifiedLineTradeAgreement|SpecifiedSupplyChainTradeAgreement');
  const settlement = firstAt(line, 'SpecifiedLineTradeSettlement|SpecifiedSupplyChainTradeSettlement');
  return {
    name: textAt(line, 'SpecifiedTradeProduct/Name', 'SpecifiedTradeProduct/Description'),
    quantity: textAt(
      line,
      'SpecifiedLineTradeDelivery|SpecifiedSupplyChainTradeDelivery/BilledQuantity|RequestedQuantity',
    ),
    price: textAt(agreement, 'NetPriceProductTradePrice/ChargeAmount'),
    amount: textAt(
      settlement,
      'SpecifiedTradeSettlementLineMonetarySummation|SpecifiedTradeSettlementMonetarySummation/LineTotalAmount',
    ),
  };
}

function chargeOf(charge: XmlElement): EInvoice['charges'][number] {
  const amount = textAt(charge, 'ActualAmount|AppliedAmount');
  const isAllowance = /false|0/.test(textAt(charge, 'ChargeIndicator') ?? '');
  return { reason: textAt(charge, 'Reason|Description'), amount: isAllowance ? negated(amount) : amount };
}

export function readCii(root: XmlElement): EInvoice {
  const header = firstAt(root, 'ExchangedDocument|HeaderExchangedDocument');
  const trade = firstAt(root, 'SupplyChainTradeTransaction|SpecifiedSupplyChainTradeTransaction');
  const agreement = firstAt(trade, 'ApplicableHeaderTradeAgreement|ApplicableSupplyChainTradeAgreement');
  const settlement = firstAt(trade, 'ApplicableHeaderTradeSettlement|ApplicableSupplyChainTradeSettlement');
  const sums = firstAt(
    settlement,
    'SpecifiedTradeSettlementHeaderMonetarySummation|SpecifiedTradeSettlementMonetarySummation',
  );
  const currency = textAt(settlement, 'InvoiceCurrencyCode|OrderCurrencyCode');
  const referenced = (holder: XmlElement | undefined, names: string): string[] =>
    textsAt(holder, `${names}/IssuerAssignedID|ID`);
  // Terms with a discount name the last day for that discount, which is earlier than the due date.
  const terms = allAt(settlement, 'SpecifiedTradePaymentTerms');
  const hasDiscount = (term: XmlElement): number => allAt(term, 'ApplicableTradePaymentDiscountTerms').length;
  const [due = null] = terms
    .toSorted((a, b) => hasDiscount(a) - hasDiscount(b))
    .flatMap((term) => textsAt(term, 'DueDateDateTime'));
  return {
    kind: kindOfTypeCode(textAt(header, 'TypeCode')) ?? 'invoice',
    number: textAt(header, 'ID'),
    date: dayFrom(textAt(header, 'IssueDateTime')),
    due: dayFrom(due),
    currency,
    seller: partyOf(firstAt(agreement, 'SellerTradeParty')),
    buyer: partyOf(firstAt(agreement, 'BuyerTradeParty')),
    lines: allAt(trade, 'IncludedSupplyChainTradeLineItem').map(lineOf),
    charges: allAt(settlement, 'SpecifiedTradeAllowanceCharge|SpecifiedLogisticsServiceCharge').map(chargeOf),
    taxes: allAt(settlement, 'ApplicableTradeTax').map((tax) => ({
      rate: textAt(tax, 'RateApplicablePercent|ApplicablePercent'),
      base: textAt(tax, 'BasisAmount'),
      amount: textAt(tax, 'CalculatedAmount'),
    })),
    sums: {
      net: inCurrency(allAt(sums, 'TaxBasisTotalAmount'), currency),
      tax: inCurrency(allAt(sums, 'TaxTotalAmount'), currency),
      total: inCurrency(allAt(sums, 'GrandTotalAmount'), currency),
      prepaid: textAt(sums, 'TotalPrepaidAmount'),
      rounding: textAt(sums, 'RoundingAmount'),
      payable: textAt(sums, 'DuePayableAmount'),
    },
    cites: [
      ...citing('invoice', referenced(settlement, 'InvoiceReferencedDocument')),
      ...citing('order', referenced(agreement, 'BuyerOrderReferencedDocument|SellerOrderReferencedDocument')),
      ...citing('quote', referenced(agreement, 'QuotationReferencedDocument')),
    ],
    accounts: textsAt(
      settlement,
      'SpecifiedTradeSettlementPaymentMeans/PayeePartyCreditorFinancialAccount/IBANID|ProprietaryID',
    ),
    notes: [...terms.flatMap((term) => textsAt(term, 'Description')), ...textsAt(header, 'IncludedNote/Content')],
  };
}
