import fc from 'fast-check';
import { expect, test } from 'vitest';
import { splitText } from '../../bots/split.ts';
import { asLiteral } from '../../bots/whatsapp-text.ts';

const pieces = fc.constantFrom('a', 'word', ' ', '\n', '\n\n', '🧾', '👩‍👩‍👧', 'e\u0301', '*', '_', '<b>');
const texts = fc.array(pieces, { maxLength: 80, size: 'max' }).map((parts) => parts.join(''));
const seeded = { seed: 1, numRuns: 500 };

test('splitting keeps every character, whole, in parts that fit and are not empty', () => {
  const property = fc.property(texts, fc.integer({ min: 2, max: 40 }), (text, limit) => {
    const parts = splitText(text, limit);
    expect(parts.join('').replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
    expect(parts.filter((part) => !part.trim() || part.length > limit || !part.isWellFormed())).toEqual([]);
  });
  fc.assert(property, seeded);
});

test('a cut falls between lines rather than inside an amount', () => {
  expect(splitText('Shell $1,204.50\nBP $91.30', 20)).toEqual(['Shell $1,204.50', 'BP $91.30']);
});

test('making text literal for WhatsApp adds nothing that can be seen', () => {
  fc.assert(
    fc.property(texts, (text) => asLiteral(text).replaceAll('\u2060', '') === text),
    seeded,
  );
});

test.each(['*Acme*', 'a _b_ c', '(~x~)', '`code`'])('%s does not turn into a style on WhatsApp', (text) => {
  expect(asLiteral(text)).toMatch(/\u2060[*_~`]\u2060/);
});

test.each(['<b>A&B*_', '2 * 3 * 4', 'member_schema_v2', 'https://example.com/sign-in#__a_b_'])(
  '%s goes to WhatsApp untouched',
  (text) => expect(asLiteral(text)).toBe(text),
);
