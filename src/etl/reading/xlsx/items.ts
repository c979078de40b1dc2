import { damaged, pastLimit, SHEET_LIMITS } from '../refusals.ts';
import type { TextPiece } from './package.ts';

/**
 * The content of a large part's `list` element, in pieces that each hold whole `item` elements, so that a piece can
 * be parsed by itself.
 */
export async function* wholeItems(
  pieces: AsyncIterable<TextPiece>,
  { list, item }: { list: string; item: string },
): AsyncGenerator<TextPiece> {
  const opening = new RegExp(`<([\\w.-]+:|)${list}(?:\\s[^>]*?)?(/?)>`);
  let place: 'before' | 'inside' | 'after' = 'before';
  let prefix = '';
  let pending = '';

  // Read to the very end even after the list, because only then is the part's checksum known.
  for await (const { text, share } of pieces) {
    if (place === 'after') continue;
    pending += text;
    if (pending.length > SHEET_LIMITS.rowBytes) throw pastLimit('rowBytes');
    if (place === 'before') {
      const found = opening.exec(pending);
      if (!found) continue;
      prefix = found[1] ?? '';
      pending = pending.slice(found.index + found[0].length);
      place = found[2] ? 'after' : 'inside';
      if (place === 'after') continue;
    }

    const listEnd = pending.includes(list) ? lastMarkup(pending, `</${prefix}${list}`) : -1;
    const cut = listEnd < 0 ? endOfLastItem(pending, prefix + item) : listEnd;
    if (listEnd >= 0) place = 'after';
    if (cut > 0) yield { text: normalizeLineEnds(pending.slice(0, cut)), share };
    pending = pending.slice(cut);
  }
  if (place !== 'after') throw damaged('it ends too early');
}

function endOfLastItem(xml: string, name: string): number {
  const closing = lastMarkup(xml, `</${name}>`);
  // Where none closes, the items are empty ones (`<row/>`): all before the last opening are whole.
  return closing < 0 ? Math.max(0, lastMarkup(xml, `<${name} `)) : closing + name.length + 3;
}

/** The last place of some markup, passing over look-alikes inside CDATA. */
function lastMarkup(xml: string, markup: string): number {
  let at = xml.lastIndexOf(markup);
  if (at < 0 || !xml.includes('<![CDATA[')) return at;
  while (at > 0 && xml.lastIndexOf('<![CDATA[', at) > xml.lastIndexOf(']]>', at)) at = xml.lastIndexOf(markup, at - 1);
  return at;
}

/** XML 1.0, 2.11: every line end in the text itself is a line feed. */
function normalizeLineEnds(xml: string): string {
  return xml.includes('\r') ? xml.replace(/\r\n?/g, '\n') : xml;
}
