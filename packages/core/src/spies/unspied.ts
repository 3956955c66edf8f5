import { ownChain } from '../values/declared';
import { print, printStep } from '../values/print';
import * as misuse from '../wording/misuse';
import { nearestName } from '../wording/spelling';

/** The printed name of the member that a misspelt one was likely meant to be. */
export function meantIn(object: object, key: PropertyKey): string | undefined {
  const known = [...ownChain(object)].flatMap((link) => Reflect.ownKeys(link));
  const meant = typeof key === 'string' ? nearestName(key, known) : undefined;
  return meant && print(meant);
}

/** The misuse of a rule on a member that nothing watches. A spy is the fix only if there is such a member. */
export function unspied({ name, face }: { name: string; face: object | undefined }, key: PropertyKey): Error {
  return face && !(key in face)
    ? misuse.absentMember(name, print(key), meantIn(face, key))
    : misuse.notSpied(name + printStep(key), print(key));
}
