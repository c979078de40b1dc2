import { turnProgressed } from '../../agents/message.ts';
import { bankChanged } from '../../src/bank/line.ts';
import { claimChanged } from '../../src/claims/claim.ts';
import { documentChanged } from '../../src/documents/document.ts';
import { mailChanged } from '../../src/mail/inbox/received.ts';
import { notificationsChanged } from '../../src/notifications/notice.ts';
import { workProgressed } from '../../src/notifications/progress.ts';
import { accessChanged } from '../../src/people/people.ts';
import { canSee, hasRole, keepsBooks, type Viewer } from '../../src/people/person.ts';
import type { EventName, Events } from '../../src/platform/events/events.ts';
import { jobsChanged } from '../../src/platform/jobs/tasks.ts';
import { uploadChanged } from '../../src/uploads/upload.ts';
import { approvalsChanged } from '../../src/workflows/approvals/request.ts';

const PERSONAL = {
  turnProgressed,
  uploadChanged,
  workProgressed,
  notificationsChanged,
  accessChanged,
  jobsChanged,
  approvalsChanged,
};

type Handler<Name> = Name extends EventName<infer Payload> ? (payload: Payload) => unknown : never;
export type Handlers = { [Key in keyof typeof PERSONAL]?: Handler<(typeof PERSONAL)[Key]> } & {
  documentChanged?: Handler<typeof documentChanged>;
  mailChanged?(): unknown;
  bankChanged?(): unknown;
};

/** Hands each event to the open streams of the people who may hear it, without asking every stream. */
export interface Hub {
  /** Returns the function that stops listening. */
  listen(viewer: Viewer, handlers: Handlers): () => void;
}

export function createHub(events: Events): Hub {
  type Listener = { viewer: Viewer; handlers: Handlers };
  const byPerson = new Map<string, Set<Listener>>();
  const everyone = (): Listener[] => [...byPerson.values()].flatMap((listeners) => [...listeners]);

  for (const key of Object.keys(PERSONAL) as (keyof typeof PERSONAL)[]) {
    events.subscribe<{ personId: string | null }>(PERSONAL[key], (payload) => {
      const audience = payload.personId
        ? byPerson.get(payload.personId)
        : everyone().filter(({ viewer }) => viewer.role === 'admin');
      for (const { handlers } of audience ?? []) handlers[key]?.(payload as never);
    });
  }
  events.subscribe(documentChanged, (changed) => {
    for (const { viewer, handlers } of everyone()) if (canSee(viewer, changed)) handlers.documentChanged?.(changed);
  });
  events.subscribe(bankChanged, ({ holderIds }) => {
    for (const { viewer, handlers } of everyone())
      if (keepsBooks(viewer) || holderIds.includes(viewer.id)) handlers.bankChanged?.();
  });
  events.subscribe(mailChanged, () => {
    for (const { viewer, handlers } of everyone()) if (hasRole(viewer, 'manager')) handlers.mailChanged?.();
  });
  events.subscribe(claimChanged, (claim) => {
    for (const { viewer, handlers } of everyone())
      if (canSee(viewer, claim)) handlers.approvalsChanged?.({ personId: viewer.id });
  });

  return {
    listen(viewer, handlers) {
      const listener = { viewer, handlers };
      const listeners = byPerson.get(viewer.id) ?? new Set();
      byPerson.set(viewer.id, listeners.add(listener));
      return () => {
        if (listeners.delete(listener) && !listeners.size) byPerson.delete(viewer.id);
      };
    },
  };
}
