currency: IDR
due: total bayar, total tagihan, total pembayaran, jumlah tagihan, total akhir, harus dibayar, total keseluruhan, jumlah total
total: jumlah, total belanja, total harga, tagihan, total biaya, perkiraan biaya, estimasi biaya, uang sejumlah, sebesar
amount: harga, nominal, biaya
subtotal: sub jumlah, harga jual, dpp, dasar pengenaan pajak
including: termasuk, setelah
excluding: sebelum, belum termasuk
tax: pajak, ppn, pb1, pbjt, pjk
charge: layanan, servis, ongkir, ongkos kirim, biaya admin
discount: diskon, potongan, hemat
rounding: pembulatan
cash: tunai, bayar, dibayar, pembayaran, diterima, uang muka, dp
card: kartu, debet, kredit, non tunai, qris, gopay, ovo, edc, bca, mandiri
change: kembali, kembalian, uang kembali
aside: jumlah barang, jumlah item, jml item, poin, saldo, liter
refund: retur, nota kredit
months: januari, februari, maret, april, mei, juni, juli, agustus, september, oktober, november, desember
weekdays: minggu, senin, selasa, rabu, kamis, jumat, sabtu
date: tanggal, tgl, waktu
otherDate: jatuh tempo, berlaku, pengukuhan, pengiriman, dibutuhkan, periode
document: faktur, struk, nota, kuitansi, kwitansi, transaksi, bon, pesanan, permintaan
number: nomor, nomer
seller: penjual, pemasok, dari, pengusaha kena pajak
buyer: kepada, pelanggan, pembeli, pemohon, terima dari, kepada yth, yth, ditagihkan kepada, telah terima dari, sudah terima dari, pembeli barang kena pajak, penerima jasa kena pajak
company: pt, cv, ud, tbk
trade: toko, warung, rumah makan, kedai, apotek, spbu, kopi
greeting: selamat datang di, atas nama
filler: >
  terima kasih, selamat datang, kasir, meja, telp, npwp, struk, faktur, kuitansi, nota, permintaan pembelian,
  pesanan penjualan, lunas
column: keterangan, nama barang, satuan, uraian
street: jl, jln, jalan, kec, kel, blok, ruko
dueDate: jatuh tempo, tanggal jatuh tempo, tgl jatuh tempo, batas pembayaran, bayar sebelum, paling lambat
terms: termin, tempo, pembayaran, top
days: hari
paid: lunas, sudah dibayar, telah dibayar, terbayar
unpaid: belum, harus, setelah, jika, apabila
balance: sisa, sisa tagihan, sisa pembayaran, kurang bayar
carried: tunggakan, tagihan sebelumnya, saldo sebelumnya
subject: perihal, hal
name: nama
taxId: npwp
issueDate: tanggal faktur, tanggal invoice, tanggal tagihan
salutation: bapak, ibu, bpk
contact: telp
quantity: banyaknya, jml, kuantitas
