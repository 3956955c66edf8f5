// Reads recorded cases, and turns their JSON into values and matchers.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as api from '@expectcall/core';

export function readCases(file) {
  const text = readFileSync(join(process.env.CONFORMANCE_CASES ?? import.meta.dirname, file), 'utf8');
  return text
    .trim()
    .split('\n')
    .map((line, index) => ({ line: index + 1, ...JSON.parse(line) }));
}

const exported = { ...api };

export function toValue(json) {
  if (Array.isArray(json)) return json.map(toValue);
  if (typeof json !== 'object') return json;
  if ('number' in json) return Number(json.number);
  if (!(json.use in exported)) throw new Error(`The core exports no ${json.use}`);
  const value = json.args ? exported[json.use](...toValue(json.args)) : exported[json.use];
  return 'times' in json ? value.times(toValue(json.times)) : value;
}
