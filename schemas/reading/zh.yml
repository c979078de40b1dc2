# Chinese, with the Japanese forms. Only PaddleOCR and text layers give these letters.
due: 应付, 應付, 应收, 應收, 实付, 實付, 价税合计, 請求金額, ご請求金額
total: 合计, 合計, 总计, 總計, 总额, 總額, 总数, 總數, 总金额, 總金額
amount: 金额, 金額
subtotal: 小计, 小計
tax: 税额, 消費税, 内税
charge: 服务费, 服務費
discount: 折扣, 优惠, 優惠, 値引
cash: 现金, 現金, 实收, 實收, お預
card: 信用卡, 八達通, 支付宝, 微信
change: 找零, 找续, 找續, 找赎, お釣
aside: 数量, 數量, 件数, 余额, 餘額
date: 日期, 时间, 時間
company: 有限公司, 株式会社
filler: 欢迎, 歡迎, 谢谢, 收据, 收據, 領収
dueDate: 到期日, 付款期限, 支払期限, 支払期日
paid: 已付, 領収済
issueDate: 开票日期, 発行日, 請求日
seller: 销售方, 销方
buyer: 购买方, 购方
name: 名称
number: 号码, 番号
document: 发票, 請求書, 請求
