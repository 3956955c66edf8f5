export interface Bucket {
  put(key: string, body: string): Promise<{ etag: string }>;
}

export interface Clock {
  sleep(milliseconds: number): Promise<void>;
}

/** The bucket is busy, and the same request may work later. */
export class Throttled extends Error {}

const ATTEMPTS = 4;
const FIRST_PAUSE = 100;

export class Uploader {
  constructor(
    private readonly bucket: Bucket,
    private readonly clock: Clock,
  ) {}

  /** Stores the body and returns its etag. While the bucket is busy, each pause is twice the last. */
  async upload(key: string, body: string): Promise<string> {
    for (let attempt = 1; ; attempt++) {
      try {
        const { etag } = await this.bucket.put(key, body);
        return etag;
      } catch (error) {
        if (!(error instanceof Throttled) || attempt === ATTEMPTS) throw error;
        await this.clock.sleep(FIRST_PAUSE * 2 ** (attempt - 1));
      }
    }
  }
}
