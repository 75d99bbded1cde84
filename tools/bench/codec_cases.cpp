// Decoding and encoding, beside asn1c on the same structures.
#include <malloc.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <cstdio>
#include <fstream>
#include <memory>

#include "bench.hpp"
#include "support/asn1c_peer.hpp"
#include "support/files.hpp"
#include "support/respell.hpp"

namespace bench {
namespace {

using namespace fontwire;

template <class T>
void* asn1c_decode(Bytes input) {
  void* structure = nullptr;
  const asn_dec_rval_t status =
      ber_decode(nullptr, &support::descriptor<T>(), &structure, input.data(), input.size());
  return status.code == RC_OK && status.consumed == input.size() ? structure : nullptr;
}

template <class T>
bool asn1c_decode_and_free(Bytes input) {
  void* structure = asn1c_decode<T>(input);
  ASN_STRUCT_FREE(support::descriptor<T>(), structure);
  return structure != nullptr;
}

struct GlyphCounter : EventHandler {
  std::size_t glyphs = 0;
  Flow on_glyph(Glyph /*glyph*/) override {
    ++glyphs;
    return Flow::proceed;
  }
};

void add_events(const Workload& workload, const std::string& name, std::size_t chunk) {
  auto counter = std::make_shared<GlyphCounter>();
  auto decoder = std::make_shared<EventDecoder>(*counter);
  add_case(workload.name + "/" + name, [&workload, chunk, counter, decoder] {
    counter->glyphs = 0;
    decoder->reset();
    for (Bytes rest = workload.bytes; !rest.empty();) {
      rest = rest.subspan(decoder->feed(rest.first(std::min(chunk, rest.size()))).value());
    }
    return decoder->finish() && counter->glyphs == workload.glyphs;
  });
}

// Re-encodes into `sink` as often as it is called.
auto relay_of(const Workload& workload, const Sink& sink) {
  auto encoder = std::make_shared<StreamEncoder>(sink);
  auto relay = std::make_shared<Relay>(*encoder);
  auto decoder = std::make_shared<EventDecoder>(*relay);
  return [&workload, encoder, relay, decoder] {
    return decoder->decode(workload.bytes) && relay->status();
  };
}

void add_relay(const Workload& workload) {
  std::string relayed;
  require(relay_of(workload, support::sink_into(relayed))() &&
              support::encoded(decode(relayed).value()) == workload.bytes,
          "the relay's output");
  add_case(workload.name + "/relay", relay_of(workload, [](Bytes /*bytes*/) { return true; }));
}

template <class T>
void add_reused_decoder(const std::string& name, const std::string& input,
                        const std::string& expected) {
  auto decoder = std::make_shared<Decoder<T>>();
  require(decoder->decode(input) && support::encoded(decoder->value()) == expected, name);
  add_case(name, [decoder, input] { return static_cast<bool>(decoder->decode(input)); });
}

void add_encoder(const Workload& workload, const std::string& name, Form form,
                 const std::string& expected) {
  auto encoder = std::make_shared<Encoder>(EncodeOptions{form});
  require(encoder->encode(workload.font).value() == Bytes(expected), name);
  add_case(workload.name + "/" + name,
           [&workload, encoder] { return static_cast<bool>(encoder->encode(workload.font)); });
}

std::string output_of(std::vector<std::string> words) {
  std::array<int, 2> ends = {};
  require(pipe(ends.data()) == 0, "pipe");
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
  std::vector<char*> arguments(words.size() + 1);
  for (std::size_t i = 0; i < words.size(); ++i) arguments[i] = words[i].data();
  pid_t child = 0;
  int status = posix_spawn(&child, arguments[0], &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  close(ends[1]);
  std::string text(200, '\0');
  const ssize_t size = read(ends[0], text.data(), text.size());
  close(ends[0]);
  require(status == 0 && waitpid(child, &status, 0) == child && status == 0 && size > 0,
          "a first decode");
  return text;
}

void add_first_decode(const Workload& workload, const std::string& name,
                      const std::string& decoder) {
  benchmark::RegisterBenchmark((workload.name + "/" + name).c_str(),
                               [&workload, decoder](benchmark::State& state) {
                                 for ([[maybe_unused]] auto iteration : state) {
                                   double seconds = 0;
                                   double resident = 0;
                                   std::istringstream(output_of({"/proc/self/exe", "--first-decode",
                                                                 decoder, workload.file})) >>
                                       seconds >> resident;
                                   state.SetIterationTime(seconds);
                                   state.counters["resident_bytes"] = resident;
                                 }
                               })
      ->UseManualTime()
      ->Iterations(1);
}

std::size_t heap_in_use() { return mallinfo2().uordblks + mallinfo2().hblkhd; }

double resident_bytes() {
  double total = 0;
  double resident = 0;
  std::ifstream("/proc/self/statm") >> total >> resident;
  return resident * static_cast<double>(sysconf(_SC_PAGESIZE));
}

}  // namespace

void add_scaling_cases(const Workload& workload) {
  benchmark::AddCustomContext(workload.name + "/input_bytes",
                              std::to_string(workload.bytes.size()));
  benchmark::AddCustomContext(workload.name + "/tree_bytes",
                              std::to_string(workload.font.memory_used()));
  benchmark::AddCustomContext(workload.name + "/glyphs", std::to_string(workload.glyphs));
  add_case(workload.name + "/check_syntax",
           [&workload] { return static_cast<bool>(check_syntax(workload.bytes)); });
  add_events(workload, "events_64k", 65536);
  add_reused_decoder<FontResource>(workload.name + "/decode", workload.bytes, workload.bytes);
  add_encoder(workload, "encode_ber", Form::ber, support::spell_plainly(node_of(workload.font)));
  add_answer_cases(workload);
  add_relay(workload);
}

void add_codec_cases(const Workload& workload) {
  const std::string& name = workload.name;
  add_scaling_cases(workload);
  add_subset_cases(workload);
  add_protobuf_cases(workload);
  require(support::asn1c_decode<FontResource>(workload.bytes) == workload.font, "asn1c's decoder");
  add_case(name + "/asn1c_decode",
           [&workload] { return asn1c_decode_and_free<FontResource>(workload.bytes); });
  const std::size_t before = heap_in_use();
  void* structure = asn1c_decode<FontResource>(workload.bytes);
  benchmark::AddCustomContext(name + "/asn1c_tree_bytes", std::to_string(heap_in_use() - before));
  ASN_STRUCT_FREE(asn_DEF_Fw_Font_Resource, structure);

  add_events(workload, "events_1460", 1460);
  add_reused_decoder<FontResource>(name + "/decode_indefinite",
                                   support::spell_plainly(node_of(workload.font), true),
                                   workload.bytes);
  add_first_decode(workload, "first_decode", "fontwire");
  add_first_decode(workload, "asn1c_first_decode", "asn1c");

  const std::string der = support::asn1c_der(workload.font);
  add_case(name + "/asn1c_encode", [&workload, buffer = der]() mutable {
    auto* root = const_cast<Fw_Font_Resource_t*>(to_c(workload.font));
    return der_encode_to_buffer(&asn_DEF_Fw_Font_Resource, root, buffer.data(), buffer.size())
               .encoded > 0;
  });
  add_encoder(workload, "encode_der", Form::der, der);
}

void add_reference_cases() {
  FontReference reference;
  reference.set_name("UNREGISTERED::fontwire//Fonts::NimbusRoman-Regular");
  reference.edit_description()
      .set_family("Nimbus Roman")
      .set_posture(Posture::upright)
      .set_weight(Weight::medium)
      .set_width(Width::medium)
      .set_design_size({127, 36});
  const std::string bytes = support::asn1c_der(reference);
  benchmark::AddCustomContext("reference/input_bytes", std::to_string(bytes.size()));
  add_case("reference/asn1c_decode",
           [bytes] { return asn1c_decode_and_free<FontReference>(bytes); });
  add_reused_decoder<FontReference>("reference/decode", bytes, bytes);
}

int first_decode(const std::string& decoder, const std::filesystem::path& file) {
  std::string bytes(std::filesystem::file_size(file), '\0');
  std::ifstream(file, std::ios::binary)
      .read(bytes.data(), static_cast<std::streamsize>(bytes.size()));
  std::optional<FontResource> font;
  const double resident = resident_bytes();
  const auto start = std::chrono::steady_clock::now();
  if (decoder == "fontwire") font = decode(bytes).value();
  const bool decoded = font || asn1c_decode<FontResource>(bytes) != nullptr;
  const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
  std::printf("%.9f %.0f\n", seconds.count(), resident_bytes() - resident);
  return decoded && (!font || support::encoded(*font) == bytes) ? 0 : 1;
}

}  // namespace bench
