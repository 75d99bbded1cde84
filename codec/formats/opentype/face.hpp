// One face of a font file, open in FreeType and in HarfBuzz, unscaled.
#pragma once

#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_TRUETYPE_TABLES_H
#include <hb-ot.h>

#include <array>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "formats/common/font/binary_table.hpp"
#include "formats/common/font/import_budget.hpp"
#include "formats/common/remarks.hpp"
#include "formats/opentype/choices.hpp"
#include "formats/opentype/tables/name_table.hpp"
#include "formats/opentype/variations.hpp"

namespace fontwire::detail::opentype {

using GlyphId = std::uint16_t;

class Face {
 public:
  /// `input` must outlive the face. Raises with the cause if it cannot be opened.
  Face(Bytes input, const ReadOptions& options, Remarks& remarks);
  Face(const Face&) = delete;
  Face& operator=(const Face&) = delete;

  [[nodiscard]] FT_Face freetype() const { return face_; }
  [[nodiscard]] hb_face_t* harfbuzz() const { return hb_font_get_face(font()); }
  [[nodiscard]] hb_font_t* font() const { return font_.get(); }
  /// False for Type 1, of which HarfBuzz knows nothing.
  [[nodiscard]] bool has_tables() const { return FT_IS_SFNT(face_); }
  /// False for a font of colour bitmaps.
  [[nodiscard]] bool has_outlines() const { return FT_IS_SCALABLE(face_); }
  [[nodiscard]] std::uint32_t units_per_em() const { return hb_face_get_upem(harfbuzz()); }
  [[nodiscard]] const Choices& choices() const { return choices_; }
  [[nodiscard]] std::size_t glyph_count() const {
    return static_cast<std::size_t>(face_->num_glyphs);
  }

  /// 0 if the font lacks it.
  [[nodiscard]] std::size_t table_size(hb_tag_t tag) const;
  [[nodiscard]] bool has_table(hb_tag_t tag) const { return table_size(tag) != 0; }
  /// For GSUB and GPOS, once HarfBuzz has read them: whether it blanked parts that it found
  /// damaged.
  bool was_mended(hb_tag_t tag);
  /// Valid as long as the face.
  std::optional<BinaryTable> table(hb_tag_t tag);
  /// As FreeType has read it, or null.
  template <class Table>
  [[nodiscard]] const Table* parsed_table(FT_Sfnt_Tag tag) const {
    return static_cast<const Table*>(FT_Get_Sfnt_Table(face_, tag));
  }
  /// An entry of the name table, in English if there is a choice. Empty if there is none.
  [[nodiscard]] std::string name(hb_ot_name_id_t id) const;
  /// name() for a name of a named instance, which is short. A font may have very many.
  [[nodiscard]] std::string instance_name(hb_ot_name_id_t id) const;
  /// The entry in every language.
  [[nodiscard]] std::vector<std::string> all_names(hb_ot_name_id_t id) const;
  /// A text of the font, without white space at either end.
  [[nodiscard]] std::string utf8(std::string_view text) const;
  [[nodiscard]] const Instance& instance() const { return instance_; }
  [[nodiscard]] const std::string& postscript_name() const { return postscript_name_; }
  /// From hmtx or vmtx, with the variations of the instance. It is the one that text is set with.
  [[nodiscard]] std::int64_t advance(hb_codepoint_t glyph, bool vertical) const;
  /// The whole file.
  [[nodiscard]] Bytes input() const { return input_; }

  /// Whether the font has this glyph; remarks on it if not.
  bool knows(std::uint32_t glyph);
  /// Raises for a FreeType error; `what` could not be done.
  void require(FT_Error error, const std::string& what) const;
  /// Says once that `what` is not in the resource.
  void leave_out(const std::string& what) { remarks_->add(what, {"left out: " + what}); }
  /// Runs `read`. If that meets damage, says that `part` is left out, and returns false.
  template <class Read>
  bool unless_damaged(const std::string& part, Read read) try {
    read();
    return true;
  } catch (const Exception& failure) {
    budget_.work(1024);  // Throwing is slow.
    remarks_->leave_out(part, failure.error());
    return false;
  }
  /// unless_damaged() for a part of a layout table, without which any line may be wrong.
  template <class Read>
  bool unless_layout_is_damaged(hb_tag_t table, const std::string& part, Read read) {
    if (unless_damaged(part, read)) return true;
    unread_layout.insert(table);
    return false;
  }
  void remark(const std::string& message, ErrorCode code = ErrorCode::other) {
    remarks_->add(message, {.message = message, .code = code});
  }
  ImportBudget& budget() { return budget_; }

  /// The layout tables that were not read in full.
  std::set<hb_tag_t> unread_layout;

 private:
  /// FreeType's memory, held to max_memory, since a WOFF header alone can ask for gigabytes.
  struct Heap {
    explicit Heap(std::size_t limit);
    FT_MemoryRec_ hooks{};
    std::size_t left;
    bool refused = false;
  };
  struct Loaded {
    std::string name;
    std::vector<std::uint8_t> bytes;
  };

  static hb_blob_t* lend_table(hb_face_t* face, hb_tag_t tag, void* self);
  void check_directory(Bytes input, std::uint32_t index);
  void open(Bytes input, std::uint32_t index);
  void require_opened(FT_Error error) const;
  void choose_instance(const std::string& wanted);

  Bytes input_;
  Remarks* remarks_;
  Choices choices_;
  ImportBudget budget_;
  Heap heap_;
  std::unique_ptr<FT_LibraryRec_, FT_Error (*)(FT_Library)> library_;
  FT_Face face_ = nullptr;  // the library owns it
  std::map<hb_tag_t, Loaded> tables_;
  using Blob = std::unique_ptr<hb_blob_t, void (*)(hb_blob_t*)>;
  std::array<Blob, 2> lent_ = {Blob(nullptr, hb_blob_destroy),
                               Blob(nullptr, hb_blob_destroy)};  // GSUB, GPOS
  std::unique_ptr<hb_font_t, void (*)(hb_font_t*)> font_;
  NameRecords names_;
  Instance instance_;
  std::string postscript_name_;
  std::optional<hb_tag_t> cut_table_;
};

}  // namespace fontwire::detail::opentype
