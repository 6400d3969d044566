import type { DraftSet } from "../../words/wordSet.ts";

// Sets are kept in IndexedDB, by name, since their photos would soon fill localStorage and crowd out the seats.

const STORE = "sets";

async function inStore<Result>(
  mode: IDBTransactionMode,
  act: (store: IDBObjectStore) => IDBRequest<Result>,
): Promise<Result> {
  const database = await new Promise<IDBDatabase>((resolve, reject) => {
    const opening = indexedDB.open("hippo.words", 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE, { keyPath: "name" });
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = reject;
  });
  return new Promise((resolve, reject) => {
    const transaction = database.transaction(STORE, mode);
    const request = act(transaction.objectStore(STORE));
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = reject;
    database.close();
  });
}

/** The set that was last used is kept without a name. */
export const lastUsedSet = () =>
  inStore("readonly", (store) => store.get("") as IDBRequest<DraftSet | undefined>);
export const savedSets = () =>
  inStore("readonly", (store) => store.getAll(IDBKeyRange.lowerBound("", true)) as IDBRequest<DraftSet[]>);
export const saveSet = (set: DraftSet) => inStore("readwrite", (store) => store.put(set));
export const deleteSet = (name: string) => inStore("readwrite", (store) => store.delete(name));
