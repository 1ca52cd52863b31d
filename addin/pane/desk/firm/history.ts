import { useMemo } from "preact/hooks";
import type { FirmDay } from "../../../../shared/engine/firm-days";
import type { TableRecord } from "../../../../shared/engine/reply";
import { optionsText } from "../../../layouts/options";
import { usePane } from "../../context";
import { useLoaded } from "../../loading";
import { type DeskCall, useCall } from "../calls";

export interface FirmHistory {
  call: DeskCall;
  firms: string[];
  /** The chosen firm's rows of EDP_SERIES. */
  records: readonly TableRecord[];
  /** Its last day, with that day's volatility. */
  last?: FirmDay & { equityVol: number };
}

export function useFirmHistory(chosen: string, horizon: number | undefined): FirmHistory {
  const { history } = usePane().desk.tables;
  const options = { horizon: String(horizon ?? 1) };
  const call = useCall(
    "EDP_SERIES",
    history && { tables: { history: "history" }, options, label: "Working through the history" },
  );
  const { value: days } = useLoaded(call.reply && history, async () => {
    const { lastFirmDays } = await import("../../../../shared/engine/firm-days");
    return lastFirmDays(
      history?.value,
      optionsText(call.help, [history], { window: undefined }) ?? "",
    );
  });

  return {
    call,
    ...useMemo(() => {
      const usable = call.records.filter(({ edp }) => typeof edp === "number");
      const firms = [...new Set(usable.map(({ firm }) => String(firm ?? "")))];
      const firm = firms.includes(chosen) ? chosen : firms[0];
      const records = usable.filter((record) => String(record.firm ?? "") === firm);
      const day = days?.find((one) => one.firm === firm);
      const equityVol = records.findLast(({ date }) => date === day?.date)?.equityVol;
      const last = day && typeof equityVol === "number" ? { ...day, equityVol } : undefined;
      return { firms, records, last };
    }, [call.records, days, chosen]),
  };
}
