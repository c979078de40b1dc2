/** Made-up data for a dry run that names no document. */
import { applyFields } from '../../documents/content.ts';
import { BLANK } from '../../documents/document.ts';
import { newRecord } from '../../documents/filing.ts';
import { viewOf } from '../../documents/view.ts';
import { dayIn, now } from '../../lib/dates.ts';
import { localizerFor } from '../../lib/localizer.ts';
import type { Viewer } from '../../people/person.ts';
import { type Catalog, RECEIPT_TOPIC } from '../../topics/catalog.ts';
import type { NodeSettings } from '../definition/settings.ts';
import { startsWithDocument } from '../fields/start-fields.ts';
import { isObject, type State } from '../state.ts';

export const SAMPLE_CODE = 'SAMPLE';

function sampleDocument(catalog: Catalog, viewer: Viewer): State {
  const { id, name, email, departmentId, currency } = viewer;
  const title = localizerFor(viewer.locale).t('workflows.sample');
  const fields = { title, topic: RECEIPT_TOPIC, vendor: title, total: '100', date: dayIn(viewer.timeZone) };
  const content = applyFields(catalog, { ...BLANK, title, topic: RECEIPT_TOPIC }, fields, currency);
  const place = { id: SAMPLE_CODE, series: SAMPLE_CODE, sequence: 1, ownerId: id, departmentId };
  const record = newRecord(place, content, { cause: SAMPLE_CODE, fields });
  return {
    document: viewOf({ ...record, counted: true, notCounted: null }),
    changed: Object.keys(fields),
    undecided: true,
    spending: true,
    needsApproval: true,
    owner: { id, name, email, department: null },
  };
}

function laidOver(below: State, above: State): State {
  const merged = Object.entries(above).map(([key, value]) => {
    const under = below[key];
    return [key, isObject(value) && isObject(under) ? laidOver(under, value) : value];
  });
  return { ...below, ...Object.fromEntries(merged) };
}

/** What this trigger would give, with the person's own values in place of the made-up ones. */
export function sampleState(
  { catalog }: { catalog: Catalog },
  viewer: Viewer,
  trigger: NodeSettings['trigger'],
  given: State,
): State {
  const { on, cron } = trigger;
  const imported = {
    importId: SAMPLE_CODE,
    personId: viewer.id,
    schema: 'expenses',
    fileName: 'sample.csv',
    counts: {},
  };
  const sample = {
    ...((on[0] || cron) && { event: on[0] ?? 'schedule' }),
    ...(startsWithDocument(trigger) && sampleDocument(catalog, viewer)),
    ...(on.includes('import.finished') && imported),
    ...(cron && { at: now(), today: dayIn(viewer.timeZone) }),
  };
  return laidOver(sample, given);
}
