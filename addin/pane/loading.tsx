import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { t } from "../language/language";

export interface Loading<Value> {
  value?: Value;
  /** To show while there is no value: nothing, or the failure with a way to try again. */
  placeholder: JSX.Element | null;
}

/**
 * Loads part of the pane when it is first wanted, and again whenever `key` changes.
 *
 * @param key Undefined while it is not wanted.
 */
export function useLoaded<Value>(key: unknown, load: () => Promise<Value>): Loading<Value> {
  const [state, setState] = useState<{ key: unknown; value?: Value; hasFailed?: boolean }>();
  const [attempt, setAttempt] = useState(0);
  const isLoaded = state?.key === key && state?.value !== undefined;
  useEffect(() => {
    if (key === undefined || isLoaded) return undefined;
    let isWanted = true;
    load().then(
      (value) => isWanted && setState({ key, value }),
      () => isWanted && setState({ key, hasFailed: true }),
    );
    return () => void (isWanted = false);
  }, [key, attempt]);

  const own = state?.key === key ? state : undefined;
  const failure = (
    <p role="alert" class="notice error">
      {t("This page could not be loaded. Check the connection.")}{" "}
      <button type="button" onClick={() => setAttempt(attempt + 1)}>
        {t("Try again")}
      </button>
    </p>
  );
  return { value: own?.value, placeholder: own?.hasFailed ? failure : null };
}
