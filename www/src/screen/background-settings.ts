/** The background map of an instance on the globe. */

import { html } from "lit";
import type { App } from "../app/app.js";
import { switchField, textField } from "../controls/fields.js";
import { failure } from "../engine/failure.js";
import { hostOfTiles, OPENSTREETMAP } from "../state/globe.js";

function setAddress(app: App, typed: string): void {
  const address = typed.trim() || OPENSTREETMAP.address;
  const host = hostOfTiles(address);
  if (!host) {
    throw failure(
      "That is no address of map tiles.",
      "Give one that starts with https:// or http:// and has {z}, {x} and {y} in it.",
    );
  }
  app.session.notices = app.session.notices.filter(({ tone }) => tone !== "error");
  // Another server's tiles must not carry the last one's credit.
  app.set({
    tileSource: address === OPENSTREETMAP.address ? OPENSTREETMAP : { address, credit: `Tiles from ${host}` },
  });
}

export function backgroundSettings(app: App) {
  const { session, tileSource } = app;
  const changeAddress = (typed: string) =>
    session.attempt("The address was not changed", async () => setAddress(app, typed));
  const changeCredit = (credit: string) =>
    app.set({ tileSource: { ...tileSource, credit: credit.trim() || tileSource.credit } });
  return html`${switchField("Background map", app.showsTiles, (showsTiles) => app.set({ showsTiles }))}
    <p class="quiet">Its tiles come from ${hostOfTiles(tileSource.address)}, which then sees what area you look at.</p>
    <details>
      <summary>Other tiles</summary>
      ${textField("Tile address", tileSource.address, changeAddress, "wide")}
      ${textField("Credit", tileSource.credit, changeCredit, "wide")}
    </details>`;
}
