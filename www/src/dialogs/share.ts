import { html } from "lit";
import { assetUrl } from "../engine/assets.js";
import { number } from "../format.js";
import type { App } from "../ui/app.js";

export function shareDialog(app: App): Promise<boolean> {
  const { session } = app;
  session.player.pause();
  return session.attempt("No link was made", async () => {
    await session.player.settled();
    const page = app.ownsPage ? location.href.split("#")[0] : assetUrl("./");
    const link = `${page}#${await session.fragment()}`;
    let status = "";
    const copy = async (event: Event) => {
      (event.currentTarget as Element).parentElement?.querySelector("input")?.select();
      try {
        await navigator.clipboard.writeText(link);
        status = "Copied.";
      } catch {
        status = "The link is selected: copy it with Ctrl+C.";
      }
      session.changed();
    };
    const body =
      () => html`<p>The link holds the instance, the solver, its settings and step ${number(session.player.runStep)}. Nothing is uploaded.</p>
      <div class="row"><input class="grow" readonly aria-label="Link" .value=${link} /><button class="primary" autofocus @click=${copy}>Copy</button></div>
      <p class="quiet" role="status">${status}</p>`;
    app.set({ dialog: { title: "Share this run", body } });
  });
}
