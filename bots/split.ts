const graphemes = new Intl.Segmenter();

/**
 * Cuts plain text into parts of at most `limit` UTF-16 units: between paragraphs if it can, else between lines, words
 * or characters. Markup is added to each part afterwards, so a cut never breaks any.
 */
export function splitText(text: string, limit: number): string[] {
  const parts: string[] = [];
  let rest = text.trim();
  while (rest) {
    const cut = rest.length > limit ? cutWithin(rest, limit) : rest.length;
    parts.push(rest.slice(0, cut).trimEnd());
    rest = rest.slice(cut).trimStart();
  }
  return parts;
}

function cutWithin(text: string, limit: number): number {
  const gap = ['\n\n', '\n', ' '].map((mark) => text.lastIndexOf(mark, limit)).find((place) => place > limit / 2);
  const isMidPair = (text.codePointAt(limit - 1) ?? 0) > 0xffff;
  return gap ?? (graphemes.segment(text.slice(0, limit + 2)).containing(limit)?.index || limit - Number(isMidPair));
}
