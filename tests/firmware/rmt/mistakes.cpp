#include "mistakes.h"

#include <driver/gpio.h>
#include <driver/rmt_tx.h>
#include <esp_attr.h>
#include <esp_heap_caps.h>

#include <cstring>

#include "fake/chip.h"

namespace {

constexpr size_t PAYLOAD_BYTES = 40;
constexpr uint32_t BIT = 0x0026'800C;
constexpr uint32_t RESET = 0x1770'1770;

struct Recipe {
  size_t chunk{8};
  size_t bits{PAYLOAD_BYTES * 8};
  uint32_t last_symbol{RESET};
  bool calls_flash{false};
  size_t overclaim{0};
};

Recipe recipe;
std::string_view chosen;

bool is(std::string_view mistake) { return chosen == mistake; }

[[gnu::noinline]] void in_flash(Recipe &with) { with.calls_flash = false; }

/// Writes whole chunks, the last of which ends with the recipe's last symbol.
IRAM_ATTR size_t encode(const void *, size_t, size_t written, size_t room, rmt_symbol_word_t *out, bool *done,
                        void *arg) {
  Recipe &with = *static_cast<Recipe *>(arg);
  if (with.calls_flash)
    in_flash(with);
  if (room < with.chunk)
    return 0;
  for (size_t index = 0; index < with.chunk; index++)
    out[index].val = BIT;
  *done = written + with.chunk > with.bits;
  if (*done)
    out[with.chunk - 1].val = with.last_symbol;
  return with.chunk + with.overclaim;
}

size_t encode_in_flash(const void *, size_t, size_t, size_t, rmt_symbol_word_t *, bool *, void *) { return 0; }
IRAM_ATTR bool on_done(rmt_channel_handle_t, const rmt_tx_done_event_data_t *, void *) { return false; }
bool on_done_in_flash(rmt_channel_handle_t, const rmt_tx_done_event_data_t *, void *) { return true; }

void *take_memory(bool external) {
  void *block = heap_caps_malloc(PAYLOAD_BYTES, MALLOC_CAP_8BIT | (external ? 0 : MALLOC_CAP_INTERNAL));
  return std::memset(block, 0, PAYLOAD_BYTES);
}

void drive_low(int pin) {
  if (!is("level_not_set"))
    gpio_set_level(gpio_num_t{pin}, 0);
  const gpio_config_t config{uint64_t{1} << pin, GPIO_MODE_OUTPUT, GPIO_PULLUP_DISABLE,
                             is("no_pull_down") ? GPIO_PULLDOWN_DISABLE : GPIO_PULLDOWN_ENABLE};
  gpio_config(&config);
}

rmt_channel_handle_t open_channel(int pin) {
  rmt_tx_channel_config_t config{gpio_num_t{pin}, RMT_CLK_SRC_DEFAULT, 40'000'000, fake::chip.block_symbols, 2, 0, {}};
  config.mem_block_symbols += is("odd_memory") ? 1 : 0;
  config.resolution_hz /= is("wrong_clock") ? 4 : 1;
  config.flags.with_dma = is("dma_that_is_not_there");
  rmt_channel_handle_t channel = nullptr;
  rmt_new_tx_channel(&config, &channel);

  const rmt_tx_event_callbacks_t callbacks{is("on_done_in_flash") ? on_done_in_flash : on_done};
  rmt_tx_register_event_callbacks(channel, &callbacks, is("on_done_data_external") ? take_memory(true) : &recipe);
  if (!is("not_enabled"))
    rmt_enable(channel);
  if (is("enabled_twice"))
    rmt_enable(channel);
  return channel;
}

rmt_encoder_handle_t open_encoder() {
  if (is("done_with_the_last_chunk"))
    recipe = {.chunk = 10, .bits = fake::chip.block_symbols};
  if (is("zero_duration"))
    recipe.last_symbol = 0x2EE0;
  if (is("no_reset_symbol"))
    recipe.last_symbol = BIT;
  if (is("chunk_too_large"))
    recipe.chunk = 100;
  recipe.calls_flash = is("encoder_calls_flash");
  recipe.overclaim = is("encoder_overclaims") ? 100 : 0;
  const rmt_simple_encoder_config_t config{is("encoder_in_flash") ? encode_in_flash : encode,
                                           is("encoder_data_external") ? take_memory(true) : &recipe, 10};
  rmt_encoder_handle_t encoder = nullptr;
  rmt_new_simple_encoder(&config, &encoder);
  return encoder;
}

void send_frames(rmt_channel_handle_t channel, rmt_encoder_handle_t encoder) {
  auto *payload = static_cast<uint8_t *>(take_memory(is("payload_external")));
  const rmt_transmit_config_t config{{false, !is("blocking_send")}};
  for (int frame = 0; frame < (is("third_frame") ? 3 : 2); frame++)
    rmt_transmit(channel, encoder, payload, PAYLOAD_BYTES, &config);
  if (is("shared_encoder")) {
    drive_low(5);
    rmt_transmit(open_channel(5), encoder, payload, PAYLOAD_BYTES, &config);
  }
  if (is("payload_changed"))
    payload[PAYLOAD_BYTES - 1]++;
  if (is("payload_freed"))
    heap_caps_free(payload);
  if (is("encoder_deleted_early"))
    rmt_del_encoder(encoder);
  if (!is("no_wait"))
    fake::advance(10'000'000);
}

}  // namespace

void make_mistake(std::string_view mistake) {
  chosen = mistake;
  const int pin = is("flash_pin") ? __builtin_ctzll(fake::chip.flash_pins) : is("missing_pin") ? 60 : 4;
  if (!is("not_low_first"))
    drive_low(pin);
  if (!is("no_settling"))
    fake::advance(300'000);
  rmt_channel_handle_t channel = open_channel(pin);
  if (is("pin_used_twice"))
    open_channel(pin);
  rmt_encoder_handle_t encoder = open_encoder();
  send_frames(channel, encoder);

  if (!is("not_disabled"))
    rmt_disable(channel);
  rmt_del_channel(channel);
  if (is("deleted_twice"))
    rmt_del_channel(channel);
  rmt_del_encoder(encoder);
  if (is("pin_reset"))
    gpio_reset_pin(gpio_num_t{pin});
  if (!is("not_low_after"))
    drive_low(pin);
}
