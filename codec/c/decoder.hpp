// The handle of a decoder. Each kind is defined beside the function that makes it, so that a
// program links only the kinds that it uses.
#pragma once

#include "c/boundary.hpp"
#include "fontwire/decode.hpp"

struct fontwire_decoder : fontwire::c::Handle {
  fontwire_decoder() = default;
  fontwire_decoder(const fontwire_decoder&) = delete;
  fontwire_decoder& operator=(const fontwire_decoder&) = delete;
  virtual ~fontwire_decoder() = default;

  /// Does the work of fontwire_decoder_finish(). `value` may be null.
  virtual void finish(fontwire_value** value) = 0;

  /// A member of the derived class.
  fontwire::PushDecoder* push = nullptr;
};
