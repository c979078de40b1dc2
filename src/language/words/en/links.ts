/** Requests to link documents, and questions about their links. */
export default {
  link: 'link, connect, relate, attach',
  isLinked: 'is (?:related|linked) to, belongs (?:to|with)',
  unlink: 'unlink, disconnect, (?:remove|delete) (?:the )?link',
  doubt: "not, never, no longer, maybe, might, will, if, \\p{L}+n't",
  comment: '(?:with (?:the |a )?)?(?:comment|note|because)',
  /** Leads to the name of a kind of link. */
  asType: '(?:as|type)(?: an?)?',
  plainType: 'reference, related',
  /** What stands between A and B, for each kind of link and each direction. */
  supersededBy: '(?:super[sc]eded|replaced)[ _](?:by|with), ^(?:replace|supersede) .*\\b(?:with|by)',
  supersedes: 'super[sc]ed(?:es?|ing), replac(?:es|ing|ement (?:for|of))',
  initiatedBy: '(?:initiated|started|triggered|caused)[ _]by, (?:comes?|came|results?|resulted) from',
  initiates: 'initiate[sd], started, triggered, led to',
  referredToBy: '(?:referred to|referenced|cited) (?:by|in)',
  refersTo: 'refers?[ _]to, references, cites',
  question: "what, what's, which, how, is, are, does, do, did, was, has, show, list, find, any",
  /** Makes a question wherever it stands. */
  questionAnywhere: '',
  relation: `link(?:s|ed)?, relat(?:e[sd]?|ions?|ionships?), connect(?:s|ed|ions?)?, attached, associated, graph,
    neighbou?r\\w*, path, replaced?, supersede[ds]?, refer\\w*`,
  /** Opens a question that has no verb. */
  heading: '(?:shortest )?path, links, related, graph, relations, connections?, documents, everything',
  aboutIt: '(?:it|this|that|this one)\\W*$, its, (?:is|does) it',
};
