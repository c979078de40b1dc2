import { useDialog } from 'naive-ui';
import { type Phrase, say } from './voice.ts';

interface Question {
  title: Phrase;
  /** What will follow. */
  text: Phrase;
  /** The verb on the button that agrees. */
  yes: Phrase;
}

/** Asks before something that is hard to take back. */
export function useConfirm(): (question: Question) => Promise<boolean> {
  const dialog = useDialog();
  return ({ title, text, yes }) =>
    new Promise((resolve) => {
      dialog.create({
        title: say(title),
        content: say(text),
        showIcon: false,
        closable: false,
        positiveText: say(yes),
        negativeText: say({ en: 'Cancel', id: 'Kembali' }),
        positiveButtonProps: { type: 'primary', size: 'medium' },
        negativeButtonProps: { size: 'medium' },
        onPositiveClick: () => resolve(true),
        onAfterLeave: () => resolve(false),
        ...{ 'aria-label': say(title) },
      });
    });
}
