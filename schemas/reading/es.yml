due: total a pagar, a pagar, importe total, total factura, total neto a pagar
total: total compra, total venta, suma
amount: importe, monto, precio
subtotal: base imponible, base, neto
including: incluido, incluidos, con
excluding: sin
tax: iva, impuesto, impuestos, igv, igic, cuota
charge: servicio, envío
tip: propina
discount: descuento, dto, ahorro
rounding: redondeo
cash: efectivo, entregado, entrega, contado, pago, pagado, recibido, anticipo
card: tarjeta
change: cambio, vuelto, devolución, a devolver
aside: artículos, unidades, comensales, puntos
refund: nota de crédito, reembolso
months: enero, febrero, marzo, abril, mayo, junio, julio, agosto, septiembre, octubre, noviembre, diciembre
weekdays: domingo, lunes, martes, miércoles, jueves, viernes, sábado
date: fecha
otherDate: vencimiento, válido, hasta
document: factura, factura simplificada, fra, recibo, folio, pedido, boleta
number: número
seller: proveedor, emisor
buyer: cliente, facturar a, receptor, datos del cliente, destinatario
company: s.l., s.a., s.l.u., de c.v.
trade: restaurante, cafetería, supermercado, farmacia, taberna
greeting: bienvenido a, bienvenidos a, vendido por
filler: gracias, bienvenido, factura, mesa, cif, nif, rfc, caja, teléfono, tlf
column: descripción, concepto, cantidad, cant
street: calle, avenida, avda, paseo, carrer, ctra
dueDate: vencimiento, fecha de vencimiento, vence, fecha límite, pagar antes
terms: pago, plazo, vencimiento
days: días
paid: pagado, pagada, cobrado
unpaid: no, pendiente, ser
balance: pendiente, saldo, saldo pendiente
carried: saldo anterior
subject: asunto
name: nombre, razón social
taxId: cif, nif, rfc, ruc, cuit
issueDate: fecha de emisión, fecha de factura, fecha factura, fecha de expedición
salutation: sr, sra, estimado
contact: teléfono, tlf, telf
quantity: cantidad, cant, uds
