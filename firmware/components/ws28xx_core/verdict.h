#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace ws28xx {

/// The answer to a command: accepted, or refused with one of the reasons in docs/developers/protocol.md.
class [[nodiscard]] Verdict {
 public:
  static Verdict accept() { return {}; }
  static Verdict refuse(const char *reason, std::optional<uint32_t> figure = std::nullopt) {
    Verdict verdict;
    verdict.reason_ = reason;
    verdict.figure_ = figure;
    return verdict;
  }
  static Verdict malformed() { return refuse("malformed"); }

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
