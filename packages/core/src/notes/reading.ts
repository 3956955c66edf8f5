// The cause in a member that was read and never called.
import type { Cause, Evidence, Method } from './evidence';
import { ASIDES } from './roles';
import * as wording from './wording';

export function merelyRead({ member, name, reading }: Method, { text }: Evidence): Cause | undefined {
  if (!reading || ASIDES.test(name)) return undefined;
  const { inner, serial } = reading;
  let fits: ('props' | 'deep')[] = ['props'];
  if (inner !== undefined && /is not a function|reading '/.test(text)) {
    // `config.host.trim()` wants data, `db.user.create()` wants methods, and `db.users.find()` may want either.
    const isOfData = [String, Number, Array, Map, Date].some(({ prototype }) => inner in prototype);
    fits = isOfData || !text.includes(`${inner} is not a function`) ? ['props', 'deep'] : ['deep'];
  }
  const isNamed = text.includes(`.${name}`) || (inner !== undefined && text.includes(inner));
  const likelihood = isNamed ? 'certain' : inner !== undefined || /\bNaN\b/.test(text) ? 'likely' : 'guess';
  return { likelihood, serial, write: () => wording.merelyRead(member, inner, fits) };
}
