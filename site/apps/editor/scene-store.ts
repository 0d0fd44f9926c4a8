const VERSION = 1;
const [DATABASE, TABLE, KEY] = ['enamel-scene-editor', 'scenes', 'current'];

/** The scene that this browser keeps, in IndexedDB. `test/fixtures/editor-scene-v1.json` is an example. */
export interface StoredScene {
  readonly version: typeof VERSION;
  /** New with each save, so that a tab can tell whether another has saved since. */
  readonly revision: string;
  readonly name: string;
  /** A binary glTF file. */
  readonly bytes: ArrayBuffer;
}

/** Gives `use` what is stored, and the table to change it, in one transaction. */
async function transact<Result>(use: (stored: unknown, table: IDBObjectStore) => Result): Promise<Result> {
  const database = await new Promise<IDBDatabase>((resolve, reject) => {
    const opening = indexedDB.open(DATABASE);
    opening.onupgradeneeded = () => opening.result.createObjectStore(TABLE);
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(opening.error);
  });
  return new Promise<Result>((resolve, reject) => {
    const transaction = database.transaction(TABLE, 'readwrite');
    const reading = transaction.objectStore(TABLE).get(KEY);
    transaction.onabort = () => reject(transaction.error);
    reading.onsuccess = () => {
      try {
        const result = use(reading.result, transaction.objectStore(TABLE));
        transaction.oncomplete = () => resolve(result);
      } catch (error) {
        reject(error);
      }
    };
  }).finally(() => database.close());
}

/** Whatever is stored, or `undefined`. It rejects if the browser blocks storage. */
export const loadScene = (): Promise<unknown> => transact((stored) => stored);

export function checkScene(stored: unknown): StoredScene {
  const { version, revision, name, bytes } = Object(stored);
  if (version > VERSION) throw new Error('it is from a newer editor');
  const isWhole = typeof revision === 'string' && typeof name === 'string' && bytes instanceof ArrayBuffer;
  if (version !== VERSION || !isWhole) throw new Error('it is damaged');
  return stored as StoredScene;
}

/** Returns the new revision, or `null` if a scene is stored whose revision `mayReplace` refuses. */
export function saveScene(
  name: string,
  bytes: ArrayBuffer,
  mayReplace: (revision: unknown) => boolean,
): Promise<string | null> {
  const revision = crypto.getRandomValues(new Uint32Array(2)).join('-');
  return transact((stored, table) => {
    if (stored !== undefined && !mayReplace(Object(stored).revision)) return null;
    table.put({ version: VERSION, revision, name, bytes } satisfies StoredScene, KEY);
    return revision;
  });
}
