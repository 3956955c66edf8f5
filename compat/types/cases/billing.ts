// A module for `mock<typeof import(...)>()`.
export declare const currency: string;
export declare function charge(cents: number): Promise<string>;
export declare class Invoice {
  constructor(id: number);
  total(): number;
}
export default function reset(): void {}
