import { _, expectCall, gt, mock, rejects, startsWith } from '@expectcall/core';
import { type Bucket, type Clock, Throttled, Uploader } from '../src/uploader';

// Rules end with the test that set them, so the tests can share these mocks.
const bucket = mock<Bucket>({ name: 'bucket' });
const clock = mock<Clock>({ name: 'clock' });
const uploader = new Uploader(bucket, clock);

test('retries while the bucket is busy, with longer and longer pauses', async () => {
  expectCall(bucket)
    .put('reports/may.csv', startsWith('id,total'))
    .willOnce(rejects(new Throttled()))
    .willOnce(rejects(new Throttled()))
    .resolves({ etag: 'v1' });
  const firstPause = expectCall(clock).sleep(100);
  expectCall(clock).sleep(gt(100)).after(firstPause);

  await expect(uploader.upload('reports/may.csv', 'id,total\n7,120')).resolves.toBe('v1');
}); // The plugin checks here that put was called three times, and sleep twice.

test('gives up when the bucket stays busy', async () => {
  expectCall(bucket).put(_, _).rejects(new Throttled()).times(4);
  expectCall(clock).sleep(_).times(3);

  await expect(uploader.upload('reports/may.csv', '')).rejects.toThrow(Throttled);
});

test('does not retry any other error', async () => {
  expectCall(bucket).put(_, _).rejects(new Error('Access denied'));
  expectCall(clock).sleep(_).times(0);

  await expect(uploader.upload('reports/may.csv', '')).rejects.toThrow('Access denied');
});
