// Usage: make_corpus FOLDER. Writes seeds for the BER harnesses, one folder each, from the test
// vectors and from seeded random values.
#include <fstream>

#include "fontwire/subset.hpp"
#include "support/files.hpp"
#include "support/fonts/kerned_font.hpp"
#include "support/fonts/sample_font.hpp"
#include "support/fonts/tangled_font.hpp"
#include "support/hostile.hpp"
#include "support/random_value.hpp"
#include "support/respell.hpp"

namespace {

class Corpus {
 public:
  explicit Corpus(std::filesystem::path folder) : folder_(std::move(folder)) {}

  void put(const std::string& harness, const std::string& bytes) {
    std::filesystem::create_directories(folder_ / harness);
    std::ofstream(folder_ / harness / ("seed-" + std::to_string(count_++)), std::ios::binary)
        << bytes;
  }

  void add(const std::string& type, const std::string& bytes) {
    const std::string choice(1, static_cast<char>(type == "resource"    ? 0
                                                  : type == "reference" ? 1
                                                                        : 2));
    put(type, bytes);
    put("fast_path", choice + bytes);
    put("differential", choice + bytes);
    put("streaming", choice + static_cast<char>(count_ % 16 < 8 ? count_ % 8 : 0) +
                         support::hex("14 1000 0100 00 07 40 02 10") + bytes);
    if (type == "resource") put("meaning", bytes);
  }

 private:
  std::filesystem::path folder_;
  std::size_t count_ = 0;
};

}  // namespace

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  Corpus corpus(argv[1]);
  for (const support::Vector& row : support::vectors()) {
    if (row.type != "embedded") corpus.add(row.type, row.bytes);
  }
  corpus.add("resource", support::encoded(support::sample_font()));
  corpus.add("reference", support::nested_lists(4));
  corpus.add("reference", support::nested_segments(4));
  for (std::uint64_t seed = 0; seed < 120; ++seed) {
    support::Choices choices(seed);
    const std::string type = seed % 8 == 0 ? "name" : seed % 2 == 0 ? "reference" : "resource";
    support::with_type(type, [&]<class T>(const T&) {
      const T value = support::random_value<T>(choices, {.budget = 40});
      corpus.add(type, seed % 3 == 0 ? support::respell(node_of(value), choices, 12)
                                     : support::spell_plainly(node_of(value), seed % 5 == 0));
    });
    std::string noise(100 + 20 * choices.index(100), '\0');
    for (char& byte : noise) byte = static_cast<char>(choices.below(256));
    corpus.put("structured", noise);
    if (seed >= 30) continue;
    const std::string tangled = support::encoded(support::tangled_font(choices));
    corpus.put("meaning", tangled);
    corpus.put("transport", tangled);
    const fontwire::FontResource kerned = support::kerned_font(choices);
    const fontwire::SubsetOptions few = {.text = "abcd"};
    corpus.put("transport", support::encoded(*subset(*fontwire::Metrics::of(kerned), few)));
  }
  return 0;
}
