import type { StatementFormat } from './statement.ts';

/** The formats that only banks write. */
export type BankFormat = Exclude<StatementFormat, 'sheet' | 'pdf'>;

const SIGNATURES: [BankFormat, RegExp][] = [
  ['ofx', /^OFXHEADER:|<OFX[\s>]/i],
  ['camt', /<(?:\w+:)?BkToCstmr(?:Stmt|AcctRpt|DbtCdtNtfctn)(?:V01)?[\s>]/],
  ['mt940', /(?:^|@@):(?:60[FM]: ?[CD] ?\d{6}|61:\d{6}[\d ]{0,4}R?[CD])/m],
  ['qif', /^!Type: ?(?:Bank|CCard|Cash|Invst|Oth [AL])|^!Account\s*$|^!Option:AutoSwitch/im],
];

/** By how a text begins. */
export const bankFormatOf = (start: string): BankFormat | undefined =>
  SIGNATURES.find(([, signature]) => signature.test(start))?.[0];
