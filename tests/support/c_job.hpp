// The C API from C++: handles that free themselves, and a job that makes every kind of call.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "fontwire/fontwire.h"

namespace support {

template <class T, void (*Free)(T*)>
class CHandle {
 public:
  CHandle() = default;
  CHandle(const CHandle&) = delete;
  CHandle& operator=(const CHandle&) = delete;
  ~CHandle() { Free(handle_); }

  /// Frees what it has, for a function to fill it in.
  T** output() {
    Free(handle_);
    handle_ = nullptr;
    return &handle_;
  }
  operator T*() const { return handle_; }

 private:
  T* handle_ = nullptr;
};

using CValue = CHandle<fontwire_value, fontwire_value_free>;
using CDecoder = CHandle<fontwire_decoder, fontwire_decoder_free>;
using CEncoder = CHandle<fontwire_encoder, fontwire_encoder_free>;
using CMetrics = CHandle<fontwire_metrics, fontwire_metrics_free>;
using CLine = CHandle<fontwire_line, fontwire_line_free>;
using CReport = CHandle<fontwire_report, fontwire_report_free>;
using CBuilder = CHandle<fontwire_builder, fontwire_builder_free>;
using CMatch = CHandle<fontwire_match, fontwire_match_free>;

/// Sends a resource's events to a stream encoder, whose bytes are added to `stream`.
fontwire_status relay_in_c(std::string_view font, const fontwire_setup* setup, std::string& stream);

/// Goes on after a failed call, as a careless host would, and writes down what it is told.
class CJob {
 public:
  explicit CJob(fontwire_memory* memory);

  CJob& with_font(std::string_view font, std::string_view text);
  CJob& with_reference(std::string_view reference, std::string_view font);
  /// Builds a font of this family, and a reference to it.
  CJob& with_builder(const char* family);

  /// If it is set, this is called after each call that returns a status.
  std::function<void()> after_call;
  /// Every status and answer.
  std::string answers;
  bool ran_out_of_memory = false;

 private:
  bool note(fontwire_status status);
  void note(const fontwire_point& point);
  void encode_and_check(const fontwire_value* value);
  void read_names(const fontwire_value* font);
  void measure(const fontwire_metrics* metrics, std::string_view text);
  void send(const fontwire_metrics* metrics, std::string_view text);
  void hold_session(const fontwire_metrics* metrics, std::string_view text);
  void match(const fontwire_value* reference, const fontwire_value* font, std::string_view bytes);

  fontwire_setup setup_ = {};
  fontwire_error error_ = {};
};

}  // namespace support
