// The one use of Vitest's private API in its main process. A failed call that escapes from a timer or a
// floating promise fails its test and also lands among the unhandled errors. `onUnhandledError` won't do:
// Vitest 3 lacks it, and it is asked before the test has ended, when nothing proves that the failure is shown.

interface Reported {
  name?: string;
  failures?: { message: string; location?: string }[];
}

interface Task {
  result?: { errors?: Reported[] };
  tasks?: Task[];
}

/** The results that Vitest has gathered. */
export interface RunState {
  getFiles(): Task[];
  getUnhandledErrors(): (Reported | null | undefined)[];
}

const filtered = new WeakSet<RunState>();

/** Leaves out of the unhandled errors each `MockError` that a test or block reports as well. */
export function dropRepeatedErrors(state: RunState): void {
  if (filtered.has(state)) return;
  filtered.add(state);
  const { getUnhandledErrors } = state;
  state.getUnhandledErrors = () =>
    getUnhandledErrors.call(state).filter((error) => {
      const failures = failuresOf(error);
      if (failures.length === 0) return true;
      const reported = new Set(state.getFiles().flatMap(failuresIn));
      return !failures.every((failure) => reported.has(failure));
    });
}

function failuresOf(error: Reported | null | undefined): string[] {
  const failures = error?.name === 'MockError' && Array.isArray(error.failures) ? error.failures : [];
  return failures.map(({ location, message }) => `${location}\n${message}`);
}

function failuresIn({ result, tasks = [] }: Task): string[] {
  return [...(result?.errors ?? []).flatMap(failuresOf), ...tasks.flatMap(failuresIn)];
}
