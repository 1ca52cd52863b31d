const DOWNLOAD_TIMEOUT = 30_000;

/** The worker's code. It is downloaded at once: when a worker is needed, its server may be gone. */
export class WorkerScript {
  private downloaded: Promise<string>;

  constructor(private readonly source: string) {
    this.downloaded = this.download();
    this.downloaded.catch(() => undefined);
  }

  /** An address for the script that works without the network. */
  address(): Promise<string> {
    return this.downloaded.catch(() => (this.downloaded = this.download()));
  }

  private async download(): Promise<string> {
    try {
      const response = await fetch(this.source, { signal: AbortSignal.timeout(DOWNLOAD_TIMEOUT) });
      if (response.ok) return URL.createObjectURL(await response.blob());
    } catch {
      // The user's fix is the same whatever the cause.
    }
    throw new Error(
      "CreditCells could not load its calculator. Check the connection, then recalculate.",
    );
  }
}
