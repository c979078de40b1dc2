/** What a free-form query may take. Apart from the adapter, so that naming them loads no driver. */
export const MAX_QUERY_ROWS = 100;
export const MAX_QUERY_SECONDS = 10;
