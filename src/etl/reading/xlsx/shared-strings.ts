import { decodeEntities, visitXml } from '../../../lib/xml.ts';
import { wholeItems } from './items.ts';
import type { TextPiece } from './package.ts';
import { richTextCollector } from './rich-text.ts';
import type { StringTable } from './string-table.ts';
import { decodeEscapes } from './xml.ts';

const PLAIN_ITEM = /<si><t(?: xml:space="preserve")?>([^<]*)<\/t><\/si>/y;

export async function loadSharedStrings(part: AsyncIterable<TextPiece>, table: StringTable): Promise<void> {
  for await (const { text } of wholeItems(part, { list: 'sst', item: 'si' })) {
    const rest = text.slice(scanPlainItems(text, table));
    if (rest) parseItems(rest, table);
  }
}

/** The quick way, for as long as the items are plain. Returns where it stopped. */
function scanPlainItems(xml: string, table: StringTable): number {
  let at = 0;
  PLAIN_ITEM.lastIndex = 0;
  for (let item = PLAIN_ITEM.exec(xml); item; item = PLAIN_ITEM.exec(xml)) {
    table.add(decodeEscapes(decodeEntities(item[1] ?? '')));
    at = PLAIN_ITEM.lastIndex;
  }
  return at;
}

function parseItems(xml: string, table: StringTable): void {
  const collector = richTextCollector();
  visitXml(`<sst>${xml}</sst>`, {
    ...collector,
    close(name) {
      collector.close(name);
      if (name === 'si') table.add(collector.take());
    },
  });
}
