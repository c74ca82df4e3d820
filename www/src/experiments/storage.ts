/** What outlives a reload: the experiment, the records of its runs and the files that were downloaded. */

/** Each is a map from text. A record is JSON text under its key, and a file its bytes under its path. */
const STORES = ["desk", "records", "files"] as const;
type Store = (typeof STORES)[number];

function settled<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

export class Storage {
  readonly #failed: (isFull: boolean) => void;
  #database?: Promise<IDBDatabase>;
  #waiting: [Store, string, unknown][] = [];
  #writing?: Promise<void> | undefined;

  /** Nothing here rejects: a write that fails is reported, and tried again with the next. */
  constructor(failed: (isFull: boolean) => void) {
    this.#failed = failed;
  }

  async #open(): Promise<IDBDatabase> {
    if (!this.#database) {
      const request = indexedDB.open("branchline-experiments", 1);
      request.onupgradeneeded = () => STORES.map((name) => request.result.createObjectStore(name));
      this.#database = settled(request);
    }
    return this.#database;
  }

  #ask<T>(
    store: Store,
    mode: IDBTransactionMode,
    ask: (store: IDBObjectStore) => IDBRequest<T>,
  ): Promise<T | undefined> {
    return this.#open()
      .then((database) => settled(ask(database.transaction(store, mode).objectStore(store))))
      .catch(() => undefined);
  }

  get(store: Store, key: string): Promise<unknown> {
    return this.#ask(store, "readonly", (held) => held.get(key));
  }

  async all(store: Store): Promise<unknown[]> {
    return (await this.#ask(store, "readonly", (held) => held.getAll())) ?? [];
  }

  async clear(store: Store): Promise<void> {
    await this.#writing;
    this.#waiting = this.#waiting.filter(([name]) => name !== store);
    await this.#ask(store, "readwrite", (held) => held.clear());
  }

  put(store: Store, key: string, value: unknown): void {
    this.#waiting.push([store, key, value]);
    this.#writing ??= this.#write();
  }

  /** Whatever comes in during one transaction goes into the next. */
  async #write(): Promise<void> {
    let batch: [Store, string, unknown][] = [];
    try {
      const database = await this.#open();
      while (this.#waiting.length > 0) {
        batch = this.#waiting.splice(0);
        const transaction = database.transaction(STORES, "readwrite");
        for (const [store, key, value] of batch) transaction.objectStore(store).put(value, key);
        await new Promise((resolve, reject) => {
          transaction.oncomplete = resolve;
          transaction.onabort = () => reject(transaction.error);
        });
      }
    } catch (error) {
      // A file can be downloaded again, and must not keep the results out.
      this.#waiting = [...batch.filter(([store]) => store !== "files"), ...this.#waiting];
      this.#failed(error instanceof DOMException && error.name === "QuotaExceededError");
      await new Promise((wake) => setTimeout(wake, RETRY_MILLISECONDS));
    }
    this.#writing = undefined;
  }
}

const RETRY_MILLISECONDS = 2_000;
