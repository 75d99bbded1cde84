#include "fontwire/decode.hpp"

#include "ber/decode/machine.hpp"
#include "fontwire/stream.hpp"

namespace fontwire {

using detail::Machine;
using detail::Memory;

Result<void> detail::decode_whole(Place root, Bytes input, const DecodeOptions& options) try {
  Machine machine(root.type, options);
  if (root.data != nullptr) machine.attach(root);
  return machine.decode(input);
} catch (const std::bad_alloc&) {
  return out_of_memory();
}

Result<void> detail::build_whole(Place root, Bytes input, const DecodeOptions& options) try {
  Machine machine(root.type, options, nullptr);
  machine.attach(root);
  return machine.decode(input);
} catch (const std::bad_alloc&) {
  return out_of_memory();
}

PushDecoder::PushDecoder(detail::TypeId type, const DecodeOptions& options)
    : machine_(Memory(options.memory).create<Machine>(type, options)) {}

PushDecoder::PushDecoder(detail::TypeId type, const DecodeOptions& options, OnlyBuilds /*tag*/)
    : machine_(Memory(options.memory).create<Machine>(type, options, nullptr)) {}

PushDecoder::PushDecoder(PushDecoder&& other) noexcept
    : machine_(std::exchange(other.machine_, nullptr)) {}

PushDecoder& PushDecoder::operator=(PushDecoder&& other) noexcept {
  Memory::destroy(std::exchange(machine_, std::exchange(other.machine_, nullptr)));
  return *this;
}

PushDecoder::~PushDecoder() { Memory::destroy(machine_); }

Result<std::size_t> PushDecoder::feed(Bytes chunk) { return machine_->feed(chunk); }
Result<void> PushDecoder::finish() { return machine_->finish(); }
Result<void> PushDecoder::decode(Bytes input) { return machine_->decode(input); }
bool PushDecoder::done() const noexcept { return machine_->done(); }
bool PushDecoder::stopped() const noexcept { return machine_->stopped(); }
std::uint64_t PushDecoder::position() const noexcept {
  return machine_->origin() + machine_->position();
}
void PushDecoder::reset() noexcept { machine_->reset(); }
void PushDecoder::attach(detail::Place root) noexcept { machine_->attach(root); }

std::pmr::memory_resource* PushDecoder::memory() const noexcept {
  return machine_->memory().resource();
}

EventHandler::~EventHandler() = default;

EventDecoder::EventDecoder(EventHandler& handler, const DecodeOptions& options)
    : PushDecoder(FontResource::type_id, options), font_(options.memory) {
  attach(place_of(font_));
  machine().send_events(handler, font_);
}

}  // namespace fontwire
