import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openInEditor } from '../harness/editor';
import { createProject } from '../harness/project';

const SOURCE = `import { _, expectCall, hasFields, mock, onCall } from '@expectcall/core';
interface Mail { subject: string }
interface Mailer {
  send(mail: Mail, copies: number): void;
  retry?(): void;
}
const mailer = mock<Mailer>();
expectCall(mailer).send({ subject: 'Hello' }, 1);
onCall(mailer).send(hasFields({ subject: _ }), _);
expectCall(mailer).retry();
`;

const placesOf = (pattern: RegExp) => [...SOURCE.matchAll(pattern)].map(({ index }) => index);

// TypeScript 7 has no language service in JavaScript.
test.for(['5.4', '6'])(
  'an editor with TypeScript %s sees through a rule to the method',
  (version, context) => {
    const folder = createProject(context, { 'mail.ts': SOURCE });
    const file = join(folder, 'mail.ts');
    const editor = openInEditor(createRequire(import.meta.url)(`typescript-${version}`), folder);
    const renamedFrom = (place: number) =>
      editor
        .findRenameLocations(file, place, false, false, {})
        ?.map(({ textSpan }) => textSpan.start)
        .sort((a, b) => a - b);

    for (const places of [placesOf(/send/g), placesOf(/retry/g), placesOf(/subject/g)]) {
      const [declared, ...used] = places;
      for (const place of places) expect(renamedFrom(place)).toEqual(places);
      for (const place of used) {
        expect(editor.getDefinitionAtPosition(file, place)).toContainEqual(
          expect.objectContaining({ fileName: file, textSpan: expect.objectContaining({ start: declared }) }),
        );
      }
    }

    const call = SOURCE.indexOf('send({');
    expect(editor.getCompletionsAtPosition(file, call, {})?.entries.map(({ name }) => name)).toEqual([
      'retry',
      'send',
    ]);
    const help = editor.getSignatureHelpItems(file, call + 'send('.length, {});
    expect(help?.items[help.selectedItemIndex]?.parameters.map(({ name }) => name)).toEqual([
      'mail',
      'copies',
    ]);
  },
);
