// Usage: same_bytes LIST OUT. Makes every kind of call of the C API on each file that LIST names,
// in a fixed buffer, and writes all the answers to OUT. They must be the same on every system.
#include <cstdio>
#include <cstdlib>
#include <vector>

#include "support/failing_allocator.hpp"

#ifdef HAS_FILES
#include "fontwire/io.hpp"
#endif

namespace {

std::string contents_of(const std::string& name) {
  std::FILE* file = std::fopen(name.c_str(), "rb");
  if (file == nullptr) {
    std::perror(name.c_str());
    std::exit(2);
  }
  std::string bytes;
  for (int byte = 0; (byte = std::fgetc(file)) != EOF;) bytes += static_cast<char>(byte);
  std::fclose(file);
  return bytes;
}

/// Whether a font comes back from a file, also when that replaces another.
bool files_work([[maybe_unused]] const std::string& font, [[maybe_unused]] const char* out) {
#ifdef HAS_FILES
  using namespace fontwire;
  const FontResource first = load(font).value();
  return save(out, FontReference()) && save(out, first) && load(out).value() == first &&
         contents_of(out) == Bytes(encode(first).value()).chars() && !load(font + ".absent") &&
         load(".").error().code == ErrorCode::is_a_folder && !save(".", first);
#else
  return true;
#endif
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  std::vector<char> buffer(8 << 20);
  support::CMemory memory;
  if (fontwire_memory_from_buffer(buffer.data(), buffer.size(), memory.output(), nullptr) !=
      FONTWIRE_OK)
    return 1;
  support::CJob job(memory);
  job.with_builder("Gr\u00FC\u00DFe \u5B8B");
  const std::string list = contents_of(argv[1]);
  if (!files_work(list.substr(0, list.find('\n')), argv[2])) return 3;
  for (std::size_t at = 0, end = 0; (end = list.find('\n', at)) != std::string::npos;
       at = end + 1) {
    const std::string name = list.substr(at, end - at);
    const std::string bytes = contents_of(name);
    job.answers += "\n" + name + "\n";
    job.with_font(bytes, "AVATAR of a fine e\u0301").with_reference(bytes, bytes);
  }
  std::FILE* out = std::fopen(argv[2], "wb");
  const bool is_written =
      out != nullptr &&
      std::fwrite(job.answers.data(), 1, job.answers.size(), out) == job.answers.size() &&
      std::fclose(out) == 0;
  return is_written && !job.ran_out_of_memory && fontwire_memory_used(memory) == 0 ? 0 : 1;
}
