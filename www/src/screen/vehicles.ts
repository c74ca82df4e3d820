/** The vehicle types of a mixed fleet. */

import { html } from "lit";
import { numberInput } from "../controls/fields.js";
import { iconButton } from "../controls/icons.js";
import { mainDrawing } from "../engine/frame.js";
import type { Session } from "../state/session.js";
import { vehicleName } from "../text/format.js";
import type { VehicleType } from "../wasm/branchline.js";

export function vehicleTable(session: Session, types: readonly VehicleType[]) {
  const set = (vehicles: VehicleType[]) => session.edit(() => ({ vehicles }));
  const inUse = mainDrawing(session.player.snapshot?.frame)?.vehicles ?? new Int32Array();
  const last = types.at(-1) ?? { capacity: 1, fixedCost: 1 };
  const row = (type: VehicleType, index: number) => {
    const name = vehicleName(index);
    const input = (key: keyof VehicleType, label: string) =>
      html`<td>${numberInput({ label: `${label} of ${name}`, value: type[key], set: (value) => set(types.with(index, { ...type, [key]: value })) })}</td>`;
    return html`<tr>
      <th scope="row">${name}</th>${input("capacity", "Capacity")}${input("fixedCost", "Fixed cost")}
      <td>${inUse.filter((vehicle) => vehicle === index).length}×</td>
      <td>${iconButton("close", `Remove ${name}`, () => set(types.toSpliced(index, 1)), types.length === 1)}</td>
    </tr>`;
  };
  return html`<section>
    <h2>Vehicles <button class="link" @click=${() => set([...types, { capacity: Math.ceil(1.5 * last.capacity), fixedCost: Math.ceil(1.7 * last.fixedCost) }])}>Add a type</button></h2>
    <table class="editor" aria-label="Vehicle types">
      <thead><tr><td></td><th>Capacity</th><th>Fixed cost</th><th>Used</th><td></td></tr></thead>
      <tbody>${types.map(row)}</tbody>
    </table>
  </section>`;
}
