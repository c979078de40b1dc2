due: total a pagar, valor a pagar, valor total, total da fatura, total do documento, valor total da nota
amount: valor
tax: iva, tributos, imposto
discount: desconto
cash: dinheiro, numerário, valor pago
card: cartão, multibanco, pix
change: troco
aside: itens, qtd
months: janeiro, fevereiro, março, abril, maio, junho, julho, agosto, setembro, outubro, novembro, dezembro
date: data, emissão
otherDate: vencimento
document: fatura, nota fiscal, cupom
company: ltda, lda
filler: obrigado, cnpj, contribuinte, fatura, cupom fiscal
street: rua, praça, avenida, travessa
dueDate: vencimento, data de vencimento
terms: pagamento, prazo
days: dias
paid: pago, paga, liquidado
unpaid: não
name: nome, razão social
taxId: cnpj, nif, contribuinte
subtotal: incidência, total ilíquido, base de cálculo
charge: frete, portes
refund: estorno
seller: emitente, fornecedor, prestador, prestador de serviços
buyer: cliente, destinatário, tomador, tomador de serviços, adquirente
issueDate: data de emissão
number: número
column: descrição, produto, preço, artigo
quantity: quantidade, qtd, qtde
salutation: exmo, exma
