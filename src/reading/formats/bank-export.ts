import { decodeText } from '../files/text.ts';
import type { FileFormat } from '../format.ts';

const SIGNATURES = [
  /^!Type: ?(?:Bank|CCard|Cash|Invst|Oth [AL])/im, // QIF
  /^:60[FM]:[CD]\d{6}/m, // MT940
  /^OFXHEADER:|<OFX>/,
  /<(?:\w+:)?BkToCstmr(?:Stmt|AcctRpt|DbtCdtNtfctn)[\s>]/, // camt.052 to camt.054
];

/** A bank's own formats. Their names, days and amounts are those of single payments, so none is the paper's. */
const format: FileFormat = {
  // A mail may carry one as plain text.
  isFallback: true,
  recognises: ({ start }) => SIGNATURES.some((signature) => signature.test(start)),
  async open(bytes) {
    const text = decodeText(bytes);
    const blank = { vendor: null, number: null, date: null, due: null, total: null, currency: null, tax: null };
    return {
      text,
      fields: { ...blank, text, kind: 'statement', paid: false, cites: [], items: [], otherAmounts: [], doubts: [] },
    };
  },
};

export default format;
