import type { Words } from '../../subjects.ts';

export default {
  chains: `GrabFood, Gojek, GoFood, Maxim, Bluebird, Blue Bird, Traveloka, Tiket.com, Garuda, Citilink, Lion Air, KAI,
    Pertamina, HokBen, Solaria, Mixue, Kopi Kenangan, Janji Jiwa, Tokopedia, Bukalapak, Blibli, Indomaret, Alfamart,
    Alfamidi, Superindo, Hypermart, Gramedia, JNE, J&T, SiCepat, TIKI, Telkom, Telkomsel, Indosat, IndiHome, Biznet,
    PLN, PDAM, BPJS`,
  paymentMethod: 'gopay, ovo, dana, bca, bri, bni, mandiri, jenius, seabank, shopeepay, linkaja',
  legalForm: 'pt, cv, ud',
  title: 'pt, cv, ud',
  notInName: 'kategori',
  paidAt: 'toko:',
  paidTo: 'ke, kepada, dari, pada',
  payee: 'bayar, byr',
  companion: 'sama, bareng, dengan, untuk, buat, ke, dari',
  bought: 'beli',
  beforeGoods: 'bayar, byr, beli, jajan, sewa, tambah, pesan, isi, buat, untuk',
  shouted: 'di, ke',
} satisfies Words<'vendors'>;
