import { writeFileSync } from 'node:fs';

/** Writes what node:test reports as JSON, for which it has no reporter. */
export default async function* report(events) {
  let run = { results: [], remarks: [] };
  const save = () => {
    writeFileSync('report.json', JSON.stringify(run));
    run = { results: [], remarks: [] };
  };
  for await (const { type, data } of events) {
    if (type === 'test:stdout' || type === 'test:stderr') yield data.message;
    else if (type === 'test:diagnostic') run.remarks.push({ message: data.message, file: data.file });
    else if (type === 'test:pass' || type === 'test:fail') {
      const { name, file, skip, todo, details } = data;
      const { failureType, cause = details.error } = details.error ?? {};
      const error = cause && { failureType, text: cause.stack ?? String(cause) };
      run.results.push({ name, file, type: details.type, skip, todo, error });
    }
    // The last of the totals. In watch mode, each run has its own.
    if (type === 'test:diagnostic' && data.message.startsWith('duration_ms')) save();
  }
}
