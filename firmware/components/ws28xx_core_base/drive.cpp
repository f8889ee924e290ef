#include "drive.h"

#include <utility>

namespace ws28xx {
namespace {

/// The least drive of the strongest channel at which no colour that matters to the hue rounds to nothing.
/// Without it, dim orange and dim warm white would both be red. The colours and the white LEDs share one step, so that
/// light which moves between them stays even.
uint32_t least_drive(const Drive &hue, uint32_t step) {
  const uint32_t colors = std::max({hue[0], hue[1], hue[2]});
  uint32_t least = std::max(step / 2, step * FULL / (colors + hue[WARM] + hue[COLD]));
  for (const uint32_t share : {hue[0], hue[1], hue[2]}) {
    if (share >= colors / 6 && share != 0 && share != colors)
      least = std::max(least, step * 3 / 4 * colors / share * colors / FULL);
  }
  return least;
}

Drive scaled(Drive shares, uint32_t times, uint32_t over) {
  for (uint16_t &share : shares)
    share = static_cast<uint16_t>(share * times / over);
  return shares;
}

void move_white_part(Drive &light, size_t to) {
  light[to] = std::min({light[0], light[1], light[2]});
  for (size_t color = 0; color < COLOR_CHANNELS; color++)
    light[color] -= light[to];
}

}  // namespace

Drive drive_for(const Shade &shade, uint16_t brightness, const Leds &leds) {
  const bool has_white = leds.channels > COLOR_CHANNELS;
  const Rgb16 color = has_white ? shade.color : shade.as_color();
  const Whites whites = has_white ? shade.whites.value_or(Whites{}) : Whites{};
  Drive shares{color.r, color.g, color.b, whites[0], whites[1]};
  const uint32_t peak = strongest(shares);
  if (peak == 0 || brightness == 0)
    return {};
  // A dark colour is a full one at a lower brightness; taking them apart keeps the hue's precision.
  for (uint16_t &share : shares)
    share = static_cast<uint16_t>(to_linear(uint32_t{share} * FULL / peak));
  if (has_white && !shade.whites) {
    move_white_part(shares, leds.channels - 1);
  } else if (leds.channels <= COLD) {
    shares[WARM] = static_cast<uint16_t>(std::min<uint32_t>(FULL, shares[WARM] + std::exchange(shares[COLD], 0)));
  }
  for (size_t channel = 0; channel < shares.size(); channel++)
    shares[channel] = static_cast<uint16_t>(uint32_t{shares[channel]} * leds.balance[channel] / FULL);

  const uint32_t top = std::max<uint32_t>(strongest(shares), 1);
  const Drive hue = scaled(shares, FULL, top);
  const uint32_t level = to_linear(peak * brightness / FULL);
  const uint32_t least = least_drive(hue, leds.step);
  const uint32_t most = std::max(least, FULL_DRIVE * top / FULL);
  return scaled(hue, least + ((most - least) * level / FULL), FULL);
}

Drive least_of_hue(const Drive &drive) {
  const Drive hue = scaled(drive, FULL, strongest(drive));
  return scaled(hue, least_drive(hue, ONE_STEP), FULL);
}

Drive channels_of_picture(uint32_t light, const Leds &leds, const std::optional<Whites> &whites) {
  Drive most = scaled(leds.balance, light, FULL);
  std::fill(most.begin() + leds.channels, most.end(), 0);
  if (leds.channels > COLD) {
    const uint32_t warm = whites ? to_linear((*whites)[0]) : 0;
    const uint32_t cold = warm != 0 ? to_linear((*whites)[1]) : FULL;
    most[WARM] = static_cast<uint16_t>(most[WARM] * warm / (warm + cold));
    most[COLD] = static_cast<uint16_t>(most[COLD] * cold / (warm + cold));
  }
  return most;
}

uint32_t light_of_picture(uint16_t brightness, const Leds &leds) {
  const uint32_t least = 4 * leds.step;
  return brightness == 0 ? 0 : least + ((FULL_DRIVE - least) * to_linear(brightness) / FULL);
}

}  // namespace ws28xx
