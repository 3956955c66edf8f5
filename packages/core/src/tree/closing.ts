import { link } from './engine';
import type { Ending, Verdict } from './findings';
import type { Scope } from './scope';

/** Verifies and ends a scope, with any that are still open inside it. With no engine, it can hold nothing. */
export function closeScope(scope: Scope, ending: Ending): Verdict {
  const clean = { ownErrors: ending.errors ? [...ending.errors] : [], mockError: undefined };
  if (!scope.isOpen) return clean;
  const scopes = [scope];
  for (const { children } of scopes) if (children.length > 0) scopes.push(...children);
  try {
    return link.engine?.verify(scope, scopes, ending) ?? clean;
  } finally {
    for (let open = scopes.pop(); open; open = scopes.pop()) open.end(ending.timedOut ?? false);
  }
}
