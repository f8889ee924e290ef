#include "launcher.h"

#include <unistd.h>

#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstdlib>
#include <thread>
#include <utility>

#include "settings.h"

namespace esphome::ws28xx_host {
namespace {

constexpr std::chrono::seconds SHUTDOWN_GRACE{3};

std::vector<uint32_t> encode(const CapturedFrame &frame) {
  const ::ws28xx::PulseEncoder encoder(frame.timing);
  std::vector<uint32_t> symbols(::ws28xx::PulseEncoder::symbols_in_frame(frame.bytes.size()));
  size_t written = 0;
  for (bool done = false; !done;) {
    written += encoder.encode(frame.bytes.data(), frame.bytes.size(), written, symbols.size() - written,
                              symbols.data() + written, &done);
  }
  return symbols;
}

bool write_all(int socket, std::span<const std::byte> data) {
  while (!data.empty()) {
    const ssize_t written = ::write(socket, data.data(), data.size());
    if (written >= 0) {
      data = data.subspan(written);
    } else if (errno != EINTR) {
      return false;
    }
  }
  return true;
}

}  // namespace

Launcher &Launcher::get() {
  // Never destroyed: its threads run until the process ends.
  static Launcher &launcher = *new Launcher(host_settings().launcher_socket);
  return launcher;
}

Launcher::Launcher(int socket) : socket_(socket) {
  std::thread(&Launcher::read_requests_, this).detach();
  std::thread(&Launcher::write_messages_, this).detach();
}

void Launcher::announce(std::string description) {
  const std::scoped_lock lock(this->mutex_);
  this->description_ = std::move(description);
  this->changed_.notify_one();
}

void Launcher::capture(CapturedFrame frame) {
  const std::scoped_lock lock(this->mutex_);
  Pin &pin = this->pins_[frame.pin];
  if (pin.unsent.size() == HISTORY_FRAMES)
    pin.unsent.pop_front();
  pin.unsent.push_back(std::make_shared<const CapturedFrame>(std::move(frame)));
  pin.frames_captured++;
  if (pin.watched)
    this->changed_.notify_one();
}

// A request is one byte: a pin to watch.
void Launcher::read_requests_() {
  while (true) {
    uint8_t number = 0;
    const ssize_t count = ::read(this->socket_, &number, 1);
    if (count < 0 && errno == EINTR)
      continue;
    if (count <= 0)
      break;
    const std::scoped_lock lock(this->mutex_);
    this->pins_[number].watched = true;
    this->pins_[number].owes_confirmation = true;
    this->changed_.notify_one();
  }
  // The socket closes however the launcher ends, even by SIGKILL.
  ::kill(::getpid(), SIGTERM);
  std::this_thread::sleep_for(SHUTDOWN_GRACE);
  std::_Exit(EXIT_FAILURE);
}

void Launcher::write_messages_() {
  while (true) {
    for (const Message &message : this->await_messages_()) {
      const std::vector<uint32_t> symbols = message.frame ? encode(*message.frame) : std::vector<uint32_t>{};
      const auto payload = message.frame ? std::as_bytes(std::span(symbols)) : std::as_bytes(std::span(message.text));
      if (!this->write_(message.header, payload))
        return;
    }
  }
}

std::vector<Launcher::Message> Launcher::await_messages_() {
  std::vector<Message> messages;
  std::unique_lock lock(this->mutex_);
  while (true) {
    for (auto &[number, pin] : this->pins_) {
      for (; pin.watched && !pin.unsent.empty(); pin.unsent.pop_front()) {
        const auto &frame = pin.unsent.front();
        const Header header{.kind = Kind::FRAME,
                            .pin = number,
                            .frame_number = pin.frames_captured - pin.unsent.size(),
                            .queued_ns = frame->queued_ns,
                            .start_ns = frame->start_ns};
        messages.push_back({.header = header, .frame = frame});
      }
      if (std::exchange(pin.owes_confirmation, false))
        messages.push_back({.header = {.kind = Kind::WATCHING, .pin = number}});
    }
    if (!this->description_.empty())
      messages.push_back({.header = {.kind = Kind::READY}, .text = std::exchange(this->description_, {})});
    if (!messages.empty())
      return messages;
    this->changed_.wait(lock);
  }
}

bool Launcher::write_(Header header, std::span<const std::byte> payload) const {
  header.payload_bytes = payload.size();
  return write_all(this->socket_, std::as_bytes(std::span(&header, 1))) && write_all(this->socket_, payload);
}

}  // namespace esphome::ws28xx_host
