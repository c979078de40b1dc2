primary_key: _id
fields:
  _id: { type: string, header: Order No, validator: "required|string|unique:orders,_id,{{id}},_id" }
  customer: { type: string, header: Customer, validator: "required|string|max:120" }
  email: { type: string, header: Email, validator: "required|email|unique:orders,email,{{id}},_id" }
  city: { type: string, header: City, validator: "nullable|string|max:80" }
  postcode: { type: string, header: Postcode, validator: "nullable|digits:5" }
  quantity: { type: integer, header: Quantity, validator: "required|integer|min:1" }
  weight: { type: float, header: Weight, validator: "nullable|numeric" }
  total: { type: decimal, header: Total, validator: "required|numeric|min:0" }
  ordered_at: { type: datetime, header: Ordered, validator: "required|date" }
  paid: { type: boolean, header: Paid, validator: "required|boolean" }
  status: { type: string, header: Status, validator: "required|in:open,sent,closed" }
  remark: { type: string, header: Remark, validator: "nullable|string|max:200" }
