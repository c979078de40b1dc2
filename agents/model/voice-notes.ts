import { messageOf } from '../../src/lib/errors.ts';
import { LIMITS, MEGABYTE } from '../../src/lib/limits.ts';
import { type Phrase, phrase } from '../../src/lib/localizer.ts';
import { shorten } from '../../src/lib/text.ts';
import { type FileRef, readFileBytes } from '../../src/platform/files/files.ts';
import type { Llm } from '../../src/platform/models/llm.ts';
import type { Recording } from '../../src/platform/models/providers.ts';
import type { MessageContext } from '../../tools/kit/tool.ts';
import type { Turn } from '../turn.ts';

/** With base64's third on top, this stays under the 20 MB that a request may hold. */
const MAX_AUDIO_BYTES = 14 * MEGABYTE;
const INSTRUCTIONS =
  'Write down what is said, in its own language, with amounts in digits. Add nothing. If there is no speech, answer with nothing.';

const NO_MODEL: Phrase = phrase('chat.voiceNote.noModel');
const NO_ROUTE: Phrase = phrase('chat.voiceNote.noRoute');
const NOT_HEARD: Phrase = phrase('chat.voiceNote.notHeard');

const isAudio = ({ mediaType }: FileRef): boolean => mediaType.startsWith('audio/');

async function askModel(recording: Recording, llm: Llm, personId: string, abortSignal: AbortSignal): Promise<string> {
  const { generateText } = await import('ai');
  const { text, finishReason } = await generateText({
    model: await llm.modelFor(personId),
    system: INSTRUCTIONS,
    messages: [{ role: 'user', content: [{ type: 'file', ...recording }] }],
    maxRetries: 1,
    abortSignal,
  });
  if (finishReason !== 'stop') throw new Error(`The answer ended with "${finishReason}".`);
  return text;
}

/** Empty when the notes could not be made out, and null when the server has no way to hear them. */
async function transcribe(notes: FileRef[], llm: Llm, { services, viewer }: MessageContext): Promise<string | null> {
  if (notes.reduce((bytes, { size }) => bytes + size, 0) > MAX_AUDIO_BYTES) return '';
  const recordings = await Promise.all(
    notes.map(async ({ sha256, mediaType }) => ({ mediaType, data: await readFileBytes(services.files, sha256) })),
  );
  const signal = AbortSignal.timeout(llm.timeoutMs);
  const hear = async (recording: Recording): Promise<string | null> =>
    (await llm.transcribe(recording, signal)) ??
    (llm.hears(recording.mediaType) ? askModel(recording, llm, viewer.id, signal) : null);
  try {
    const texts = await Promise.all(recordings.map(hear));
    return texts.includes(null) ? null : shorten(texts.join('\n').trim(), LIMITS.messageCharacters);
  } catch (error) {
    services.log.warn({ reason: messageOf(error) }, 'The model could not transcribe a voice note');
    return '';
  }
}

/** Takes the voice notes out of the turn's attachments and puts their words into its text. False if there are none. */
export async function hearVoiceNotes(turn: Turn): Promise<boolean> {
  const { context, message } = turn;
  const { llm } = context.services;
  const notes = context.attachments.filter(isAudio);
  if (!notes.length) return false;
  const heard = message.heard ?? (llm ? await transcribe(notes, llm, context) : '');
  const text = [context.text, heard].filter(Boolean).join('\n');
  turn.context = { ...context, text, attachments: context.attachments.filter((file) => !isAudio(file)) };
  if (heard) await turn.remember({ heard });
  const unheard = heard === null ? NO_ROUTE : llm ? NOT_HEARD : NO_MODEL;
  turn.say(context.localizer.say(heard ? phrase('chat.voiceNote.heard', { heard }) : unheard));
  return text !== '';
}
