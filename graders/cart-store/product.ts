export interface Product {
  id: number;
  name: string;
  /** In cents. */
  price: number;
}
