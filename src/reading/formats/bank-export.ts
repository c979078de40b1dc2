import { bankFormatOf } from '../../bank/statements/signatures.ts';
import { decodeText } from '../files/text.ts';
import type { FileFormat } from '../format.ts';

/** A bank's own formats. Their names, days and amounts are those of single payments, so none is the paper's. */
const format: FileFormat = {
  // A mail may carry one as plain text.
  isFallback: true,
  recognises: ({ start }) => Boolean(bankFormatOf(start)),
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
