import { useEffect, useRef, useState } from "preact/hooks";
import { fetchList } from "../../../../web/fetchList.ts";
import { loadOnDemand } from "../../../../web/loading/loadOnDemand.ts";
import { Button } from "../../../../web/parts/Button.tsx";
import { Dialog } from "../../../../web/parts/Dialog.tsx";
import { WordPicture } from "../../../../web/words/WordPicture.tsx";
import type { Found } from "../sources/readHistory.ts";
import { lookUp, SERVICES, type Service } from "../sources/services.ts";
import { SourceProblem, type Problem } from "../sources/SourceProblem.ts";
import { t } from "../texts.ts";
import type { Draft } from "./Draft.ts";
import { TextForm } from "./TextForm.tsx";
import { TickList } from "./TickList.tsx";

/** A history file, and each public service that the admin has allowed. */
export function OtherSources({ draft }: { draft: Draft }) {
  const [allowed, setAllowed] = useState<string[]>([]);
  const [open, setOpen] = useState<Service | "file">();
  useEffect(() => void fetchList("api/page", "activitySources").then(setAllowed, () => undefined), []);
  return (
    <>
      <Button once onPress={() => setOpen("file")}>
        <WordPicture picture="🎧" />
        {t("source.file")}
      </Button>
      {allowed
        .flatMap((id) => SERVICES[id] ?? [])
        .map((service) => (
          <Button key={service.name} once onPress={() => setOpen(service)}>
            <WordPicture picture={service.picture} />
            {service.name}
          </Button>
        ))}
      {open && (
        <Dialog
          title={open === "file" ? t("source.file") : open.name}
          kind="guess-source"
          onClose={() => setOpen(undefined)}
        >
          <Source service={open === "file" ? undefined : open} draft={draft} />
        </Dialog>
      )}
    </>
  );
}

type Search = { progress?: number } | { problem: Problem } | Found;

/** With no service, it reads a file. */
function Source({ service, draft }: { service?: Service; draft: Draft }) {
  const [search, setSearch] = useState<Search>();
  const isClosed = useRef(false);
  useEffect(() => () => (isClosed.current = true), []);
  const isBusy = search !== undefined && !("problem" in search || "activities" in search);

  const find = (finding: Promise<Found>) => {
    setSearch({});
    const otherwise = service ? "down" : "wrongFile";
    finding.then(setSearch, (error: unknown) =>
      setSearch({ problem: error instanceof SourceProblem ? error.kind : otherwise }),
    );
  };
  const read = async (files: File[]) => {
    const { readHistory } = await loadOnDemand(() => import("../sources/readHistory.ts"));
    return readHistory(files, (progress) => {
      if (isClosed.current) throw new Error("Nobody waits for this file any more");
      setSearch({ progress });
    });
  };

  return (
    <>
      {service ? (
        <TextForm
          label={t("source.name", { service: service.name })}
          action={t("source.lookUp")}
          busy={isBusy}
          onSubmit={(name) => find(lookUp(service, name).then((activities) => ({ activities })))}
        />
      ) : (
        <label class="guess-file">
          {t("source.fileHint")}
          <input
            type="file"
            multiple
            disabled={isBusy}
            onChange={({ currentTarget: input }) => {
              if (input.files?.length) find(read([...input.files]));
              input.value = "";
            }}
          />
        </label>
      )}
      <p class="hint">{t("source.privacy")}</p>
      {isBusy && <progress value={search.progress} aria-label={t("source.reading")} />}
      <p role="status">
        {search && "problem" in search && t(`problems.${search.problem}`, { service: service?.name ?? "" })}
        {search && "activities" in search && t(search.incomplete ? "source.incomplete" : "source.tick")}
      </p>
      {search && "activities" in search && <TickList activities={search.activities} draft={draft} />}
    </>
  );
}
