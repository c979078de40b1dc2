/** What both ways to WhatsApp share. */
const WORD_JOINER = '\u2060';
/** A mark that opens a word and is closed later on its line, or a fence. Marks inside a word or an address do nothing. */
const OPENING_MARK = /(?<=^|[\s([{"'*_~`])([*_~`])(?=\S.*\1)|`(?=``)/g;
const ADDRESS = /(https?:\/\/\S+)/;

/** WhatsApp has no escapes. An invisible character on each side keeps a mark from styling text and vanishing. */
export function asLiteral(text: string): string {
  return text
    .split(ADDRESS)
    .map((part, index) => (index % 2 ? part : part.replace(OPENING_MARK, `${WORD_JOINER}$&${WORD_JOINER}`)))
    .join('');
}

/** Opens the chat with this number, with `/start CODE` ready to send. */
export function startLink(account: string, code: string): string {
  return `https://wa.me/${account.replace('+', '')}?text=${encodeURIComponent(`/start ${code}`)}`;
}
