import { ArsipError } from '../lib/errors.ts';
import { fold } from '../lib/text.ts';
import type { Viewer } from '../people/person.ts';
import type { Platform } from '../platform/platform.ts';
import { createForestCache } from './cache.ts';
import { type Forest, growForest } from './forest.ts';
import { createLists, type ListParts } from './lists.ts';
import { loadSources } from './load.ts';
import { fieldOf, type Node, readLevel } from './nodes.ts';
import type { Option, OptionPage, OptionQuery } from './option.ts';
import type { OptionSource } from './source.ts';

/** Items below this depth are left for a request of their own. */
const MAX_NESTING = 30;

export interface Options {
  /** Those whose records the viewer may read. */
  sources(viewer: Viewer): OptionSource[];
  /** Every item, whatever its depth. */
  list(viewer: Viewer, source: string, query: OptionQuery): Promise<OptionPage>;
  /** The top items, or those below `parentId`. A search gives the matches nested in their ancestors. */
  tree(viewer: Viewer, source: string, query: OptionQuery): Promise<OptionPage>;
}

function optionOf(forest: Forest, { level, record, key, value, text }: Node): Option {
  return {
    value: level.prefix ? value : key,
    key,
    text,
    _type: String((level.type_field && fieldOf(record, level.type_field)) ?? level.type),
    hasChildren: forest.childrenOf(value).length > 0,
    selectable: level.selectable,
    link: level.link?.replace('{key}', encodeURIComponent(key)) ?? null,
    record,
  };
}

function matching(nodes: Iterable<Node>, { search, keys }: OptionQuery): Node[] {
  const words = fold(search ?? '').match(/\S+/g) ?? [];
  const wanted = keys && new Set(keys);
  const isAskedFor = ({ key, value, level }: Node): boolean =>
    !wanted || wanted.has(value) || (level.selectable && wanted.has(String(key)));
  return [...nodes].filter((node) => isAskedFor(node) && words.every((word) => node.words.includes(word)));
}

function parentIn(
  { levels, root }: OptionSource,
  forest: Forest,
  { parentId, parentType }: OptionQuery,
): string | null {
  if (!parentId || parentId === root) return null;
  const prefixed = (levels.find(({ type }) => type === parentType)?.prefix ?? '') + parentId;
  return forest.nodes.has(prefixed) ? prefixed : parentId;
}

function pageOf(nodes: Node[], { page, perPage }: OptionQuery, show: (node: Node) => Option): OptionPage {
  return { options: nodes.slice((page - 1) * perPage, page * perPage).map(show), total: nodes.length };
}

export function createOptions(parts: Pick<Platform, 'settings'> & ListParts): Options {
  const lists = createLists(parts);
  const cached = createForestCache();
  const all = loadSources(parts.settings, lists);
  const sources: Options['sources'] = (viewer) =>
    [...all.values()].filter(({ levels }) => levels.every(({ records }) => lists.get(records)?.mayRead(viewer)));

  function sourceFor(viewer: Viewer, name: string): OptionSource {
    const known = sources(viewer);
    const source = known.find((candidate) => candidate.name === name);
    if (source) return source;
    const names = known.map((other) => other.name).join(', ');
    throw ArsipError.of('missing', 'source.unknown', { name, names });
  }

  async function forestOf(viewer: Viewer, source: OptionSource): Promise<Forest> {
    const levels = source.levels.flatMap((level) => {
      const list = lists.get(level.records);
      return list ? { level, list } : [];
    });
    const key = [source.name, viewer.locale, levels.some(({ list }) => list.isPersonal) && viewer.id].join();
    const versions = await Promise.all(levels.map(({ list }) => list.version(viewer)));
    return cached(key, versions.join(), async () => {
      const nodes = await Promise.all(levels.map(({ level, list }) => readLevel(source, level, list, viewer)));
      return growForest(nodes.flat(), source.root);
    });
  }

  return {
    sources,
    async list(viewer, name, query) {
      const source = sourceFor(viewer, name);
      const forest = await forestOf(viewer, source);
      const parent = parentIn(source, forest, query);
      const nodes = parent === null ? forest.nodes.values() : forest.childrenOf(parent);
      return pageOf(matching(nodes, query), query, (node) => optionOf(forest, node));
    },
    async tree(viewer, name, query) {
      const source = sourceFor(viewer, name);
      const forest = await forestOf(viewer, source);
      const isSearch = Boolean(query.search?.trim() || query.keys);
      const kept = isSearch ? forest.withAncestors(matching(forest.nodes.values(), query)) : null;
      const shownBelow = (value: string | null): Node[] =>
        forest.childrenOf(value).filter((node) => kept?.has(node) ?? true);

      function nested(node: Node, depth = 1): Option {
        const children = (isSearch || source.eager) && depth < MAX_NESTING ? shownBelow(node.value) : [];
        const option = optionOf(forest, node);
        return children.length ? { ...option, children: children.map((child) => nested(child, depth + 1)) } : option;
      }
      return pageOf(shownBelow(parentIn(source, forest, query)), query, (node) => nested(node));
    },
  };
}
