import {
  callReal,
  expectGet,
  expectSet,
  gt,
  lt,
  mock,
  onGet,
  onSet,
  returns,
  strictMock,
  throws,
  withMocks,
} from '@expectcall/core';
import { describe, expect, test } from 'vitest';
import { kindsOf, swallow } from '../outcomes';

describe('plain properties', () => {
  test('props and assignments are data, also on a strict mock', () => {
    withMocks(() => {
      const props = Object.freeze({ port: 80, host: undefined });
      const socket = strictMock({ props });
      socket.port++;
      socket.timeout = 5;
      expect({ ...socket }).toStrictEqual({ port: 81, host: undefined, timeout: 5 });
      expect([socket.host, 'host' in socket]).toEqual([undefined, true]);
    });
  });

  test('assigning, defining and deleting are undone with their scope', () => {
    const socket = mock({ props: { port: 80, host: 'a' } });
    withMocks(() => {
      socket.port = 81;
      socket.port = 82;
      delete socket.host;
      Object.defineProperty(socket, 'port', { value: 83 });
      let hidden = 1;
      Object.defineProperty(socket, 'hidden', {
        get: () => hidden,
        set: (value) => {
          hidden = value * 2;
        },
      });
      socket.hidden = 2;
      expect([{ ...socket }, socket.hidden]).toEqual([{ port: 83 }, 4]);
    });
    expect([{ ...socket }, Object.hasOwn(socket, 'hidden')]).toEqual([{ port: 80, host: 'a' }, false]);
  });

  test('a frozen mock keeps its data and its methods', () => {
    withMocks(() => {
      const socket = mock({ mode: 'nice', props: { port: 80, host: 'a' } });
      socket.timeout = 5;
      delete socket.host;
      Object.freeze(socket);
      expect(() => {
        socket.port = 81;
      }).toThrow(TypeError);
      expect(() => delete socket.port).toThrow(TypeError);
      expect([{ ...socket }, socket.close(), Object.isFrozen(socket)]).toEqual([
        { port: 80, timeout: 5 },
        undefined,
        true,
      ]);
    });
  });

  test('a property can be defined for good', () => {
    const socket = mock();
    withMocks(() => {
      socket.id = 1;
      Object.defineProperty(socket, 'id', { configurable: false });
      socket.id = 2;
    });
    expect(socket.id).toBe(2);
  });

  test('an object that inherits from a mock gets its own assignments', () => {
    const socket = mock();
    const heir = Object.create(socket);
    heir.port = 80;
    expect([Object.keys(heir), Object.keys(socket)]).toEqual([['port'], []]);
  });
});

describe('rules on properties', () => {
  test('reads are counted, and by default give the stored or delegated value', () => {
    const kinds = kindsOf(() => {
      const socket = mock({ props: { port: 80 }, delegate: { host: 'a' }, defaultAction: () => 'none' });
      expectGet(socket, 'port').willOnce(returns(1)).times(2);
      expectGet(socket, 'host');
      expectGet(socket, 'then');
      expectGet(socket, 0);
      expect('then' in socket).toBe(true);
      expect([socket.port, socket.port, socket.host, socket.then, socket[0]]).toEqual([
        1,
        80,
        'a',
        'none',
        'none',
      ]);
      swallow(() => socket.port);
    });
    expect(kinds).toEqual(['excess-call']);
  });

  test('writes are matched, and by default stored', () => {
    const kinds = kindsOf(() => {
      const socket = mock();
      expectSet(socket, 'timeout', gt(0));
      socket.timeout = 5;
      swallow(() => {
        socket.timeout = 0;
      });
      expect(socket.timeout).toBe(5);
    });
    expect(kinds).toEqual(['unexpected-call']);
  });

  test('defaults say what reads and writes do, until their scope ends', () => {
    const socket = mock({ mode: 'nice', props: { isOpen: false } });
    withMocks(() => {
      onGet(socket, 'isOpen').willByDefault(returns(true));
      onSet(socket, 'timeout', lt(0)).willByDefault(throws(new RangeError()));
      socket.timeout = 1;
      expect(() => {
        socket.timeout = -1;
      }).toThrow(RangeError);
      expect([socket.isOpen, socket.timeout]).toEqual([true, 1]);
    });
    expect(socket.isOpen).toBe(false);
  });

  test("callReal() runs a class's getter and setter", () => {
    class Square {
      get area() {
        return this.side ** 2;
      }
      set area(area) {
        this.side = Math.sqrt(area);
      }
    }
    withMocks(() => {
      const square = mock(Square, { props: { side: 3 } });
      expectGet(square, 'area').willOnce(callReal());
      expectSet(square, 'area', 16).willOnce(callReal());
      expect(square.area).toBe(9);
      square.area = 16;
      expect(square.side).toBe(4);
    });
  });
});
