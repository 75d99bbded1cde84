#include "formats/matching.hpp"

#include "model/match/ranks.hpp"

namespace fontwire::detail {
namespace {

/// Each is opened by itself, so this bounds the work for one file.
constexpr std::size_t most_fonts = 1024;

class FaceMatcher {
 public:
  FaceMatcher(const FontReference& reference, Bytes input, const ReadOptions& options)
      : reference_(reference),
        input_(input),
        options_(options),
        characters_(characters_with_widths(reference)),
        is_quick_(options.settings.empty() && asks_only_for_widths(reference, characters_.size())) {
  }

  std::vector<MatchedFace> run() && {
    for (std::uint32_t face = 0; face < others_.faces; ++face) {
      std::optional<MatchedFace> plain = match(face, "");
      if (!plain) continue;
      const auto distance = found_.emplace_back(*std::move(plain)).distance;
      if (opened_ + others_.instances.size() + (others_.faces - face - 1) > most_fonts)
        raise(ErrorKind::limit, "the file has more than 1,024 faces and instances");
      for (const auto& [name, is_default] : std::exchange(others_.instances, {})) {
        // The default instance is listed again only if the reference asks for it by its own name.
        std::optional<MatchedFace> named = match(face, name);
        if (named && (!is_default || named->distance < distance))
          found_.push_back(*std::move(named));
      }
    }
    return std::move(found_);
  }

 private:
  std::optional<MatchedFace> match(std::uint32_t face, const std::string& instance) {
    ++opened_;
    Result<Substitute> result = guarded([&] { return read_and_match(face, instance); });
    if (result || opened_ == 1 || result.error().kind == ErrorKind::limit ||
        result.error().kind == ErrorKind::out_of_memory)
      return MatchedFace{std::move(result).value(), face, instance};
    if (options_.on_note) {
      options_.on_note({.message = "skipped face " + std::to_string(face) +
                                   (instance.empty() ? "" : ", instance " + printable(instance)) +
                                   ": " + to_string(result.error())});
    }
    return std::nullopt;
  }

  Substitute read_and_match(std::uint32_t face, const std::string& instance) {
    ReadOptions options = options_;
    options.face = face;
    options.instance = instance;
    options.on_note = nullptr;
    const Question question = {.characters = characters_,
                               .only_ranks = true,
                               .others = instance.empty() ? &others_ : nullptr};
    Remarks discarded_notes(options);
    const FontResource part = opentype_driver.read_for(input_, &question, options, discarded_notes);
    if (is_quick_) return as_substitute(reference_, part);
    return as_substitute(reference_,
                         std::get<FontResource>(read_document(input_, options).value()));
  }

  const FontReference& reference_;
  Bytes input_;
  const ReadOptions& options_;
  Vector<char32_t> characters_;
  bool is_quick_;
  OtherFonts others_;
  std::size_t opened_ = 0;
  std::vector<MatchedFace> found_;
};

}  // namespace

std::optional<Substitute> match_quickly(const FontReference& reference, const FormatDriver& driver,
                                        Bytes input, const ReadOptions& options) {
  const Vector<char32_t> characters = characters_with_widths(reference);
  if (driver.read_for == nullptr || !asks_only_for_widths(reference, characters.size()))
    return std::nullopt;
  const Question question = {.characters = characters, .only_ranks = true};
  Remarks discarded_notes(options);
  return as_substitute(reference, driver.read_for(input, &question, options, discarded_notes));
}

std::vector<MatchedFace> match_each_face(const FontReference& reference, Bytes input,
                                         const ReadOptions& options) {
  return FaceMatcher(reference, input, options).run();
}

}  // namespace fontwire::detail
