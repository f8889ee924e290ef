#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace ws28xx {

/// The answer to a command: accepted, or refused with one of the reasons in docs/developers/protocol.md.
class [[nodiscard]] Result {
 public:
  static Result accept() { return {}; }
  static Result refuse(const char *reason, std::optional<uint32_t> figure = std::nullopt) {
    Result result;
    result.reason_ = reason;
    result.figure_ = figure;
    return result;
  }
  static Result malformed() { return refuse("malformed"); }

  bool accepted() const { return this->reason_ == nullptr; }

  /// Empty, "reason" or "reason:figure".
  std::string text() const {
    if (this->accepted())
      return {};
    return this->figure_ ? std::string(this->reason_) + ':' + std::to_string(*this->figure_) : this->reason_;
  }

 private:
  const char *reason_{nullptr};
  std::optional<uint32_t> figure_;
};

}  // namespace ws28xx
