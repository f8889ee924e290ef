#pragma once

enum esp_err_t {
  ESP_OK,
  ESP_FAIL,
  ESP_ERR_NO_MEM,
  ESP_ERR_INVALID_ARG,
  ESP_ERR_NOT_FOUND,
  ESP_ERR_NVS_NOT_FOUND,
};

const char *esp_err_to_name(esp_err_t error);
