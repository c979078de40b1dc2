currency: MYR
due: jumlah besar, jumlah perlu dibayar, jumlah keseluruhan
total: jumlah, amaun
subtotal: jumlah kecil
including: termasuk
excluding: tidak termasuk
tax: cukai
charge: caj perkhidmatan
discount: diskaun
rounding: pelarasan, pembundaran, penggenapan
cash: tunai, bayaran
card: kad
change: baki
aside: kuantiti
months: januari, februari, mac, april, mei, jun, julai, ogos, september, oktober, november, disember
weekdays: ahad, isnin, selasa, rabu, khamis, jumaat, sabtu
date: tarikh
document: resit, invois, bil
number: nombor
seller: pembekal
company: sdn bhd, sdn, bhd, berhad, s/b, syarikat, perniagaan, sb
trade: restoran, kedai, pasaraya, farmasi
filler: terima kasih, juruwang, resit, invois
street: jalan, jln, taman, lorong, persiaran, bandar, lingkaran, kawasan, seksyen, wisma, jl
dueDate: tarikh akhir, bayar sebelum
terms: tempoh, bayaran
days: hari
paid: telah dibayar
carried: tunggakan, baki terdahulu
name: nama
