import type { Words } from '../../subjects.ts';

export default {
  trips: `gojek, goride, gocar, grabcar, grabbike, taksi, ojek, ojol, angkot, kereta, krl, mrt, lrt, busway, pesawat,
    tiket, tol, ongkos, travel, perjalanan, kirim, ongkir, postage, shipping, courier, parcel`,
  things: `makan, makanan, minum, minuman, sarapan, jajan, jajanan, cemilan, camilan, konsumsi, katering, kopi, ngopi,
    teh, es, air, galon, nasi, mie, mi, ayam, bakso, soto, sate, bubur, gorengan, martabak, roti, kue, susu, telur,
    beras, gula, sayur, buah, minyak, rokok, sembako, belanja, belanjaan, bensin, bbm, solar, pertalite, pertamax,
    oli, ban, parkir, motor, mobil, cuci, servis, bengkel, penginapan, pulsa, kuota, paket, token, listrik, telepon,
    tagihan, sewa, kos, kontrakan, iuran, pajak, asuransi, denda, biaya, jasa, upah, gaji, langganan, iklan, atk,
    kertas, tinta, pulpen, buku, map, amplop, materai, meterai, fotokopi, fotocopy, print, cetak, spanduk, kursi,
    meja, kabel, lampu, baterai, obat, dokter, sabun, tisu, baju, sepatu, seragam, kado, bunga, sumbangan,
    potong rambut, pengeluaran, e-toll, etoll, e-money, emoney, tukang, pembayaran, pembelian, ganti, tambal, pasang,
    cicilan, angsuran, dp, perbaikan, perawatan, kebersihan, keamanan, perlengkapan, peralatan, keperluan, kebutuhan,
    bahan, dimsum, donat, auto, kerupuk, seblak, siomay, pecel, geprek, gado-gado, jus, elpiji, lpg, semen, cat,
    vitamin, berobat, zakat, sedekah, infaq, spp, saldo, transportasi, transport, hiburan, kesehatan, pendidikan, les,
    kursus, nonton, bioskop, pakaian, celana, tas, sandal, sampo, odol, deterjen, popok, daging, ikan, tahu, tempe,
    cabai, bawang, nasgor, bakmi, ketoprak, pempek, batagor, cilok, lauk, takjil, kost, arisan, cukur, pangkas`,
  places: `kantor, rumah, bandara, stasiun, terminal, kota, pasar, toko, warung, kantin, kampus, sekolah, gudang,
    lokasi, proyek, klien, jalan, spbu, pom, apotek, minimarket, sini, sana, situ, luar, depan, dekat, rekening,
    jakarta, bandung, surabaya, medan, semarang, yogyakarta, jogja, bali, denpasar, makassar, bogor, bekasi, depok,
    tangerang, malang`,
} satisfies Words<'goods'>;
