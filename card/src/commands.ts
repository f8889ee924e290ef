import type { MessageBase } from "home-assistant-js-websocket";
import { DOMAIN, explain } from "./api";
import { fire, type Hass } from "./hass";

/** Calls actions one at a time. Of those that wait for the same setting, only the last is sent. */
export class Commands {
  private readonly waiting = new Map<string, MessageBase>();
  private sending = false;

  constructor(private readonly host: Element & { hass?: Hass }) {}

  call(action: string, entityId: string, data: object = {}): void {
    const [domain, service] = action.split(".");
    const service_data = { entity_id: entityId, ...data };
    const setting = [action, entityId, ...Object.keys(data)].join();
    this.add(setting, { type: "call_service", domain, service, service_data });
  }

  /** A script's settings go to the effect that it picks next, but the card's stay where they are. */
  keepSettings(entityId: string): void {
    this.ask("keep_settings", entityId);
  }

  ask(command: string, entityId: string, fields: object = {}): void {
    this.add(`${command},${entityId}`, {
      type: `${DOMAIN}/${command}`,
      entity_id: entityId,
      ...fields,
    });
  }

  private add(setting: string, message: MessageBase): void {
    this.waiting.delete(setting);
    this.waiting.set(setting, message);
    if (!this.sending && this.host.hass) void this.send(this.host.hass);
  }

  private async send(hass: Hass): Promise<void> {
    this.sending = true;
    for (const [setting, call] of this.waiting) {
      this.waiting.delete(setting);
      try {
        await hass.callWS(call);
      } catch (error) {
        this.waiting.clear();
        fire(this.host, "hass-notification", { message: await explain(hass, error) });
      }
    }
    this.sending = false;
  }
}
