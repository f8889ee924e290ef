import type { ReactiveController, ReactiveControllerHost } from "lit";

const RETRY_MS = 2000;

/** Repeats a question while its element can be seen, and never has two unanswered. */
export class Poller implements ReactiveController {
  private inView = false;
  private running = false;
  private hurried = false;
  private endPause?: () => void;
  private readonly observer = new IntersectionObserver((entries) => {
    this.inView = entries.at(-1)?.isIntersecting ?? false;
    this.hurry();
  });

  /** `step` asks once, and returns how many milliseconds to wait before the next time. */
  constructor(
    private readonly host: ReactiveControllerHost & Element,
    private readonly step: () => Promise<number>,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.observer.observe(this.host);
    document.addEventListener("visibilitychange", this.hurry);
  }

  hostDisconnected(): void {
    this.observer.disconnect();
    document.removeEventListener("visibilitychange", this.hurry);
    this.inView = false;
  }

  /** Ask again as soon as the last question is answered. */
  readonly hurry = (): void => {
    this.hurried = true;
    this.endPause?.();
    if (!this.running) void this.run();
  };

  private async run(): Promise<void> {
    this.running = true;
    while (this.inView && !document.hidden) {
      this.hurried = false;
      await this.pause(await this.step().catch(() => RETRY_MS));
    }
    this.running = false;
  }

  private pause(milliseconds: number): Promise<void> {
    return new Promise((resolve) => {
      this.endPause = resolve;
      setTimeout(resolve, this.hurried ? 0 : milliseconds);
    });
  }
}
