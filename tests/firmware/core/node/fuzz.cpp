// No commands, datagrams or saved state can crash or hang a node, and a refused command changes nothing.
// An input is steps parted by SEPARATOR, each a letter that says what to do and then its bytes.
#include <algorithm>
#include <array>
#include <memory>
#include <string_view>

#include "../../../../firmware/harness/harness_hardware.h"
#include "ws28xx_core_base/fields.h"
#include "ws28xx_core_node/node.h"

namespace ws28xx::harness {
namespace {

constexpr std::string_view SEPARATOR = "\xFF\xFE\xFD";
// Small, so that the search is not spent on drawing long strips.
constexpr size_t MEMORY_BYTES = 12 * 1024;
constexpr size_t MAX_STEPS = 32;
constexpr size_t MAX_LEVELS = 12;
constexpr int TICKS_PER_STEP = 3;

class Bench {
 public:
  Bench() {
    this->wire_.prints_symbols = false;
    this->memory_.budget = MEMORY_BYTES;
    (void)this->boot_();
  }

  ~Bench() {
    this->node_.reset();
    expect(this->memory_.used == 0, "memory for pixels was not given back");
  }

  void step(char letter, const Bytes &bytes) {
    switch (letter) {
      case 'L': this->command_(&Node::set_layout, bytes); break;
      case 'T': this->command_(&Node::try_layout, bytes); break;
      case 'I': this->command_(&Node::set_light, bytes); break;
      case 'A': this->command_(&Node::load_assets, bytes); break;
      case 'P': this->command_(&Node::set_pixels, bytes); break;
      case 'C': this->command_(&Node::set_clock, bytes); break;
      case 'V': this->command_(&Node::preview, bytes); break;
      case 'M': this->command_(&Node::set_streaming, bytes); break;
      case 'D': this->stream_(bytes); break;
      case 'S': this->boot_from_(bytes); break;
      case 'R': this->restart_(); break;
      case 'G': this->drive_(bytes); break;
      case 'W': this->now_ += bytes.empty() ? 0 : Micros{1} << (bytes.front() % 44); break;
      default: return;
    }
    for (int tick = 0; tick < TICKS_PER_STEP; tick++) {
      // The end of a trial waits for the wire, which moves the clock on.
      const Micros called = this->now_;
      const Micros next = this->node_->tick(called);
      expect(next > called, "the node asked to be called again at once");
      this->wire_.check_pending_frames();
      this->now_ = std::max(this->now_, next);
    }
  }

 private:
  void command_(Result (Node::*command)(ByteView, Micros), ByteView record) {
    const auto before = this->reports_();
    if (!(*this->node_.*command)(record, this->now_).accepted())
      expect(this->reports_() == before, "a refused command changed the node");
  }

  void stream_(ByteView datagram) {
    const auto before = this->reports_();
    // The datagram's length chooses among a few senders.
    const Sender sender{{static_cast<uint8_t>(datagram.size() % 2)}, static_cast<uint16_t>(datagram.size() % 5)};
    this->node_->receive_stream(datagram, sender, this->now_);
    expect(this->reports_() == before, "a stream changed more than pixels");
  }

  // Each byte says which of every eight pins are high, for long enough to be believed.
  void drive_(const Bytes &levels) {
    for (const uint8_t level : ByteView(levels).first(std::min(levels.size(), MAX_LEVELS))) {
      this->pins_.high = level * PinSet{0x0101'0101'0101'0101};
      this->pins_.low = ~this->pins_.high;
      for (int tick = 0; tick < 2; tick++) {
        this->node_->tick(this->now_);
        this->now_ += 150 * MILLISECOND;
      }
    }
    expect(this->node_->inputs_report().size() <= Inputs::MAX_REPORT_BYTES, "the inputs' report is too large");
  }

  // With the right checksum, which the search would never find by itself.
  void boot_from_(Bytes saved) {
    const uint32_t crc = crc32(saved);
    for (int shift = 0; shift < 32; shift += 8)
      saved.push_back(static_cast<uint8_t>(crc >> shift));
    // In a layout's slot it is read as version 1, and in the next as version 2.
    this->store_.slots[0] = this->store_.slots[2] = saved;
    this->store_.slots.erase(1);
    (void)this->boot_();
  }

  void restart_() {
    const Bytes layout = copy_of(this->node_->layout_report());
    this->node_->flush(this->now_);
    if (this->boot_().accepted())
      expect(copy_of(this->node_->layout_report()) == layout, "a restart changed the layout");
  }

  Result boot_() {
    this->node_.reset();
    this->node_ = std::make_unique<Node>(
        Hardware{*find_board("esp32"), this->wire_, this->store_, this->memory_, this->switches_, this->pins_},
        PinSet{0});
    return this->node_->start(this->now_);
  }

  std::array<Bytes, 2> reports_() const {
    RecordWriter lights;
    for (const Strip &strip : this->node_->strips()) {
      for (const StripLights::Entry &entry : strip.lights().all())
        lights.bytes(LIGHTS_STATES, write_light_state(entry.id, entry.light.state));
    }
    lights.number(LIGHTS_TAKES_STREAMS, this->node_->takes_streams());
    return {copy_of(this->node_->layout_report()), lights.finish()};
  }

  Micros now_{0};
  PrintingWire wire_{this->now_};
  PrintingStore store_;
  CountedMemory memory_;
  PrintingSwitches switches_{this->now_};
  DrivenPins pins_;
  std::unique_ptr<Node> node_;
};

}  // namespace
}  // namespace ws28xx::harness

extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  using namespace ws28xx::harness;
  std::cout.setstate(std::ios::badbit);
  Bench bench;
  std::string_view rest(reinterpret_cast<const char *>(data), size);
  for (size_t steps = 0; steps < MAX_STEPS && !rest.empty(); steps++) {
    const std::string_view step = rest.substr(0, rest.find(SEPARATOR));
    // A copy, so that the sanitizer sees a read past its end, or a view of it that the node keeps.
    if (!step.empty())
      bench.step(step.front(), {step.begin() + 1, step.end()});
    rest.remove_prefix(std::min(rest.size(), step.size() + SEPARATOR.size()));
  }
  return 0;
}
