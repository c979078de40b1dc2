import { SUBJECT_KINDS, type SubjectRef } from './subject.ts';

/** The presence channel of a thread: `presence-document.CODE` or `presence-claim.ID`. */
export const threadChannel = ({ kind, id }: SubjectRef): string => `presence-${kind}.${id}`;

export function subjectOfChannel(channel: string): SubjectRef | null {
  const [, name, id] = /^presence-(\w+)\.(.+)$/.exec(channel) ?? [];
  const kind = SUBJECT_KINDS.find((known) => known === name);
  return kind && id ? { kind, id } : null;
}
