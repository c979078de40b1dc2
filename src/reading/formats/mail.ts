import type { FileFormat } from '../format.ts';

const HEADER = /^[!-9;-~]+:/;

/** A typed note may begin with "From:" too, but it has no header that only a program writes. */
function isMail(start: string): boolean {
  const [headers = ''] = start.replace(/^From .*\r?\n/, '').split(/\r?\n\r?\n/, 1);
  if (!HEADER.test(headers)) return false;
  if (/^(mime-version|message-id|return-path|content-type|dkim-signature|delivered-to):/im.test(headers)) return true;
  const isAllHeaders = headers.split('\n').every((line) => HEADER.test(line) || /^(\s|$)/.test(line));
  return isAllHeaders && /^from:.*@/im.test(headers) && /^subject:/im.test(headers);
}

/** A whole message (.eml), or a web page saved as one (.mht). */
const format: FileFormat = {
  drawsText: true,
  recognises: ({ start }) => isMail(start),
  open: async (bytes) => (await import('../files/mail.ts')).readMail(bytes),
};

export default format;
