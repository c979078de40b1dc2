/** Requests about the mail that waits for a manager. */
export default {
  mail: 'e-?mails?, mails?, inbox, mailbox',
  /** What else such a request may hold. */
  aroundMail: `show, list, check, open, see, me, my, our, the, is, are, there, any, anything, new, what, what's, which, in, for,
    waits?, waiting, pending, incoming, came, do, we, i, have`,
};
