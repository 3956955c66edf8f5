// The way by which a scenario gets at the garbage collector in Node. Chromium is started with it exposed.
export function setFlagsFromString() {}
export const runInNewContext = (name) => globalThis[name];
