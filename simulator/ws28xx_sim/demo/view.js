// Draws what the chip model shows, as an eye would see it.

const REFRESH_MS = 40;
const RETRY_MS = 1000;
const MARGIN = 20;
const LEAST_PITCH = 5;
const MOST_PITCH = 28;
const SHAPE_HEIGHT = 256;
const UNLIT = 30;
const DIMMEST = 0.2;

const main = document.querySelector("main");
const notice = document.querySelector("#notice");
const template = document.querySelector("template").content.firstElementChild;

// A level is an amount of light, while a screen's values are sRGB.
function toScreen(level) {
  const light = level / 255;
  return Math.round(255 * (light < 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055));
}

function disc(context, x, y, radius, fill) {
  context.fillStyle = fill;
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fill();
}

function drawPixel(context, x, y, pitch, color) {
  const screen = color.map(toScreen);
  const peak = Math.max(...screen);
  // An eye adapts, and sees an LED's lowest step far better than a screen's.
  const brightness = peak && DIMMEST + ((1 - DIMMEST) * peak) / 255;
  const [r, g, b] = screen.map((value) => peak && (255 * value) / peak);
  const body = [r, g, b].map((value) => UNLIT + (value - UNLIT) * brightness);
  context.globalCompositeOperation = "source-over";
  disc(context, x, y, pitch * 0.33, `rgb(${body.join(" ")})`);
  if (!brightness) return;
  // The glow goes under the pixels, so that it does not tint their neighbours.
  const reach = Math.min(pitch * 1.3, MARGIN + pitch / 2);
  const glow = context.createRadialGradient(x, y, 0, x, y, reach);
  glow.addColorStop(0, `rgb(${r} ${g} ${b} / ${0.55 * brightness ** 2})`);
  glow.addColorStop(0.45, `rgb(${r} ${g} ${b} / ${0.16 * brightness ** 2})`);
  glow.addColorStop(1, `rgb(${r} ${g} ${b} / 0)`);
  context.globalCompositeOperation = "destination-over";
  disc(context, x, y, reach, glow);
}

function contextFor(canvas, height) {
  canvas.width = canvas.clientWidth * devicePixelRatio;
  canvas.height = height * devicePixelRatio;
  const context = canvas.getContext("2d");
  context.scale(devicePixelRatio, devicePixelRatio);
  return context;
}

function drawShape(canvas, [width, height], outputs) {
  const room = Math.max(LEAST_PITCH, canvas.clientWidth - 2 * MARGIN);
  const pitch = Math.min(MOST_PITCH, room / width, SHAPE_HEIGHT / height);
  const context = contextFor(canvas, height * pitch + 2 * MARGIN);
  for (const { places, colors } of outputs) {
    places.forEach((place, index) => {
      if (!place) return;
      const [x, y] = place.map((cells) => MARGIN + (cells + 0.5) * pitch);
      drawPixel(context, x, y, pitch, colors[index]);
    });
  }
}

function drawStrip(canvas, colors) {
  const room = Math.max(LEAST_PITCH, canvas.clientWidth - 2 * MARGIN);
  const pitch = Math.min(MOST_PITCH, Math.max(LEAST_PITCH, room / colors.length));
  const columns = Math.floor(room / pitch + 1e-6);
  const context = contextFor(canvas, Math.ceil(colors.length / columns) * pitch + 2 * MARGIN);
  colors.forEach((color, index) => {
    const x = MARGIN + ((index % columns) + 0.5) * pitch;
    const y = MARGIN + (Math.floor(index / columns) + 0.5) * pitch;
    drawPixel(context, x, y, pitch, color);
  });
}

function say(element, text) {
  element.hidden = !text;
  if (element.textContent !== (text ?? "")) element.textContent = text;
}

function show(section, strip, strips) {
  const canvas = section.querySelector("canvas");
  // A shape's joined outputs make one picture, under the first of them.
  const outputs = strip.shape ? strips.filter((each) => each.group === strip.group) : [strip];
  canvas.hidden = outputs[0] !== strip;
  const drawn = JSON.stringify([outputs, canvas.clientWidth]);
  if (section.drawn === drawn) return;
  section.drawn = drawn;

  const facts = [strip.part, `GPIO${strip.pin}`];
  facts.push(strip.pixels === 1 ? "1 pixel" : `${strip.pixels} pixels`);
  if (strip.skipped) facts.push(`${strip.skipped} skipped`);
  if (strip.margin_ns !== null) facts.push(`margin ${strip.margin_ns}\u00a0ns`);
  if (!strip.is_judged) facts.push("timing not judged");
  const really = section.querySelector("select");
  if (really !== document.activeElement) really.value = strip.really ?? "";
  really.onchange = () => fetch(`really/${strip.id}?chip=${really.value}`, { method: "PUT" });
  say(section.querySelector("h2"), strip.name);
  say(section.querySelector(".facts"), facts.join(" · "));
  say(section.querySelector(".error"), strip.error && `Wrong signal: ${strip.error}.`);
  section.querySelector("a").href = `wire/${strip.id}.vcd`;
  canvas.ariaLabel = `The pixels of ${strip.name}`;
  if (canvas.hidden) return;
  if (strip.shape) drawShape(canvas, strip.shape, outputs);
  else drawStrip(canvas, strip.colors);
}

async function refresh() {
  let strips;
  try {
    strips = await (await fetch("strips.json")).json();
  } catch {
    say(notice, "The demo has stopped. This is the last that it showed.");
    setTimeout(refresh, RETRY_MS);
    return;
  }
  say(notice, strips.length ? "" : "The node has no strips. Add one in Home Assistant.");
  while (main.children.length > strips.length) main.lastElementChild.remove();
  while (main.children.length < strips.length) main.append(template.cloneNode(true));
  strips.forEach((strip, index) => show(main.children[index], strip, strips));
  // A page that is out of sight gets no animation frames, and so asks for nothing.
  setTimeout(() => requestAnimationFrame(refresh), REFRESH_MS);
}

for (const [chip, part] of Object.entries(await (await fetch("chips.json")).json())) {
  template.querySelector("select").add(new Option(`Really ${part}`, chip));
}
refresh();
