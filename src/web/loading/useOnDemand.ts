import { useEffect, useState } from "preact/hooks";
import { useDevice } from "../access/Device.ts";
import { recall, remember } from "../storage.ts";
import { t } from "../texts.ts";
import { loadOnDemand } from "./loadOnDemand.ts";

const OPENING_KEY = "hippo.opening";

/**
 * A part of the page that loads when it is opened: its module while it is open, `open` and `close`.
 * If opening it reloads the page, as after an upgrade, the part of this `name` opens by itself afterwards.
 */
export function useOnDemand<Module>(name: string, load: () => Promise<Module>, failed = t("notLoaded")) {
  const { notices } = useDevice();
  const [module, setModule] = useState<Module>();
  const open = () => {
    remember("sessionStorage", OPENING_KEY, name);
    void loadOnDemand(load)
      .then(setModule, () => notices.show(failed))
      .finally(() => remember("sessionStorage", OPENING_KEY, undefined));
  };
  useEffect(() => {
    if (recall("sessionStorage", OPENING_KEY) === name) open();
  }, []);
  return { module, open, close: () => setModule(undefined) };
}
