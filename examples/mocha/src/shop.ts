export interface Catalog {
  priceOf(sku: string): number;
  isInStock(sku: string): boolean;
}

export interface Purchasing {
  reorder(sku: string): void;
}

export interface Quote {
  cents: number;
  missing: string[];
}

export class Shop {
  constructor(
    private readonly catalog: Catalog,
    private readonly purchasing: Purchasing,
  ) {}

  /** Prices what is in stock, and reorders the rest. */
  quote(basket: string[]): Quote {
    const quote: Quote = { cents: 0, missing: [] };
    for (const sku of basket) {
      if (this.catalog.isInStock(sku)) quote.cents += this.catalog.priceOf(sku);
      else if (!quote.missing.includes(sku)) quote.missing.push(sku);
    }
    for (const sku of quote.missing) this.purchasing.reorder(sku);
    return quote;
  }
}
