// The objects that Python holds, and the parts of the module. fontwire/_native.pyi declares what
// each part adds, and the package's Python code turns its tuples into the public results.
#pragma once

#include <mutex>

#include "calls.hpp"
#include "fontwire/metrics.hpp"

namespace bindings::python {

/// A font or a receiver.
class Measurer {
 public:
  Measurer() = default;
  Measurer(const Measurer&) = delete;
  Measurer& operator=(const Measurer&) = delete;
  virtual ~Measurer() = default;

  [[nodiscard]] virtual fontwire::Metrics metrics() const = 0;
  /// What to lock while the metrics are used, or null if they never change. No thread holds it
  /// together with the interpreter's lock.
  [[nodiscard]] virtual std::mutex* mutex() const { return nullptr; }
};

/// A font is kept as BER, which is far smaller than its tree and is all that measuring needs.
class Font : public Measurer {
 public:
  /// The offset of an error in `ber` counts from `origin`.
  Font(std::vector<std::uint8_t> ber, const fontwire::Limits& limits, std::uint64_t origin = 0)
      : ber_(std::move(ber)),
        options_{.limits = limits, .origin = origin},
        metrics_(fontwire::Metrics::view(ber_, options_).value()) {}

  /// The result must not outlive this font.
  [[nodiscard]] fontwire::Metrics metrics() const override { return metrics_; }
  [[nodiscard]] fontwire::Bytes ber() const { return ber_; }
  [[nodiscard]] const fontwire::DecodeOptions& options() const { return options_; }

 private:
  std::vector<std::uint8_t> ber_;
  fontwire::DecodeOptions options_;
  fontwire::Metrics metrics_;
};

void add_measuring(py::module_& module);
void add_fonts(py::module_& module);
void add_matching(py::module_& module);
void add_sessions(py::module_& module);

}  // namespace bindings::python
