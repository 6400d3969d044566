import { useState } from "preact/hooks";
import type { ClassChild } from "../../protocol/history.ts";
import { formatDate } from "../report/dateAndTime.ts";
import { EraseChild } from "../report/EraseChild.tsx";
import { readHistory } from "../report/historyApi.ts";
import { Loaded } from "../report/Loaded.tsx";
import { Report } from "../report/Report.tsx";
import { RoundPages } from "../report/RoundPages.tsx";
import { Sheet } from "../report/Sheet.tsx";
import { StoredName } from "../report/StoredName.tsx";
import { classKey } from "../session/classKey.ts";
import { ChildPage } from "./ChildPage.tsx";
import { t } from "./texts.ts";
import "./class.css";

/** A whole screen: the children and the rounds that were played under this device's class key. */
export function MyClass({ onClose }: { onClose: () => void }) {
  const key = classKey();
  const [opened, open] = useState<{ roundId?: string; child?: string }>({});
  const [page, setPage] = useState(1);
  const [deletions, setDeletions] = useState(0);
  const back = () => open({});

  if (opened.roundId) return <Report roundId={opened.roundId} seatToken={key} onClose={back} />;
  if (opened.child) return <ChildPage userId={opened.child} classKey={key} onBack={back} />;
  return (
    <Sheet kind="my-class" title={t("class.title")} onBack={onClose}>
      <section class="sheet-card">
        <h2>{t("class.children")}</h2>
        <Loaded load={() => readHistory<ClassChild[]>("/class/children", key)} inputs={[key, deletions]}>
          {(children) =>
            children.length === 0 ? (
              <p>{t("class.noChildren")}</p>
            ) : (
              <ul class="class-children">
                {children.map((child) => (
                  <ChildButton
                    key={child.userId}
                    child={child}
                    onOpen={() => open({ child: child.userId })}
                  />
                ))}
              </ul>
            )
          }
        </Loaded>
      </section>
      <section class="sheet-card">
        <h2>{t("class.rounds")}</h2>
        <RoundPages
          path="/class/rounds"
          classKey={key}
          page={page}
          deletions={deletions}
          whenEmpty={t("class.noRounds")}
          onTurn={setPage}
          onOpen={({ id }) => open({ roundId: id })}
        />
      </section>
      <EraseChild classKey={key} onErased={() => setDeletions((count) => count + 1)} />
    </Sheet>
  );
}

function ChildButton({ child, onOpen }: { child: ClassChild; onOpen: () => void }) {
  const when = formatDate(child.lastPlayedAt, { day: "numeric", month: "short" });
  return (
    <li>
      <button type="button" class="button" onClick={onOpen}>
        <StoredName name={child.userId} /> <small>{t("class.played", { count: child.rounds, when })}</small>
      </button>
    </li>
  );
}
