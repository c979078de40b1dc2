/** How links between documents are said, and how they are asked for. */
import type { Phrase } from '../../src/lib/localizer.ts';
import type { LinkType } from '../../src/platform/graph/graph.ts';
import type { RelationHop } from '../../src/search/relations.ts';

export const LINK_VERBS: Record<RelationHop['type'], Record<RelationHop['direction'], Phrase>> = {
  REFERS_TO: { out: { en: 'refers to', id: 'merujuk ke' }, in: { en: 'is referred to by', id: 'dirujuk oleh' } },
  INITIATED_BY: { out: { en: 'was initiated by', id: 'dipicu oleh' }, in: { en: 'initiated', id: 'memicu' } },
  SUPERSEDES: { out: { en: 'replaces', id: 'menggantikan' }, in: { en: 'is replaced by', id: 'digantikan oleh' } },
  SAME_VENDOR: {
    out: { en: 'has the same vendor as', id: 'bervendor sama dengan' },
    in: { en: 'has the same vendor as', id: 'bervendor sama dengan' },
  },
};

/** In "A … B", whether the link runs from A to B. The passive forms come first, since they hold the active ones. */
const SAID: [RegExp, { type: LinkType; isForward: boolean }][] = [
  [
    /\b(?:(?:super[sc]eded|replaced)[ _](?:by|with)|diganti(?:kan)?)\b|^(?:replace|supersede|ganti(?:kan)?) .*\b(?:with|by|dengan)\b/i,
    { type: 'SUPERSEDES', isForward: false },
  ],
  [
    /\b(?:super[sc]ed(?:es?|ing)|replac(?:es|ing|ement (?:for|of))|menggantikan|pengganti)\b/i,
    { type: 'SUPERSEDES', isForward: true },
  ],
  [
    /\b(?:(?:initiated|started|triggered|caused)[ _]by|(?:comes?|came|results?|resulted) from|dipicu|diawali|diinisiasi|berasal dari)\b/i,
    { type: 'INITIATED_BY', isForward: true },
  ],
  [/\b(?:initiate[sd]|started|triggered|led to|memicu|mengawali)\b/i, { type: 'INITIATED_BY', isForward: false }],
  [/\b(?:(?:referred to|referenced|cited) (?:by|in)|dirujuk)\b/i, { type: 'REFERS_TO', isForward: false }],
  [/\b(?:refers?[ _]to|references|cites|merujuk|mengacu)\b/i, { type: 'REFERS_TO', isForward: true }],
];

export const linkSaidIn = (text: string): (typeof SAID)[number][1] | undefined =>
  SAID.find(([pattern]) => pattern.test(text))?.[1];

export const ASKS_ABOUT_LINKS =
  /\?$|^(?:what|what's|which|how|is|are|does|do|did|was|has|show|list|find|any|apa(?:kah)?|bagaimana|adakah|tampilkan|lihat|dokumen apa)\b/i;
