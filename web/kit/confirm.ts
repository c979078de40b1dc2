import { useDialog } from 'naive-ui';
import { t } from './localizer.ts';

interface Question {
  title: string;
  /** What will follow. */
  text: string;
  /** The verb on the button that agrees. */
  yes: string;
}

/** Asks before something that is hard to take back. */
export function useConfirm(): (question: Question) => Promise<boolean> {
  const dialog = useDialog();
  return ({ title, text, yes }) =>
    new Promise((resolve) => {
      dialog.create({
        title,
        content: text,
        showIcon: false,
        closable: false,
        positiveText: yes,
        negativeText: t('common.cancel'),
        positiveButtonProps: { type: 'primary', size: 'medium' },
        negativeButtonProps: { size: 'medium' },
        onPositiveClick: () => resolve(true),
        onAfterLeave: () => resolve(false),
        ...{ 'aria-label': title },
      });
    });
}
