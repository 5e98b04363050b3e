import { createElement, type ComponentProps, type ReactElement } from "react";
import { config } from "@/lib/contracts/config";
import { Frame } from "./frame";

/** The frame around Postern's own templates: `mail.frame` in the config, or else Postern's. */
export function ConfiguredFrame(props: ComponentProps<typeof Frame>): ReactElement {
  return createElement(config().mail.frame ?? Frame, props);
}
