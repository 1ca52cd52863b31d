import type { Binding } from "../../shared/catalog/excel-metadata";
import { byId, element } from "./elements";

export function showFunctions(bindings: readonly Binding[], prefix: string): void {
  const list = byId("functions");
  bindings.forEach(({ name, section, signature, summary, example }, index) => {
    if (section !== bindings[index - 1]?.section) list.append(element("h3", section));
    list.append(
      element(
        "details",
        element("summary", element("code", prefix + name)),
        element("p", summary),
        element("p", element("code", prefix + signature)),
        element("p", "For example: ", element("code", example.replace("=", `=${prefix}`))),
      ),
    );
  });
}
