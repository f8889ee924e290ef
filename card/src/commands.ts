import { explain } from "./api";
import { fire, type Hass } from "./hass";

/** Calls actions one at a time. Of those that wait for the same setting, only the last is sent. */
export class Commands {
  private readonly waiting = new Map<string, object>();
  private sending = false;

  constructor(private readonly host: Element & { hass?: Hass }) {}

  call(action: string, entityId: string, data: object = {}): void {
    const [domain, service] = action.split(".");
    const setting = [action, entityId, ...Object.keys(data)].join();
    this.waiting.delete(setting);
    this.waiting.set(setting, { domain, service, service_data: { entity_id: entityId, ...data } });
    if (!this.sending && this.host.hass) void this.send(this.host.hass);
  }

  private async send(hass: Hass): Promise<void> {
    this.sending = true;
    for (const [setting, call] of this.waiting) {
      this.waiting.delete(setting);
      try {
        await hass.callWS({ type: "call_service", ...call });
      } catch (error) {
        this.waiting.clear();
        fire(this.host, "hass-notification", { message: await explain(hass, error) });
      }
    }
    this.sending = false;
  }
}
