import { type Attributes, visitXml } from '../../../lib/xml.ts';

/** Excel writes what XML cannot hold, such as a carriage return, as `_x000D_`. */
export function decodeEscapes(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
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
