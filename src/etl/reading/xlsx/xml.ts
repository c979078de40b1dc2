import { Parser } from 'saxen';
import { damaged } from '../refusals.ts';

export type Attributes = Record<string, string | undefined>;

/** Names come without their namespace prefix, since every writer picks its own. */
export interface XmlVisitor {
  open(name: string, attributes: Attributes): void;
  close?(name: string): void;
  text?(text: string): void;
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** saxen's own decoder cuts characters above U+FFFF in half. */
export function decodeEntities(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:#(x[\da-f]+|\d+)|(amp|lt|gt|quot|apos));/gi, (whole, code?: string, name = '') =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name] ?? whole),
  );
}

/** Excel writes what XML cannot hold, such as a carriage return, as `_x000D_`. */
export function decodeEscapes(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

export function visitXml(xml: string, visitor: XmlVisitor): void {
  const parser = new Parser();
  parser.on('openTag', (name, read) => {
    const attributes = Object.entries(read() || {}).map(([key, value]) => [localName(key), decodeEntities(value)]);
    visitor.open(localName(name), Object.fromEntries(attributes));
  });
  parser.on('closeTag', (name) => visitor.close?.(localName(name)));
  parser.on('text', (text) => visitor.text?.(decodeEntities(text)));
  parser.on('cdata', (text) => visitor.text?.(text));
  parser.on('error', (error) => {
    throw damaged(error);
  });
  parser.parse(xml);
}

/** Every element of a small part, with the name of the one that holds it. */
export function elementsOf(xml: string): { name: string; parent?: string; attributes: Attributes }[] {
  const elements: ReturnType<typeof elementsOf> = [];
  const path: string[] = [];
  visitXml(xml, {
    open(name, attributes) {
      elements.push({ name, parent: path.at(-1), attributes });
      path.push(name);
    },
    close: () => void path.pop(),
  });
  return elements;
}
