import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Progress } from "../../../client/division";
import { t } from "../../language/language";

interface Props {
  label?: string;
  progress?: Progress;
  cancel: () => void;
}

export function Running({ label, progress, cancel }: Props): JSX.Element {
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setSeconds((before) => before + 1), 1000);
    return () => clearInterval(timer);
  }, []);
  return (
    <div class="progress">
      {label && <span>{label}</span>}
      <progress
        aria-label={t("Working…")}
        {...(progress && { value: progress.done, max: progress.parts })}
      />
      <span>{seconds > 0 ? t("{seconds} s", { seconds }) : ""}</span>
      <button type="button" onClick={cancel}>
        {t("Cancel")}
      </button>
    </div>
  );
}

export function Cancelled({ retry }: { retry: () => void }): JSX.Element {
  return (
    <div class="progress">
      <span role="status">{t("Cancelled.")}</span>
      <button type="button" onClick={retry}>
        {t("Calculate again")}
      </button>
    </div>
  );
}
