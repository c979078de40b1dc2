/** Keeps a model's reasoning, and tool calls that its server failed to parse, out of its text. */
import type { LanguageModelMiddleware } from 'ai';

const THINKING = '(?:think|thinking|thought|reasoning)';
const REASONING = [
  new RegExp(`[<[]${THINKING}[>\\]].*?(?:[<[]/${THINKING}[>\\]]|$)`, 'gis'),
  // Some templates write the opening tag themselves, so that only the closing one arrives.
  new RegExp(`^.*[<[]/${THINKING}[>\\]]`, 'is'),
  /<\|channel\|>analysis.*?(?:<\|channel\|>final<\|message\|>|$)/s,
];
const BEFORE_JSON = new RegExp(`^(?!\\s*[{[]).*?</${THINKING}>`, 'is');
const END_TOKEN = /<\|(?:im_end|eot_id|end|endoftext|return)\|>|<end_of_turn>|<\/s>/g;
const TOOL_MARKUP = /<\/?(?:tool|function|invoke)|<[|｜]|\[TOOL_|```|(?:\[\s*)?\{\s*["']/i;
/** The end of what has come so far, as long as it may yet grow into markup. */
const UNFINISHED = /[<[{`][^>\]]{0,24}$/;

export function withoutMarkup(written: string): { text: string; hasRawCall: boolean } {
  const said = REASONING.reduce((rest, pattern) => rest.replace(pattern, ''), written).replace(END_TOKEN, '');
  const callAt = said.search(TOOL_MARKUP);
  return { text: (callAt < 0 ? said : said.slice(0, callAt)).trimStart(), hasRawCall: callAt >= 0 };
}

/**
 * With `holdsText`, text is passed on only once it is whole: until a closing tag comes, reasoning with no opening tag looks
 * like an answer. An answer with a raw call in it ends as "other", because what the model meant to do was not done.
 */
export function hidingMarkup({ holdsText }: { holdsText: boolean }): LanguageModelMiddleware {
  return {
    specificationVersion: 'v3',
    async wrapGenerate({ doGenerate, params }) {
      const result = await doGenerate();
      const written = result.content.map((part) => (part.type === 'text' ? part.text : '')).join('');
      const text =
        params.responseFormat?.type === 'json' ? written.replace(BEFORE_JSON, '') : withoutMarkup(written).text;
      return { ...result, content: [{ type: 'text', text }, ...result.content.filter(({ type }) => type !== 'text')] };
    },
    async wrapStream({ doStream }) {
      const { stream, ...rest } = await doStream();
      let [written, sent] = ['', ''];
      function unsent(text: string): string {
        const delta = text.startsWith(sent) ? text.slice(sent.length) : '';
        sent += delta;
        return delta;
      }
      const cleaned: typeof stream = stream.pipeThrough(
        new TransformStream({
          transform(part, controller) {
            if (part.type === 'text-delta') {
              written += part.delta;
              const safe = holdsText ? '' : withoutMarkup(written).text.replace(UNFINISHED, '');
              return controller.enqueue({ ...part, delta: unsent(safe) });
            }
            if (part.type === 'text-end')
              controller.enqueue({ type: 'text-delta', id: part.id, delta: unsent(withoutMarkup(written).text) });
            if (part.type === 'finish' && part.finishReason.unified === 'stop' && withoutMarkup(written).hasRawCall)
              return controller.enqueue({ ...part, finishReason: { unified: 'other', raw: 'raw tool call' } });
            controller.enqueue(part);
          },
        }),
      );
      return { ...rest, stream: cleaned };
    },
  };
}
