import { messageOf } from '../../src/lib/errors.ts';
import { LIMITS, MEGABYTE } from '../../src/lib/limits.ts';
import { type Phrase, phrase } from '../../src/lib/localizer.ts';
import { shorten } from '../../src/lib/text.ts';
import { type FileRef, readFileBytes } from '../../src/platform/files/files.ts';
import type { Llm } from '../../src/platform/models/llm.ts';
import type { MessageContext } from '../../tools/kit/tool.ts';
import type { Turn } from '../turn.ts';

/** With base64's third on top, this stays under the 20 MB that a request may hold. */
const MAX_AUDIO_BYTES = 14 * MEGABYTE;
const TIMEOUT_MS = 60_000;
const INSTRUCTIONS =
  'Write down what is said, in its own language, with amounts in digits. Add nothing. If there is no speech, answer with nothing.';

const NO_MODEL: Phrase = phrase('chat.voiceNote.noModel');
const NOT_HEARD: Phrase = phrase('chat.voiceNote.notHeard');

const isAudio = ({ mediaType }: FileRef): boolean => mediaType.startsWith('audio/');

async function transcribe(notes: FileRef[], llm: Llm, { services, viewer }: MessageContext): Promise<string> {
  if (notes.reduce((bytes, { size }) => bytes + size, 0) > MAX_AUDIO_BYTES) return '';
  const { generateText } = await import('ai');
  const content = await Promise.all(
    notes.map(async ({ sha256, mediaType }) => ({
      type: 'file' as const,
      mediaType,
      data: await readFileBytes(services.files, sha256),
    })),
  );
  try {
    const model = await llm.modelFor(viewer.id);
    const messages = [{ role: 'user' as const, content }];
    const { text, finishReason } = await generateText({
      model,
      system: INSTRUCTIONS,
      messages,
      maxRetries: 1,
      timeout: TIMEOUT_MS,
    });
    return finishReason === 'stop' ? shorten(text.trim(), LIMITS.messageCharacters) : '';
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
  const said = phrase('chat.voiceNote.heard', { heard });
  const unheard = llm ? NOT_HEARD : NO_MODEL;
  turn.say(context.localizer.say(heard ? said : unheard));
  return text !== '';
}
