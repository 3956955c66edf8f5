// needs: concurrency
import { strictMock } from '@expectcall/core';
import { gate } from './gate.js';
import { describe, testWith } from './runner.js';

const concurrent = (title, body) => testWith({ concurrent: true }, title, body);
const nextTurn = () => new Promise((resolve) => setTimeout(resolve));

describe('a failed call that nothing catches, while tests overlap', () => {
  const allStarted = gate();
  const callsMade = gate();
  const othersEnded = callsMade.opened.then(nextTurn);

  concurrent('spares the first to start => passes', () => callsMade.opened);

  concurrent('in a timer => uninteresting', async () => {
    await allStarted.opened;
    setTimeout(() => strictMock().send('ada'));
    await othersEnded;
  });

  concurrent('in a floating promise => uninteresting', async () => {
    await allStarted.opened;
    void (async () => strictMock().send('bob'))();
    await othersEnded;
  });

  concurrent('spares the last to start => passes', async () => {
    allStarted.open();
    await nextTurn();
    await nextTurn();
    callsMade.open();
  });
});
