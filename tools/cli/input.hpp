// A file or standard input, gzipped or not, read whole or fed to a decoder. Errors are thrown as
// Failure.
#pragma once

#include <string>
#include <vector>

#include "failure.hpp"
#include "fontwire/embedded.hpp"
#include "fontwire/formats.hpp"
#include "fontwire/metrics.hpp"
#include "io/input_file.hpp"

namespace cli {

class Input {
 public:
  Input(std::string name, const fontwire::ReadOptions& options,
        const fontwire::Embedding& embedding = {});

  /// Only for a command's one input: if a mapped file is cut short, the process ends.
  void allow_mapping() { file_->allow_mapping(); }

  /// For one of several inputs: --face, --instance and --heights are meant for those that have
  /// them.
  void drop_options_of_other_formats();

  /// From --from or from the first bytes.
  std::optional<fontwire::Format> format();
  bool is_ber() { return format() == fontwire::Format::ber; }
  /// Whether it is BER with no option that needs its tree, so that it may go straight to a decoder.
  bool is_plain_ber();
  /// What BER is read as.
  [[nodiscard]] fontwire::ValueType type() const {
    return options_.type.value_or(fontwire::ValueType::resource);
  }
  [[nodiscard]] fontwire::DecodeOptions decode_options() const {
    return {.limits = options_.limits};
  }
  /// Of a value inside other data, they are those of the value alone.
  fontwire::Bytes bytes();
  /// What is added to an offset in bytes() for that in the input. Errors thrown here have had it.
  [[nodiscard]] std::uint64_t origin() const { return extracted_ ? extracted_->origin : 0; }
  /// As if given by --type.
  void expect(fontwire::ValueType type) { options_.type = type; }
  /// A usage error if --type says otherwise.
  void expect_resource();

  /// Without a call, an import's warnings go to standard error and BER's spellings go unremarked.
  void send_notes_to(std::function<void(const fontwire::Note&)> on_note) {
    options_.on_note = std::move(on_note);
  }
  /// With `fall_back` and no --type, BER that is only valid as a reference is read as one.
  fontwire::Document read(bool fall_back = false);
  /// After `error` from reading a resource: fails, unless there is no --type and the input is BER
  /// that is valid as a reference. It is then read as one from now on.
  void fall_back_to_reference(const fontwire::Error& error);
  /// Keeps what feed() reads of a pipe, so that it can still be read as a reference.
  void keep_for_fall_back() {
    if (!options_.type) file_->keep_up_to(fontwire::Limits().max_memory);
  }
  /// read() for a command that needs a resource.
  fontwire::FontResource read_font();
  /// Valid as long as this is. From BER it builds no tree.
  fontwire::Metrics read_metrics();
  fontwire::Report check();
  /// Empty if the input is no font.
  std::optional<fontwire::Substitute> match(const fontwire::FontReference& reference);

  /// Gives BER in pieces, from its first byte. Valid as long as this is.
  fontwire::Feed feed();
  /// Feeds `decoder` until it is done; unless it stopped, nothing may follow.
  void stream(fontwire::PushDecoder& decoder) { require(feed()(decoder)); }

  /// The value, or a Failure with the options that would help to read this input.
  template <class T>
  T require(fontwire::Result<T> result) {
    if (!result) fail(result.error());
    return std::move(result).value();
  }

 private:
  fontwire::ReadOptions reading_options();
  fontwire::Bytes bytes_to_read();
  void extract(const fontwire::Embedding& embedding);
  /// What reading it as each type gives, if `error` may come from reading BER as the wrong one.
  std::optional<fontwire::Result<fontwire::ValueType>> try_all_types(const fontwire::Error& error);
  [[noreturn]] void fail(fontwire::Error error);
  [[nodiscard]] fontwire::Error placed(fontwire::Error error) const;

  std::string name_;
  fontwire::ReadOptions options_;
  bool needs_resource_ = false;
  std::optional<fontwire::detail::InputFile> file_;
  std::optional<fontwire::ExtractedValue> extracted_;
  std::optional<fontwire::FontResource> font_;
};

/// Calls `work` with a null pointer to the class of `type`.
template <class Work>
auto with_type(fontwire::ValueType type, Work work) {
  if (type == fontwire::ValueType::reference)
    return work(static_cast<fontwire::FontReference*>(nullptr));
  if (type == fontwire::ValueType::name)
    return work(static_cast<fontwire::StructuredName*>(nullptr));
  return work(static_cast<fontwire::FontResource*>(nullptr));
}

/// A usage error if standard input is among them more than once.
void require_one_standard_input(const std::vector<std::string>& files);

const char* type_name(fontwire::ValueType type);

}  // namespace cli
