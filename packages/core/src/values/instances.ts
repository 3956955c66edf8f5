// What to say about mismatches that lie inside class instances, whose fields may mean nothing to a person.
import { NODE_INSPECT } from '../platform/host';
import { muted } from '../platform/shield';
import { tidy } from '../wording/text';
import { shareOfFunctions } from './functions';
import { methodOf, ownFormOf } from './own-form';
import { print, printStep } from './print';
import { sourceOfFields } from './source';
import { type Holder, isOfFunctions, type Mismatch } from './template';
import { attempt, isObject, ownValue } from './types';

/** The methods by which a class compares its instances. */
const COMPARERS = ['equals', 'isSame', 'isEqual', 'isEqualTo', 'eq'];

/** By a field of its instances: the name under which a library exports a class, where that is not its own. */
const EXPORTED_AS: Record<string, string> = { _isAMomentObject: 'moment' };

function classNameOf({ expected: { original, type } }: Holder): string {
  const exported = Object.entries(EXPORTED_AS).find(([key]) => attempt(() => key in original) === true);
  return exported?.[1] ?? tidy(type.name);
}

const isSame = (one: Holder | undefined, other: Holder | undefined) =>
  one?.expected === other?.expected && one?.actual === other?.actual;

const isIn = (holder: Holder) => (mismatch: Mismatch) =>
  mismatch.holders?.some((other) => isSame(holder, other));

/** Whether the two instances, printed whole, show the difference better than a path into their fields. */
function speaksForItself({ expected, actual, rest }: Holder): boolean {
  const form = muted(() => attempt(() => ownFormOf(expected.original, () => '')));
  const hidesField = typeof form === 'string' || (isObject(form) && rest.startsWith('._'));
  return rest !== '' && hidesField && print(expected.original) !== print(actual);
}

/**
 * The mismatches worth a line, the most telling first. Those inside a value such as a decimal become one,
 * and so do the functions of one instance. It stops when it has more than `wanted`.
 */
export function mostTelling(mismatches: readonly Mismatch[], wanted: number): Mismatch[] {
  const isMachinery = (mismatch: Mismatch) => mismatch.holders !== undefined && isOfFunctions(mismatch);
  const telling: Mismatch[] = [];
  let left = [...mismatches.filter((one) => !isMachinery(one)), ...mismatches.filter(isMachinery)];
  for (let next = left.shift(); next && telling.length <= wanted; next = left.shift()) {
    const { path, expected, holders = [] } = next;
    const isMatcher = isObject(expected) && (expected.is === 'pattern' || expected.is === 'foreign');
    const whole = isMatcher ? undefined : holders.slice(0, 10).findLast(speaksForItself);
    const settled = whole ?? (isMachinery(next) ? holders[0] : undefined);
    if (settled) left = left.filter((other) => !isIn(settled)(other));
    telling.push(
      whole
        ? { path: path.slice(0, -whole.rest.length), expected: whole.expected, actual: whole.actual, holders }
        : next,
    );
  }
  return telling;
}

const comparerOf = ({ expected }: Holder) => COMPARERS.find((key) => methodOf(expected.original, key));

function equalityHint({ holders = [] }: Mismatch): string | undefined {
  const comparable = holders.filter(comparerOf);
  // An entity's `equals` may compare only ids, and a value's parts may be of classes that no one can import.
  const isValue = ({ expected }: Holder) =>
    [NODE_INSPECT, 'toJSON'].some((key) => methodOf(expected.original, key));
  const holder = comparable.find(isValue) ?? comparable.at(-1);
  if (!holder) return undefined;
  const method = comparerOf(holder);
  return `Hint: to let its own ${method}() decide, write defineEquality(${classNameOf(holder)}, (a, b) => a.${method}(b))`;
}

function fieldsHint({ holders }: Mismatch, all: readonly Mismatch[]): string | undefined {
  const holder = holders?.[0];
  const inside = holder ? all.filter(isIn(holder)) : [];
  if (!holder || !inside.every(isOfFunctions)) return undefined;
  const { original } = holder.expected;
  const rests = inside.map((mismatch) => `${mismatch.holders?.find((one) => isSame(one, holder))?.rest}.`);
  const differs = (step: string) =>
    rests.some((rest) => rest.startsWith(`${step}.`) || rest.startsWith(`${step}[`));
  const isData = (key: string) =>
    (ownValue(original, key) ?? null) !== null && shareOfFunctions(original, key) === 0;
  const data = Object.keys(original).filter((key) => isData(key) && !differs(printStep(key)));
  const fields = data.length > 0 ? `, ${sourceOfFields(original, data)}` : '';
  return `Hint: the two differ only in functions. To match the data, write instanceOf(${classNameOf(holder)}${fields})`;
}

/** Other ways to match the instances that hold the mismatches which are shown. */
export function hintsFor(shown: readonly Mismatch[], all: readonly Mismatch[]): string[] {
  const hints = shown.map((mismatch) => attempt(() => fieldsHint(mismatch, all) ?? equalityHint(mismatch)));
  return [...new Set(hints.filter((hint) => typeof hint === 'string'))];
}
