// Vitest's private list of unhandled errors. A failed call that escapes from a timer or a floating promise
// fails its test and also lands there. `onUnhandledError` won't do: Vitest 3 lacks it, and it is asked
// before the test has ended, when nothing proves that the failure is shown.
import { dropFailures, type Reported } from './reported';

interface Task {
  result?: { errors?: Reported[] };
  tasks?: Task[];
}

type Unhandled = (Reported & { VITEST_TEST_PATH?: string }) | null | undefined;

/** The results that Vitest has gathered. */
export interface RunState {
  getFiles(): (Task & { filepath: string })[];
  getUnhandledErrors(): Unhandled[];
}

const filtered = new WeakSet<RunState>();

/** Leaves out of the unhandled errors each `MockError` that a test or block of its file reports as well. */
export function dropRepeatedErrors(state: RunState): void {
  if (filtered.has(state)) return;
  filtered.add(state);
  const { getUnhandledErrors } = state;

  function isRepeated(error: Unhandled): boolean {
    if (error?.name !== 'MockError') return false;
    dropFailures(error);
    const files = state.getFiles().filter(({ filepath }) => filepath === error.VITEST_TEST_PATH);
    // Line by line, since a failure that is not a test's first has its place added to its first line.
    const lines = error.message.split('\n');
    return files
      .flatMap(errorsIn)
      .some(({ name, message }) => name === 'MockError' && lines.every((line) => message.includes(line)));
  }
  state.getUnhandledErrors = () => getUnhandledErrors.call(state).filter((error) => !isRepeated(error));
}

function errorsIn({ result, tasks = [] }: Task): Reported[] {
  return [...(result?.errors ?? []), ...tasks.flatMap(errorsIn)];
}
