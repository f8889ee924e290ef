import { LitElement } from "lit";
import { property } from "lit/decorators.js";
import type { Collection } from "./api";
import type { Commands } from "./commands";
import type { Light } from "./hass";

/** One of the choosers that unfold from the card. */
export class Panel extends LitElement {
  @property({ attribute: false }) light!: Light;
  @property({ attribute: false }) collection?: Collection;
  @property({ attribute: false }) commands!: Commands;

  protected turnOn(options: object): void {
    this.commands.call("light.turn_on", this.light.entity_id, options);
  }
}
