import type { XmlVisitor } from '../../../lib/xml.ts';
import { decodeEscapes } from './xml.ts';

/** Gathers the visible text of a string item: its runs joined, without phonetic hints. `take` starts the next. */
export function richTextCollector(): Required<XmlVisitor> & { take(): string } {
  let collected = '';
  let inText = false;
  let inHint = false;
  return {
    open(name) {
      inText = name === 't';
      inHint ||= name === 'rPh';
    },
    close(name) {
      inText = false;
      if (name === 'rPh') inHint = false;
    },
    text(text) {
      if (inText && !inHint) collected += text;
    },
    take() {
      const text = decodeEscapes(collected);
      collected = '';
      return text;
    },
  };
}
