#pragma once

// Only what the driver may use: any other field or function fails to compile.
#include <cstddef>
#include <cstdint>

#include "driver/gpio.h"
#include "esp_err.h"

using rmt_channel_handle_t = struct FakeChannel *;
using rmt_encoder_handle_t = struct FakeEncoder *;

enum rmt_clock_source_t { RMT_CLK_SRC_DEFAULT = 1 };

union rmt_symbol_word_t {
  uint32_t val;
};

struct rmt_tx_channel_config_t {
  gpio_num_t gpio_num;
  rmt_clock_source_t clk_src;
  uint32_t resolution_hz;
  size_t mem_block_symbols;
  size_t trans_queue_depth;
  int intr_priority;
  struct {
    bool with_dma;
  } flags;
};

struct rmt_simple_encoder_config_t {
  size_t (*callback)(const void *data, size_t size, size_t written, size_t room, rmt_symbol_word_t *out, bool *done,
                     void *arg);
  void *arg;
  size_t min_chunk_size;
};

struct rmt_tx_done_event_data_t {};

struct rmt_tx_event_callbacks_t {
  bool (*on_trans_done)(rmt_channel_handle_t channel, const rmt_tx_done_event_data_t *event, void *context);
};

struct rmt_transmit_config_t {
  struct {
    bool eot_level;
    bool queue_nonblocking;
  } flags;
};

esp_err_t rmt_new_tx_channel(const rmt_tx_channel_config_t *config, rmt_channel_handle_t *channel);
esp_err_t rmt_new_simple_encoder(const rmt_simple_encoder_config_t *config, rmt_encoder_handle_t *encoder);
esp_err_t rmt_tx_register_event_callbacks(rmt_channel_handle_t channel, const rmt_tx_event_callbacks_t *callbacks,
                                          void *context);
esp_err_t rmt_enable(rmt_channel_handle_t channel);
esp_err_t rmt_transmit(rmt_channel_handle_t channel, rmt_encoder_handle_t encoder, const void *payload, size_t size,
                       const rmt_transmit_config_t *config);
esp_err_t rmt_disable(rmt_channel_handle_t channel);
esp_err_t rmt_del_channel(rmt_channel_handle_t channel);
esp_err_t rmt_del_encoder(rmt_encoder_handle_t encoder);
