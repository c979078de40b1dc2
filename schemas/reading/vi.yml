currency: VND
due: tổng cộng thanh toán, tổng tiền thanh toán, tổng thanh toán
total: tổng cộng, tổng tiền
subtotal: cộng tiền hàng, tạm tính
tax: thuế gtgt, tiền thuế
discount: chiết khấu, giảm giá
cash: tiền mặt, tiền khách đưa
change: tiền thừa, tiền thối
document: hóa đơn
seller: người bán, đơn vị bán hàng
buyer: người mua
company: công ty, tnhh
taxId: mã số thuế
quantity: số lượng
