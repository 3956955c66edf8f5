import { runInThisContext } from 'node:vm';
import { hideOwnFrames } from '@expectcall/core/runner';

/**
 * Jest prints the stack of each warning and trace line. This makes it start at the user's call, as a
 * failure's does. Jest's console lives outside the sandbox, so it is the outer `Error` that formats it.
 */
export function hideFramesInConsole(): void {
  for (const level of ['warn', 'info'] as const) {
    console[level] = new Proxy(console[level], {
      apply(write, self, args) {
        const outer: ErrorConstructor = runInThisContext('Error');
        const format = outer.prepareStackTrace;
        if (!format) return Reflect.apply(write, self, args);
        outer.prepareStackTrace = (error, frames) => {
          const formatted = { stack: format(error, frames) };
          hideOwnFrames(formatted);
          return formatted.stack;
        };
        try {
          return Reflect.apply(write, self, args);
        } finally {
          outer.prepareStackTrace = format;
        }
      },
    });
  }
}
