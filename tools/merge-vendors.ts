import { z } from 'zod';
import { plural } from '../src/lib/localizer.ts';
import { defineTool } from './kit/tool.ts';

const NAME = 'merge_vendors';
const MERGE =
  /^(?:please |tolong )?\/?(?:merge|combine|gabung(?:kan)?|satukan) (?:the )?(?:vendors? |suppliers? )?(.+?)[.!]?$/i;
const SAME =
  /^(?:vendor )?(.+?) (?:is the same (?:vendor|supplier|company) as|is an alias (?:of|for)|adalah vendor yang sama dengan) (.+?)[.!]?$/i;
const SPLIT = /^(?:please |tolong )?(?:unmerge(?: vendor)?|(?:split|separate|pisahkan) vendor) (.+?)[.!]?$/i;
const JOINERS = [/ (?:into|ke dalam|menjadi|jadi|ke) /i, / (?:with|dengan|to) /i, / (?:and|dan) /i];

const name = z.string().trim().min(1).max(200);
const unquoted = (text: string): string => text.replace(/^["“']|["”']$/g, '');

function namesIn(text: string): string[] | undefined {
  const pair = MERGE.exec(text)?.[1];
  return pair
    ? JOINERS.map((joiner) => pair.split(joiner)).find((names) => names.length === 2)
    : SAME.exec(text)?.slice(1);
}

export default defineTool({
  name: NAME,
  description:
    'Makes one vendor an alias of another, so that lists and totals join them. Without `into`, takes a merge back.',
  input: z.object({ from: name, into: name.optional().describe('The name that stays') }),
  role: 'admin',
  writes: true,
  understand({ text }) {
    const [from, into] = (namesIn(text) ?? SPLIT.exec(text)?.slice(1) ?? []).map(unquoted);
    return from ? { certainty: 'certain', input: { from, into } } : null;
  },
  async run({ from, into }, { services, viewer, localizer }) {
    const { vendors } = services.documents;
    const vendor = await (into ? vendors.merge(viewer, from, into) : vendors.split(viewer, from));
    await services.audit.record(
      viewer,
      into ? 'Merge vendors' : 'Split a vendor',
      [from, into].filter(Boolean).join(' → '),
    );
    const [en, id] = [plural(vendor.documents, 'document'), `${localizer.number(vendor.documents)} dokumen`];
    if (!into) {
      const text = localizer.say({
        en: `${vendor.name} is a vendor of its own, with ${en}.`,
        id: `${vendor.name} kini vendor tersendiri, dengan ${id}.`,
      });
      return { data: vendor, card: { text } };
    }
    const text = localizer.say({
      en: `${from} now counts as ${vendor.name}, which has ${en}.`,
      id: `${from} kini dihitung sebagai ${vendor.name}, dengan ${id}.`,
    });
    return {
      data: vendor,
      card: { text, buttons: [{ label: localizer.say({ en: 'Undo', id: 'Urungkan' }), tool: NAME, input: { from } }] },
    };
  },
});
