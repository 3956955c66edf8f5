export const Level = { low: 0, high: 1 };

export class Client {
  static version() {
    return 'real';
  }

  send() {
    return 'really sent';
  }
}
