import { z } from 'zod';
import { readSmallTalk } from '../src/language/intents/small-talk.ts';
import type { Phrase } from '../src/lib/localizer.ts';
import { defineTool } from './kit/tool.ts';

const OCCASIONS = ['asked', 'greeting', 'thanks', 'dropped', 'button', 'unclear'] as const;
type Occasion = (typeof OCCASIONS)[number];

const SAYINGS: Record<Occasion, Phrase> = {
  asked: {
    en: `I file your documents and answer questions about them.
• Send a photo or PDF of a receipt or invoice, or a spreadsheet to import.
• Type an expense: “paid $45.50 to Shell for gas today”.
• Correct it: “no, it was 54.50”, “change the vendor of 0012 to BP”, /undo, “void 0012”.
• Ask: “how much did we spend on fuel last month?”, “documents about late delivery”.
• See one by its call code, or the latest with /recent. Link two: “0012 refers to 0009”.
• Get a file: “send me March as a PDF”, “export last month’s expenses to Excel”.
• /approvals shows what waits for you, /workflows what you can run, /records what else I keep.
In Telegram and WhatsApp, /login opens the web app and /unlink disconnects the chat.`,
    id: `Saya menyimpan dokumen Anda dan menjawab pertanyaan tentangnya.
• Kirim foto atau PDF struk atau faktur, atau lembar kerja untuk diimpor.
• Ketik pengeluaran: “bayar bensin 50rb di Pertamina kemarin”.
• Koreksi: “salah, harusnya 55rb”, “ubah vendor 0012 jadi BP”, /undo, “hapus 0012”.
• Tanya: “berapa pengeluaran bulan ini?”.
• Lihat satu dokumen dengan kodenya, atau yang terbaru dengan /recent. Tautkan: “tautkan 0012 ke 0009”.
• Minta berkas: “kirim laporan bulan ini pdf”, “ekspor pengeluaran bulan lalu ke Excel”.
• /approvals menampilkan yang menunggu persetujuan Anda, /workflows alur kerja, /records data lainnya.
Di Telegram dan WhatsApp, /login membuka aplikasi web dan /unlink memutus obrolan.`,
  },
  greeting: {
    en: 'Hello! Send me a receipt, or type an expense such as “lunch $12”. /help shows more.',
    id: 'Halo! Kirim struk, atau ketik pengeluaran seperti “makan siang 35rb”. Selengkapnya di /help.',
  },
  thanks: { en: 'Glad to help.', id: 'Dengan senang hati.' },
  dropped: {
    en: 'All right, nothing was changed. /undo takes back your last filing.',
    id: 'Baik, tidak ada yang diubah. /undo mengurungkan yang terakhir disimpan.',
  },
  button: {
    en: 'That takes one of the buttons above. Nothing happens until you press it.',
    id: 'Untuk itu, tekan salah satu tombol di atas. Tidak ada yang terjadi sebelum ditekan.',
  },
  unclear: {
    en: 'I did not find an expense or a question in that, so I filed nothing. Try “paid $12 for lunch”, or see /help.',
    id: 'Saya tidak menemukan pengeluaran atau pertanyaan di situ, jadi tidak ada yang disimpan. Coba “bayar parkir 5rb”, atau lihat /help.',
  },
};

export default defineTool({
  name: 'help',
  description: 'Tells the person what Arsip can do.',
  input: z.object({ occasion: z.enum(OCCASIONS).default('asked') }),
  quotesNoDocument: true,
  understand: ({ utterance }) => readSmallTalk(utterance),
  async run({ occasion }, { localizer, awaiting }) {
    const text = localizer.say(SAYINGS[occasion]);
    // A mistyped answer leaves its question open.
    const open = occasion === 'unclear' ? awaiting : null;
    return { data: { text }, card: { text }, awaiting: open ?? undefined };
  },
});
