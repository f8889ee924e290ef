// No datagram can make the parser, or the strip that it writes to, touch memory that is not theirs.
#include <vector>

#include "../../../../firmware/harness/harness_hardware.h"
#include "ws28xx_core_streams/streamed_pixels.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  using namespace ws28xx;
  const std::optional<DdpPacket> packet = read_ddp({data, size});
  if (!packet)
    return 0;
  harness::expect(packet->data.data() + packet->data.size() <= data + size, "the data runs past the datagram");
  harness::CountedMemory memory;
  uint64_t first = 0;
  for (const uint32_t length : {1, 7, 20, 3}) {
    const size_t channels = COLOR_CHANNELS + (length % 3);
    StreamedPixels strip(length, channels > COLOR_CHANNELS);
    if (strip.write(*packet, first, memory, 0)) {
      std::vector<uint16_t> levels(length * channels);
      Canvas canvas{{levels.data(), length, channels}, {channels}, 0, {}};
      strip.paint(canvas, 0);
    }
    first += length;
  }
  return 0;
}
