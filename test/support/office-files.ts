/** Made-up files of the kinds that reach an office by mail. */
import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { ZipFile } from 'yazl';

type Content = string | Uint8Array;

export function zipOf(entries: Record<string, Content>, options = {}) {
  const zip = new ZipFile();
  for (const [name, content] of Object.entries(entries)) zip.addBuffer(Buffer.from(content), name, options);
  zip.end();
  return buffer(zip.outputStream);
}

export interface SampleMail {
  from?: string;
  subject?: string;
  text?: string;
  html?: string;
  /** A name that begins with `cid:` is a picture set in the text. */
  files?: Record<string, Content>;
}

export function mailOf({ from = 'Uma <uma@office.example>', subject = 'Papers', text, html, files = {} }: SampleMail) {
  const part = (headers: string, content: Content) =>
    `--part\n${headers}\nContent-Transfer-Encoding: base64\n\n${Buffer.from(content).toString('base64').replace(/.{76}/g, '$&\n')}\n`;
  const attachments = Object.entries(files).map(([name, content]) =>
    name.startsWith('cid:')
      ? part(`Content-Type: image/png\nContent-ID: <${name.slice(4)}>\nContent-Disposition: inline`, content)
      : part(`Content-Type: application/octet-stream\nContent-Disposition: attachment; filename="${name}"`, content),
  );
  const body = part(`Content-Type: text/${html ? 'html' : 'plain'}; charset=utf-8`, html ?? text ?? 'See attached.');
  const headers = `From: ${from}\nSubject: ${subject}\nDate: Fri, 20 Mar 2026 23:15:00 -0800\nMIME-Version: 1.0\nContent-Type: multipart/mixed; boundary=part`;
  return Buffer.from(`${headers}\n\n${body}${attachments.join('')}--part--\n`.replaceAll('\n', '\r\n'));
}

export const INVOICE_HEAD = [
  'Sample Office Supply LLC',
  'INVOICE',
  'Invoice No: INV-2060',
  'Invoice date: March 16, 2026',
];
export const INVOICE_TABLE = [
  ['Desk', '$400.00'],
  ['Subtotal', '$400.00'],
  ['Sales tax 8%', '$32.00'],
  ['Total', '$432.00'],
];
export const INVOICE_FIELDS = {
  kind: 'invoice',
  vendor: INVOICE_HEAD[0],
  number: 'INV-2060',
  date: '2026-03-16',
  total: '432.00',
  tax: '32.00',
  currency: 'USD',
  doubts: [],
};

const each = (tag: string, texts: string[]) => texts.map((text) => `<${tag}>${text}</${tag.split(' ')[0]}>`).join('');

export const htmlTable = (rows: string[][]) =>
  `<table>${each(
    'tr',
    rows.map((row) => each('td', row)),
  )}</table>`;
export const sampleHtml = () => `<html><body>${each('p', INVOICE_HEAD)}${htmlTable(INVOICE_TABLE)}</body></html>`;

const wordText = (text: string) => `<w:p><w:r><w:t>${text}</w:t></w:r></w:p>`;
export const wordBody = () =>
  `${INVOICE_HEAD.slice(1).map(wordText).join('')}<w:tbl>${each(
    'w:tr',
    INVOICE_TABLE.map((row) => each('w:tc', row.map(wordText))),
  )}</w:tbl>`;
/** Its letterhead is in the header. */
export const sampleWord = (body = wordBody()) =>
  zipOf({
    '[Content_Types].xml': '<Types/>',
    'word/header1.xml': `<w:hdr>${wordText(INVOICE_HEAD[0])}</w:hdr>`,
    'word/document.xml': `<w:document><w:body>${body}</w:body></w:document>`,
  });

export const openDocumentTable = (rows: string[][]) =>
  `<table:table table:name="Sheet">${each(
    'table:table-row',
    rows.map((row) =>
      row
        .map((cell) => (cell.startsWith('<') ? cell : `<table:table-cell><text:p>${cell}</text:p></table:table-cell>`))
        .join(''),
    ),
  )}</table:table>`;
export const openDocumentOf = (kind: 'text' | 'spreadsheet', body: string) =>
  zipOf({
    mimetype: `application/vnd.oasis.opendocument.${kind}`,
    'content.xml': `<office:document-content><office:body><office:${kind}>${body}</office:${kind}></office:body></office:document-content>`,
  });
export const sampleOpenDocument = () =>
  openDocumentOf('text', each('text:p', INVOICE_HEAD) + openDocumentTable(INVOICE_TABLE));

export interface SampleEInvoice {
  /** UBL's root element. */
  root?: string;
  typeCode?: string;
  seller?: string;
  number?: string;
  currency?: string;
  total?: string;
  payable?: string;
}

export function sampleUbl({
  root = 'Invoice',
  typeCode = '380',
  seller = 'Exempel Kontor AB',
  number = 'G-4410',
  currency = 'SEK',
  total = '5000',
  payable = total,
}: SampleEInvoice = {}) {
  const party = (name: string) =>
    `<cac:Party><cac:PartyLegalEntity><cbc:RegistrationName>${name}</cbc:RegistrationName></cac:PartyLegalEntity></cac:Party>`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<${root} xmlns="urn:oasis:names:specification:ubl:schema:xsd:${root}-2">
  <cbc:ID>${number}</cbc:ID><cbc:IssueDate>2026-03-17</cbc:IssueDate><cbc:DueDate>2026-04-16</cbc:DueDate>
  ${root === 'Invoice' ? `<cbc:InvoiceTypeCode>${typeCode}</cbc:InvoiceTypeCode>` : ''}
  <cbc:DocumentCurrencyCode>${currency}</cbc:DocumentCurrencyCode>
  <cac:OrderReference><cbc:ID>PO-77</cbc:ID></cac:OrderReference>
  <cac:AccountingSupplierParty>${party(seller)}</cac:AccountingSupplierParty>
  <cac:AccountingCustomerParty>${party('Sample Studio')}</cac:AccountingCustomerParty>
  <cac:TaxTotal><cbc:TaxAmount currencyID="XAU">87.10</cbc:TaxAmount></cac:TaxTotal>
  <cac:TaxTotal><cbc:TaxAmount currencyID="${currency}">1000</cbc:TaxAmount><cac:TaxSubtotal>
    <cbc:TaxableAmount>4000</cbc:TaxableAmount><cbc:TaxAmount>1000</cbc:TaxAmount><cac:TaxCategory><cbc:Percent>25</cbc:Percent></cac:TaxCategory>
  </cac:TaxSubtotal></cac:TaxTotal>
  <cac:LegalMonetaryTotal><cbc:TaxExclusiveAmount>4000</cbc:TaxExclusiveAmount>
    <cbc:TaxInclusiveAmount>${total}</cbc:TaxInclusiveAmount><cbc:PayableAmount>${payable}</cbc:PayableAmount></cac:LegalMonetaryTotal>
  <cac:InvoiceLine><cbc:InvoicedQuantity>2</cbc:InvoicedQuantity><cbc:LineExtensionAmount>4000</cbc:LineExtensionAmount>
    <cac:Item><cbc:Name>Desk &amp; chair</cbc:Name></cac:Item><cac:Price><cbc:PriceAmount>2000</cbc:PriceAmount></cac:Price></cac:InvoiceLine>
</${root}>`;
}

/** It says what `sampleText({ title: 'INVOICE', tax: '6.40' })` prints. */
export function sampleCii(
  { typeCode = '380', seller = 'Sample Hardware', number = '4471', total = '86.40' }: SampleEInvoice = {},
  version = 2,
) {
  const [root, header, trade, level, sums] =
    version === 2
      ? [
          'CrossIndustryInvoice',
          'ExchangedDocument',
          'SupplyChainTradeTransaction',
          'Header',
          'HeaderMonetarySummation',
        ]
      : [
          'CrossIndustryDocument',
          'HeaderExchangedDocument',
          'SpecifiedSupplyChainTradeTransaction',
          'SupplyChain',
          'MonetarySummation',
        ];
  const day = (tag: string, text: string) =>
    `<ram:${tag}><udt:DateTimeString format="102">${text}</udt:DateTimeString></ram:${tag}>`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<rsm:${root} xmlns:rsm="urn:sample">
  <rsm:${header}><ram:ID>${number}</ram:ID><ram:TypeCode>${typeCode}</ram:TypeCode>${day('IssueDateTime', '20260314')}</rsm:${header}>
  <rsm:${trade}>
    <ram:Applicable${level}TradeAgreement><ram:SellerTradeParty><ram:Name>${seller}</ram:Name></ram:SellerTradeParty></ram:Applicable${level}TradeAgreement>
    <ram:Applicable${level}TradeSettlement><ram:InvoiceCurrencyCode>USD</ram:InvoiceCurrencyCode>
      <ram:SpecifiedTradePaymentTerms>${day('DueDateDateTime', '20260413')}</ram:SpecifiedTradePaymentTerms>
      <ram:SpecifiedTradeSettlement${sums}><ram:TaxTotalAmount currencyID="USD">6.40</ram:TaxTotalAmount>
        <ram:GrandTotalAmount>${total}</ram:GrandTotalAmount></ram:SpecifiedTradeSettlement${sums}>
    </ram:Applicable${level}TradeSettlement>
  </rsm:${trade}>
</rsm:${root}>`;
}

/** One page, on which `more` may draw or attach. */
export function pdfWith(text: string, more: (pdf: PDFKit.PDFDocument) => unknown) {
  const pdf = new PDFDocument();
  more(pdf.font('Courier').fontSize(10).text(text));
  pdf.end();
  return buffer(pdf);
}
