import { unsafeCSS } from "lit";
import controls from "./controls.css?inline";
import dialogs from "./dialogs.css?inline";
import embed from "./embed.css?inline";
import inside from "./inside.css?inline";
import inspector from "./inspector.css?inline";
import layout from "./layout.css?inline";
import modes from "./modes.css?inline";
import narrow from "./narrow.css?inline";
import presenting from "./presenting.css?inline";
import stage from "./stage.css?inline";
import theme from "./theme.css?inline";

export const styles = [
  theme,
  controls,
  stage,
  inspector,
  dialogs,
  modes,
  layout,
  narrow,
  presenting,
  inside,
  embed,
].map(unsafeCSS);
