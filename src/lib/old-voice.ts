/** The first release called a `Localizer` a `voice`, and programs written against it still pass one. */
import { inEachLanguage } from '../locales/dictionaries.ts';
import { type Localizer, localizerFor } from './localizer.ts';

type Voice = Omit<Localizer, 't' | 'language'>;

export type OrWithVoice<Given extends { localizer: Localizer }> = Given | (Omit<Given, 'localizer'> & { voice: Voice });

export function withLocalizer<Given extends { localizer: Localizer }>(given: OrWithVoice<Given>): Given {
  if (!('voice' in given)) return given;
  const { voice } = given;
  const language = voice.say(inEachLanguage((code) => code));
  return { ...given, localizer: { ...localizerFor(voice.locale, language), ...voice } } as unknown as Given;
}
