/** Finds documents by subject: by their words and by their meaning, fused by rank and widened by their links. */
import type { DocumentRecord } from '../documents/document.ts';
import type { Documents } from '../documents/documents.ts';
import { type DocumentFilter, scopeOf } from '../documents/filter.ts';
import { searchTermsOf, termsOf } from '../documents/terms.ts';
import type { Viewer } from '../people/person.ts';
import type { Graph, Hit, Ranking } from '../platform/graph/graph.ts';
import { relationsAround } from './relations.ts';

const CANDIDATES = 120;
const MAX_FOUND = 8;
/** The best few are widened by their links, by so many documents at most. */
const [WIDENED, MAX_LINKED] = [3, 4];
/** The usual constant of reciprocal rank fusion: agreeing lists count for more than one list's first place. */
const FUSION_DAMPING = 60;

export interface SearchResult {
  document: DocumentRecord;
  /** Its best passage. */
  text: string;
  /** Set when it did not match itself: the document that it is linked to. */
  linkedTo?: string;
}

export interface Retriever {
  graph: Graph;
  documents: Documents;
  /** The passages near a text in meaning. None without an embedding model. */
  similar(text: string, ranking: Ranking): Promise<Hit[]>;
}

/** Each document's first passage. */
function onePerDocument(hits: Hit[]): Hit[] {
  const seen = new Set<string>();
  return hits.filter(({ callCode }) => !seen.has(callCode) && seen.add(callCode));
}

/** Passages with the most of the words first. Those with under half as many as the best share a word by chance. */
async function byWords(graph: Graph, subject: string, ranking: Ranking): Promise<Hit[]> {
  const terms = searchTermsOf(subject);
  const hits = (await graph.matching(terms, ranking)).map((hit) => {
    const held = new Set(termsOf(hit.text));
    return { ...hit, score: terms.filter((term) => held.has(term)).length / terms.length };
  });
  const best = Math.max(0, ...hits.map(({ score }) => score));
  return hits.filter(({ score }) => score > best / 2).sort((a, b) => b.score - a.score);
}

/** `weight` is how far a list's hit can be trusted, from 0 to 1. */
function fused(lists: { hits: Hit[]; weight(hit: Hit): number }[]): Hit[] {
  const scores = new Map<string, Hit>();
  for (const { hits, weight } of lists) {
    for (const [rank, hit] of onePerDocument(hits).entries()) {
      const known = scores.get(hit.callCode) ?? { ...hit, score: 0 };
      scores.set(hit.callCode, { ...known, score: known.score + weight(hit) / (FUSION_DAMPING + rank) });
    }
  }
  return [...scores.values()].sort((a, b) => b.score - a.score);
}

async function linkedTo(
  parts: Retriever,
  viewer: Viewer,
  found: SearchResult[],
  among?: readonly string[],
): Promise<SearchResult[]> {
  const seen = new Set(found.map(({ document }) => document.id));
  const best = found.slice(0, WIDENED).map(({ document }) => document);
  return (await relationsAround(parts, viewer, best))
    .filter(
      ({ other }) => !other.voided && (among?.includes(other.id) ?? true) && !seen.has(other.id) && seen.add(other.id),
    )
    .slice(0, MAX_LINKED)
    .map(({ start, other }) => ({ document: other, text: other.title, linkedTo: start }));
}

export async function retrieve(
  parts: Retriever,
  viewer: Viewer,
  subject: string,
  filter: DocumentFilter,
  limit = MAX_FOUND,
): Promise<SearchResult[]> {
  const { graph, documents } = parts;
  const among = Object.values(filter).some((value) => value !== undefined)
    ? await documents.callCodes(viewer, filter)
    : undefined;
  if (among?.length === 0) return [];
  const ranking = { scope: scopeOf(viewer), among, limit: Math.max(CANDIDATES, limit * 3) };
  const [worded, similar] = [await byWords(graph, subject, ranking), await parts.similar(subject, ranking)];
  // Beside hits by meaning, a passage that shares no more than half of the words only gets in their way.
  const telling = similar.length ? worded.filter(({ score }) => score > 0.5) : worded;
  const hits = fused([
    { hits: telling, weight: ({ score }) => score },
    { hits: similar, weight: () => 1 },
  ]).slice(0, limit);
  const texts = new Map(hits.map(({ callCode, text }) => [callCode, text]));
  // The store has the last word on who sees what, and on what is void.
  const live = (await documents.findMany(viewer, [...texts.keys()])).filter(({ voided }) => !voided);
  const found = live.map((document) => ({ document, text: texts.get(document.id) ?? '' }));
  return [...found, ...(await linkedTo(parts, viewer, found, among))];
}
