import { useRef, useState } from "preact/hooks";
import { readHistory } from "../report/historyApi.ts";
import { Loaded } from "../report/Loaded.tsx";
import { StoredName } from "../report/StoredName.tsx";
import { useDeleting } from "../report/useDeleting.ts";
import { t } from "./texts.ts";

const MOST_SHOWN = 10;

interface Account {
  id: string | number;
  userName: string;
}

/** The accounts that an old page's players have made. A server that has none shows nothing. */
export function AccountList() {
  const [deletions, setDeletions] = useState(0);
  const [sought, setSought] = useState("");
  const { status, askAndDelete } = useDeleting();
  const heading = useRef<HTMLHeadingElement>(null);

  async function remove({ id, userName: name }: Account) {
    const texts = { question: t("accounts.confirm", { name }), done: t("accounts.removed", { name }) };
    if (!(await askAndDelete(`/accounts/${id}`, texts))) return;
    heading.current?.focus({ preventScroll: true });
    setDeletions((count) => count + 1);
  }

  function list(accounts: Account[]) {
    if (accounts.length === 0 && deletions === 0) return null;
    const found = accounts.filter(({ userName }) =>
      userName.toLowerCase().includes(sought.trim().toLowerCase()),
    );
    return (
      <section class="sheet-card">
        <h2 ref={heading} tabIndex={-1}>
          {t("accounts.title")}
        </h2>
        <label>
          {t("admin.find")}
          <input
            type="search"
            size={12}
            value={sought}
            onInput={(event) => setSought(event.currentTarget.value)}
          />
        </label>
        {found.slice(0, MOST_SHOWN).map((account) => (
          <div key={account.id} class="sheet-row">
            <StoredName name={account.userName} />
            <button
              type="button"
              class="button"
              aria-label={t("accounts.removeOne", { name: account.userName })}
              onClick={() => void remove(account)}
            >
              {t("accounts.remove")}
            </button>
          </div>
        ))}
        {found.length > MOST_SHOWN && <p>{t("accounts.more", { count: found.length - MOST_SHOWN })}</p>}
        <p role="status">{status}</p>
      </section>
    );
  }

  return (
    <Loaded load={() => readHistory<Account[]>("/accounts")} inputs={[deletions]}>
      {list}
    </Loaded>
  );
}
