// The core as a program with a hand-driven clock, for `ws28xx render` and the tests.
// It reads a request a line, prints an event a line, and ends each answer with "done <microseconds>".

#include <iostream>
#include <memory>
#include <sstream>
#include <string>

#include "../components/ws28xx_core_node/node.h"
#include "../components/ws28xx_core_node/report_texts.h"
#include "harness_hardware.h"

namespace ws28xx::harness {
namespace {

template<typename T> T take(std::istream &arguments) {
  T value{};
  arguments >> value;
  return value;
}

Bytes take_bytes(std::istream &arguments) { return from_hex(take<std::string>(arguments)); }

Sender take_sender(std::istream &arguments) {
  Sender sender;
  const Bytes address = take_bytes(arguments);
  expect(address.size() <= sender.address.size(), "the address is too long");
  std::copy(address.begin(), address.end(), sender.address.begin());
  arguments >> sender.port;
  return sender;
}

class Harness : Publisher {
 public:
  void serve(const std::string &line) {
    std::istringstream arguments(line);
    const auto request = take<std::string>(arguments);
    if (request == "boot") {
      this->boot_(arguments);
    } else if (request == "layout") {
      this->command_(&Node::set_layout, take_bytes(arguments));
    } else if (request == "try") {
      this->command_(&Node::try_layout, take_bytes(arguments));
    } else if (request == "preview") {
      this->command_(&Node::preview, take_bytes(arguments));
      std::cout << "preview " << to_hex(this->node_->take_preview_report()) << '\n';
    } else if (request == "light") {
      this->command_(&Node::set_light, take_bytes(arguments));
    } else if (request == "assets") {
      this->command_(&Node::load_assets, take_bytes(arguments));
    } else if (request == "pixels") {
      this->command_(&Node::set_pixels, take_bytes(arguments));
    } else if (request == "clock") {
      this->command_(&Node::set_clock, take_bytes(arguments));
    } else if (request == "streaming") {
      this->command_(&Node::set_streaming, take_bytes(arguments));
    } else if (request == "datagram") {
      const Sender sender = take_sender(arguments);
      const Bytes datagram = take_bytes(arguments);
      const Counting counted(true);
      this->node_->receive_stream(datagram, sender, this->now_);
      this->next_tick_ = this->now_;
    } else if (request == "run") {
      this->run_until_(this->now_ + take<Micros>(arguments));
    } else if (request == "skip") {
      this->now_ += take<Micros>(arguments);
    } else if (request == "report") {
      this->report_();
    } else {
      this->configure_(request, arguments);
    }
    std::cout << "done " << this->now_ << '\n' << std::flush;
  }

 private:
  // A second boot is a power cut: nothing unsaved survives it.
  void boot_(std::istream &arguments) {
    const Board *board = find_board(take<std::string>(arguments));
    expect(board != nullptr, "unknown board");
    this->texts_.reset();
    this->node_.reset();
    for (std::string *text : {&this->layout_text_, &this->lights_text_, &this->changes_text_, &this->inputs_text_})
      std::string().swap(*text);
    this->store_.cut_after.reset();
    const auto reserved = take<PinSet>(arguments);
    const Hardware hardware{*board,          this->wire_, this->store_,         this->memory_,
                            this->switches_, this->pins_, take<bool>(arguments)};
    const Counting counted(true);
    this->node_ = std::make_unique<Node>(hardware, reserved, ++this->boots_);
    const ReportTexts::Texts texts{this->layout_text_, this->lights_text_, this->changes_text_, this->inputs_text_};
    this->texts_ = std::make_unique<ReportTexts>(*this->node_, this->memory_, texts, static_cast<Publisher &>(*this));
    this->answer_(this->node_->start(this->now_));
  }

  // It takes the memory that the ESPHome component does.
  void command_(Result (Node::*command)(ByteView, Micros), ByteView record) {
    const Counting counted(true);
    const bool has_room = (command != &Node::set_light || this->texts_->make_room_for_command()) &&
                          heap.has_block(record.size() + WORKING_BYTES);
    const Result result =
        has_room ? (*this->node_.*command)(copy_of(record), this->now_) : Result::refuse("out_of_memory");
    this->answer_(result);
  }

  void publish(Report /*report*/) override {}

  void configure_(const std::string &setting, std::istream &arguments) {
    if (setting == "symbols") {
      arguments >> this->wire_.prints_symbols;
    } else if (setting == "free_channels") {
      arguments >> this->wire_.free_channels;
    } else if (setting == "pins") {
      arguments >> this->pins_.high >> this->pins_.low;
    } else if (setting == "memory") {
      arguments >> this->memory_.budget;
    } else if (setting == "largest_block") {
      arguments >> this->memory_.largest_block;
    } else if (setting == "heap") {
      arguments >> heap.cap;
    } else if (setting == "store_fails") {
      arguments >> this->store_.fails;
    } else if (setting == "cut_save_after") {
      this->store_.cut_after = take<size_t>(arguments);
    } else {
      expect(setting == "slot", "unknown request");
      Bytes &slot = this->store_.slots[take<size_t>(arguments)];
      slot = take_bytes(arguments);
    }
  }

  void answer_(const Result &result) {
    this->texts_->update();
    const Counting uncounted(false);
    std::cout << "result " << result.text() << '\n';
    this->next_tick_ = this->now_;
  }

  void run_until_(Micros end) {
    while (this->next_tick_ <= end) {
      this->now_ = std::max(this->now_, this->next_tick_);
      const Counting counted(true);
      this->next_tick_ = this->node_->tick(this->now_);
      expect(this->next_tick_ > this->now_, "the node asked to be called again at once");
      this->wire_.check_pending_frames();
      if (this->texts_->is_behind())
        this->texts_->update();
    }
    this->now_ = end;
  }

  void report_() {
    {
      const Counting counted(true);
      this->texts_->update();
    }
    std::cout << "board " << to_hex(this->node_->board_report()) << '\n'
              << "layout " << to_hex(this->node_->layout_report()) << '\n'
              << "lights_text " << this->lights_text_ << '\n'
              << "inputs_text " << this->inputs_text_ << '\n'
              << "status " << to_hex(this->node_->status_report()) << '\n'
              << "memory " << this->memory_.used << '\n'
              << "heap " << heap.used << '\n'
              << "heap_peak " << heap.peak << '\n';
  }

  Micros now_{0};
  Micros next_tick_{0};
  PrintingWire wire_{this->now_};
  PrintingStore store_;
  CountedMemory memory_;
  PrintingSwitches switches_{this->now_};
  DrivenPins pins_;
  uint32_t boots_{0};
  std::unique_ptr<Node> node_;
  std::string layout_text_;
  std::string lights_text_;
  std::string changes_text_;
  std::string inputs_text_;
  std::unique_ptr<ReportTexts> texts_;
};

}  // namespace
}  // namespace ws28xx::harness

int main() {
  std::ios::sync_with_stdio(false);
  ws28xx::harness::Harness harness;
  for (std::string line; std::getline(std::cin, line);)
    harness.serve(line);
}
