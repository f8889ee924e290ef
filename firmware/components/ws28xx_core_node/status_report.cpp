#include "status_report.h"

#include <algorithm>

#include "../ws28xx_core_base/fields.h"
#include "heap_budget.h"

namespace ws28xx {
namespace {

constexpr Micros QUIET_PERIOD = 60 * SECOND;

}  // namespace

void StatusReport::write(std::vector<Strip> &strips, Micros now) {
  if (!this->memory_.has_block(WORKING_BYTES)) {
    this->schedule_.cancel();
    this->schedule_.due_by(now + SECOND);
    return;
  }
  RecordWriter writer;
  for (Strip &strip : strips)
    writer.bytes(STATUS_STRIPS, strip.take_status(now));
  writer.number(STATUS_BOOT, this->boot_id);
  writer.number(STATUS_DARK_START, static_cast<uint8_t>(this->dark_start));
  if (this->cannot_save)
    writer.number(STATUS_CANNOT_SAVE, 1);
  this->record_ = writer.finish();
  this->schedule_.done(now);
  this->schedule_.due_by(now + QUIET_PERIOD);
}

Micros StatusReport::tick(std::vector<Strip> &strips, Micros now) {
  for (const Strip &strip : strips) {
    if (strip.has_news())
      this->changed(now);
    if (strip.has_news_for_its_light())
      this->changed_notably(now);
  }
  if (now >= this->schedule_.due()) {
    this->reserve_.cancel();
    this->write(strips, now);
  } else if (now >= this->reserve_.due()) {
    this->reserve_.done(now);
    this->write(strips, now);
  }
  return std::min(this->schedule_.due(), this->reserve_.due());
}

}  // namespace ws28xx
