// A module for the runners to mock.
export const LIMIT = 10;
export declare const queue: { size(): number };
export declare function send(to: string, text: string): Promise<void>;
export declare function parse(text: string): number;
export declare function parse(code: number): string;
export declare class Client {
  #socket: unknown;
  constructor(host: string);
  static connect(host: string): Promise<Client>;
  send(id: number): boolean;
}
