/** npm runs this to pack the package or to install it from git, and also after a plain install in a checkout. */

import { relative } from "node:path";
import { ROOT } from "./shell.js";

const isInCheckout = relative(process.env.INIT_CWD ?? ROOT, ROOT) === "";
const isPlainInstall =
  isInCheckout && ["install", "ci"].includes(process.env.npm_command ?? "") && !process.env._PACOTE_NO_PREPARE_;
if (!isPlainInstall) await import("./build.js");
