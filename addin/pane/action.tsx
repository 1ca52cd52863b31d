import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../language/language";

export interface Action {
  /** Starts work whose end, or failure, the user should hear of. It may give a sentence to show. */
  run: (work: () => Promise<string | void>) => void;
  isBusy: boolean;
  /** To put near the button. */
  outcome: JSX.Element;
}

export function useAction(): Action {
  const [state, setState] = useState({ isBusy: false, hasFailed: false, text: "" });
  return {
    run(work) {
      if (state.isBusy) return;
      setState({ isBusy: true, hasFailed: false, text: t("Working…") });
      work().then(
        (text) => setState({ isBusy: false, hasFailed: false, text: text ?? "" }),
        (error: Error) => setState({ isBusy: false, hasFailed: true, text: error.message }),
      );
    },
    isBusy: state.isBusy,
    outcome: (
      <p role="status" class={state.hasFailed ? "notice error" : "hint"}>
        {state.text}
      </p>
    ),
  };
}
