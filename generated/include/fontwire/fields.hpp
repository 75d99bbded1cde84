// Made by tools/regenerate. Do not edit.
//
// Every field of the three top-level types. The comment on an accessor is the standard's name.
//
// A view (Glyph) reads, and is valid until its owner is destroyed or assigned to; moving the owner
// keeps it valid. An editor (GlyphEditor) is a view that also writes: set_x() copies a value in,
// edit_x() opens a member and creates it if it is absent, and clear_x() removes it. Views into a
// member that has been set or cleared since are no longer valid. Editing throws only
// std::bad_alloc; a value that cannot be written, such as 1/0, is reported by encode().
// == means the same DER.
#pragma once

#include "fontwire/detail/access.hpp"
#include "fontwire/list.hpp"

namespace fontwire {

class OwnerName;
class OwnerNameEditor;
class Name;
class NameEditor;
class NamePrefix;
class NamePrefixEditor;
class GlobalName;
class GlobalNameEditor;
class DataVersion;
class DataVersionEditor;
class ProprietaryData;
class ProprietaryDataEditor;
class Value;
class ValueEditor;
class Property;
class PropertyEditor;
class GlyphComplement;
class GlyphComplementEditor;
class DesignGroup;
class DesignGroupEditor;
class Description;
class DescriptionEditor;
class MaxExtents;
class MaxExtentsEditor;
class Sector;
class SectorEditor;
class SectorTable;
class SectorTableEditor;
class ClassKerning;
class ClassKerningEditor;
class ScalePoint;
class ScalePointEditor;
class ScaleCorrection;
class ScaleCorrectionEditor;
class Adjustment;
class AdjustmentEditor;
class AdjustmentTable;
class AdjustmentTableEditor;
class Score;
class ScoreEditor;
class ScoreTable;
class ScoreTableEditor;
class Script;
class ScriptEditor;
class ScriptTable;
class ScriptTableEditor;
class LineSpacing;
class LineSpacingEditor;
class Alignment;
class AlignmentEditor;
class AlignmentTable;
class AlignmentTableEditor;
class Copyfit;
class CopyfitEditor;
class CopyfitTable;
class CopyfitTableEditor;
class Extents;
class ExtentsEditor;
class Ligature;
class LigatureEditor;
class LigatureTable;
class LigatureTableEditor;
class KerningPair;
class KerningPairEditor;
class Kerning;
class KerningEditor;
class KerningTable;
class KerningTableEditor;
class KerningClasses;
class KerningClassesEditor;
class Glyph;
class GlyphEditor;
class GlyphTable;
class GlyphTableEditor;
class Mode;
class ModeEditor;
class ModeTable;
class ModeTableEditor;
class Shape;
class ShapeEditor;
class ReferenceDescription;
class ReferenceDescriptionEditor;
class ReferenceMode;
class ReferenceModeEditor;
class ReferenceModeTable;
class ReferenceModeTableEditor;

/// Posture-Code. A code without a name passes through unchanged.
enum class Posture : std::uint8_t {
  not_applicable = 0,
  upright = 1,
  oblique_forward = 2,
  oblique_backward = 3,
  italic_forward = 4,
  italic_backward = 5,
  other = 6,
};
inline std::string to_string(Posture code) { return detail::code_name(detail::TypeId::posture_code, static_cast<std::uint8_t>(code)); }

/// Weight-Code. A code without a name passes through unchanged.
enum class Weight : std::uint8_t {
  not_applicable = 0,
  ultra_light = 1,
  extra_light = 2,
  light = 3,
  semi_light = 4,
  medium = 5,
  semi_bold = 6,
  bold = 7,
  extra_bold = 8,
  ultra_bold = 9,
};
inline std::string to_string(Weight code) { return detail::code_name(detail::TypeId::weight_code, static_cast<std::uint8_t>(code)); }

/// Width-Code. A code without a name passes through unchanged.
enum class Width : std::uint8_t {
  not_applicable = 0,
  ultra_condensed = 1,
  extra_condensed = 2,
  condensed = 3,
  semi_condensed = 4,
  medium = 5,
  semi_expanded = 6,
  expanded = 7,
  extra_expanded = 8,
  ultra_expanded = 9,
};
inline std::string to_string(Width code) { return detail::code_name(detail::TypeId::width_code, static_cast<std::uint8_t>(code)); }

/// Structure-Code. A code without a name passes through unchanged.
enum class Structure : std::uint8_t {
  not_applicable = 0,
  solid = 1,
  outline = 2,
};
inline std::string to_string(Structure code) { return detail::code_name(detail::TypeId::structure_code, static_cast<std::uint8_t>(code)); }

/// Esc-Class-Code. A code without a name passes through unchanged.
enum class Spacing : std::uint8_t {
  not_applicable = 0,
  monospace = 1,
  proportional = 2,
};
inline std::string to_string(Spacing code) { return detail::code_name(detail::TypeId::esc_class_code, static_cast<std::uint8_t>(code)); }

/// E-Code. A code without a name passes through unchanged.
enum class SpaceAdjustment : std::uint8_t {
  not_applicable = 0,
  letter_space = 1,
  word_space = 2,
  no_adjust = 3,
};
inline std::string to_string(SpaceAdjustment code) { return detail::code_name(detail::TypeId::e_code, static_cast<std::uint8_t>(code)); }

/// Owner-Name
class OwnerName : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::owner_name;
  /// objectIdentifier
  FONTWIRE_API std::optional<ObjectIdentifier> identifier() const;
  /// ownerNameComponent
  FONTWIRE_API List<std::string_view> components() const;
  friend bool operator==(const OwnerName& a, const OwnerName& b) { return detail::same_der(a.node(), b.node()); }
};

class OwnerNameEditor : public detail::Editor<OwnerName> {
 public:
  using Editor::Editor;
  FONTWIRE_API OwnerNameEditor& set_identifier(const ObjectIdentifier& value);
  FONTWIRE_API OwnerNameEditor& clear_identifier();
  FONTWIRE_API OwnerNameEditor& set_components(const List<std::string_view>& value);
  FONTWIRE_API ValueListEditor<std::string_view> edit_components();
  FONTWIRE_API OwnerNameEditor& clear_components();
};

/// Structured-Name
class Name : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::structured_name;
  /// owner-name
  FONTWIRE_API std::optional<OwnerName> owner() const;
  /// owner-description
  FONTWIRE_API std::optional<Text> owner_description() const;
  /// object-name
  FONTWIRE_API List<std::string_view> components() const;
  /// object-description
  FONTWIRE_API std::optional<Text> object_description() const;
  friend bool operator==(const Name& a, const Name& b) { return detail::same_der(a.node(), b.node()); }
};

class NameEditor : public detail::Editor<Name> {
 public:
  using Editor::Editor;
  FONTWIRE_API NameEditor& set_owner(const OwnerName& value);
  FONTWIRE_API OwnerNameEditor edit_owner();
  FONTWIRE_API NameEditor& clear_owner();
  FONTWIRE_API NameEditor& set_owner_description(const Text& value);
  FONTWIRE_API NameEditor& clear_owner_description();
  FONTWIRE_API NameEditor& set_components(const List<std::string_view>& value);
  FONTWIRE_API ValueListEditor<std::string_view> edit_components();
  FONTWIRE_API NameEditor& clear_components();
  FONTWIRE_API NameEditor& set_object_description(const Text& value);
  FONTWIRE_API NameEditor& clear_object_description();
};

/// Structured-Name, with the memory it lives in.
class StructuredName : public detail::Owner {
 public:
  static constexpr detail::TypeId type_id = detail::TypeId::structured_name;
  /// A blank value: optional fields absent, required ones zero or empty.
  StructuredName() : Owner(type_id, nullptr) {}
  explicit StructuredName(std::pmr::memory_resource* memory) : Owner(type_id, memory) {}
  operator Name() const FONTWIRE_LIFETIMEBOUND { return Name(node()); }
  void owner() const&& = delete;
  /// owner-name
  FONTWIRE_API std::optional<OwnerName> owner() const&;
  /// owner-description
  FONTWIRE_API std::optional<Text> owner_description() const;
  void components() const&& = delete;
  /// object-name
  FONTWIRE_API List<std::string_view> components() const&;
  /// object-description
  FONTWIRE_API std::optional<Text> object_description() const;
  friend bool operator==(const StructuredName& a, const StructuredName& b) { return detail::same_der(a.node(), b.node()); }
  FONTWIRE_API StructuredName& set_owner(const OwnerName& value);
  FONTWIRE_API OwnerNameEditor edit_owner();
  FONTWIRE_API StructuredName& clear_owner();
  FONTWIRE_API StructuredName& set_owner_description(const Text& value);
  FONTWIRE_API StructuredName& clear_owner_description();
  FONTWIRE_API StructuredName& set_components(const List<std::string_view>& value);
  FONTWIRE_API ValueListEditor<std::string_view> edit_components();
  FONTWIRE_API StructuredName& clear_components();
  FONTWIRE_API StructuredName& set_object_description(const Text& value);
  FONTWIRE_API StructuredName& clear_object_description();
};

/// Name-Prefix
class NamePrefix : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::name_prefix;
  /// index
  FONTWIRE_API std::uint8_t index() const;
  /// prefix
  FONTWIRE_API Name name() const;
  friend bool operator==(const NamePrefix& a, const NamePrefix& b) { return detail::same_der(a.node(), b.node()); }
};

class NamePrefixEditor : public detail::Editor<NamePrefix> {
 public:
  using Editor::Editor;
  FONTWIRE_API NamePrefixEditor& set_index(const std::uint8_t& value);
  FONTWIRE_API NamePrefixEditor& set_name(const Name& value);
  FONTWIRE_API NamePrefixEditor& set_name(const std::string_view& value);
  FONTWIRE_API NameEditor edit_name();
};

/// Global-Name
class GlobalName : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::global_name;
  /// prefix-index
  FONTWIRE_API std::optional<std::uint8_t> prefix() const;
  /// name-value
  FONTWIRE_API std::optional<Name> value() const;
  friend bool operator==(const GlobalName& a, const GlobalName& b) { return detail::same_der(a.node(), b.node()); }
};

class GlobalNameEditor : public detail::Editor<GlobalName> {
 public:
  using Editor::Editor;
  FONTWIRE_API GlobalNameEditor& set_prefix(const std::uint8_t& value);
  FONTWIRE_API GlobalNameEditor& clear_prefix();
  FONTWIRE_API GlobalNameEditor& set_value(const Name& value);
  FONTWIRE_API GlobalNameEditor& set_value(const std::string_view& value);
  FONTWIRE_API NameEditor edit_value();
  FONTWIRE_API GlobalNameEditor& clear_value();
};

/// Data-Version
class DataVersion : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::data_version;
  /// major
  FONTWIRE_API std::optional<std::uint32_t> major_number() const;
  /// minor
  FONTWIRE_API std::optional<std::uint32_t> minor_number() const;
  /// timestamp
  FONTWIRE_API std::optional<std::string_view> timestamp() const;
  friend bool operator==(const DataVersion& a, const DataVersion& b) { return detail::same_der(a.node(), b.node()); }
};

class DataVersionEditor : public detail::Editor<DataVersion> {
 public:
  using Editor::Editor;
  FONTWIRE_API DataVersionEditor& set_major_number(const std::uint32_t& value);
  FONTWIRE_API DataVersionEditor& clear_major_number();
  FONTWIRE_API DataVersionEditor& set_minor_number(const std::uint32_t& value);
  FONTWIRE_API DataVersionEditor& clear_minor_number();
  FONTWIRE_API DataVersionEditor& set_timestamp(const std::string_view& value);
  FONTWIRE_API DataVersionEditor& clear_timestamp();
};

/// Proprietary-Data
class ProprietaryData : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::proprietary_data;
  /// prop-data-message
  FONTWIRE_API std::optional<Text> message() const;
  /// prop-data-key
  FONTWIRE_API std::optional<Bytes> key() const;
  /// prop-data
  FONTWIRE_API std::optional<Bytes> data() const;
  friend bool operator==(const ProprietaryData& a, const ProprietaryData& b) { return detail::same_der(a.node(), b.node()); }
};

class ProprietaryDataEditor : public detail::Editor<ProprietaryData> {
 public:
  using Editor::Editor;
  FONTWIRE_API ProprietaryDataEditor& set_message(const Text& value);
  FONTWIRE_API ProprietaryDataEditor& clear_message();
  FONTWIRE_API ProprietaryDataEditor& set_key(const Bytes& value);
  FONTWIRE_API ProprietaryDataEditor& clear_key();
  FONTWIRE_API ProprietaryDataEditor& set_data(const Bytes& value);
  FONTWIRE_API ProprietaryDataEditor& clear_data();
};

/// Value
class Value : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::value;
  enum class Kind { none, global_name, match_string, message, octets, boolean, integer, cardinal, code, rational, rel_rational, angle, proprietary_data };
  /// Which of the alternatives below is present; none until one is set.
  FONTWIRE_API Kind kind() const;
  /// global-Name
  FONTWIRE_API std::optional<GlobalName> global_name() const;
  /// match-String
  FONTWIRE_API std::optional<Text> match_string() const;
  /// message
  FONTWIRE_API std::optional<Text> message() const;
  /// octetString
  FONTWIRE_API std::optional<Bytes> octets() const;
  /// boolean
  FONTWIRE_API std::optional<bool> boolean() const;
  /// integer
  FONTWIRE_API std::optional<std::int32_t> integer() const;
  /// cardinal
  FONTWIRE_API std::optional<std::uint32_t> cardinal() const;
  /// code
  FONTWIRE_API std::optional<std::uint8_t> code() const;
  /// rational
  FONTWIRE_API std::optional<Rational> rational() const;
  /// rel-Rational
  FONTWIRE_API std::optional<RelRational> rel_rational() const;
  /// angle
  FONTWIRE_API std::optional<Rational> angle() const;
  /// proprietary-Data
  FONTWIRE_API std::optional<ProprietaryData> proprietary_data() const;
  friend bool operator==(const Value& a, const Value& b) { return detail::same_der(a.node(), b.node()); }
};

class ValueEditor : public detail::Editor<Value> {
 public:
  using Editor::Editor;
  FONTWIRE_API ValueEditor& set_global_name(const GlobalName& value);
  FONTWIRE_API ValueEditor& set_global_name(const NameText& value);
  FONTWIRE_API GlobalNameEditor edit_global_name();
  FONTWIRE_API ValueEditor& set_match_string(const Text& value);
  FONTWIRE_API ValueEditor& set_message(const Text& value);
  FONTWIRE_API ValueEditor& set_octets(const Bytes& value);
  FONTWIRE_API ValueEditor& set_boolean(const bool& value);
  FONTWIRE_API ValueEditor& set_integer(const std::int32_t& value);
  FONTWIRE_API ValueEditor& set_cardinal(const std::uint32_t& value);
  FONTWIRE_API ValueEditor& set_code(const std::uint8_t& value);
  FONTWIRE_API ValueEditor& set_rational(const Rational& value);
  FONTWIRE_API ValueEditor& set_rel_rational(const RelRational& value);
  FONTWIRE_API ValueEditor& set_angle(const Rational& value);
  FONTWIRE_API ValueEditor& set_proprietary_data(const ProprietaryData& value);
  FONTWIRE_API ProprietaryDataEditor edit_proprietary_data();
};

/// Property
class Property : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::property;
  enum class Kind { none, value, value_list, ordered_value_list, property_list, ordered_property_list };
  /// Which of the alternatives below is present; none until one is set.
  FONTWIRE_API Kind kind() const;
  /// property-name
  FONTWIRE_API GlobalName name() const;
  /// value
  FONTWIRE_API std::optional<Value> value() const;
  /// value-list
  FONTWIRE_API List<Value> value_list() const;
  /// ordered-value-list
  FONTWIRE_API List<Value> ordered_value_list() const;
  /// property-list
  FONTWIRE_API List<Property> property_list() const;
  /// ordered-property-list
  FONTWIRE_API List<Property> ordered_property_list() const;
  friend bool operator==(const Property& a, const Property& b) { return detail::same_der(a.node(), b.node()); }
};

class PropertyEditor : public detail::Editor<Property> {
 public:
  using Editor::Editor;
  FONTWIRE_API PropertyEditor& set_name(const GlobalName& value);
  FONTWIRE_API PropertyEditor& set_name(const NameText& value);
  FONTWIRE_API GlobalNameEditor edit_name();
  FONTWIRE_API PropertyEditor& set_value(const Value& value);
  FONTWIRE_API ValueEditor edit_value();
  FONTWIRE_API PropertyEditor& set_value_list(const List<Value>& value);
  FONTWIRE_API ListEditor<ValueEditor> edit_value_list();
  FONTWIRE_API PropertyEditor& set_ordered_value_list(const List<Value>& value);
  FONTWIRE_API ListEditor<ValueEditor> edit_ordered_value_list();
  FONTWIRE_API PropertyEditor& set_property_list(const List<Property>& value);
  FONTWIRE_API ListEditor<PropertyEditor> edit_property_list();
  FONTWIRE_API PropertyEditor& set_ordered_property_list(const List<Property>& value);
  FONTWIRE_API ListEditor<PropertyEditor> edit_ordered_property_list();
};

/// Glyph-Complement
class GlyphComplement : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::glyph_complement;
  /// numglyphs
  FONTWIRE_API std::optional<std::uint32_t> glyph_count() const;
  /// incglyphcols
  FONTWIRE_API List<GlobalName> included_collections() const;
  /// excglyphcols
  FONTWIRE_API List<GlobalName> excluded_collections() const;
  /// incglyphs
  FONTWIRE_API List<GlobalName> included_glyphs() const;
  /// excglyphs
  FONTWIRE_API List<GlobalName> excluded_glyphs() const;
  /// non-iso-properties
  FONTWIRE_API List<Property> properties() const;
  friend bool operator==(const GlyphComplement& a, const GlyphComplement& b) { return detail::same_der(a.node(), b.node()); }
};

class GlyphComplementEditor : public detail::Editor<GlyphComplement> {
 public:
  using Editor::Editor;
  FONTWIRE_API GlyphComplementEditor& set_glyph_count(const std::uint32_t& value);
  FONTWIRE_API GlyphComplementEditor& clear_glyph_count();
  FONTWIRE_API GlyphComplementEditor& set_included_collections(const List<GlobalName>& value);
  FONTWIRE_API ListEditor<GlobalNameEditor> edit_included_collections();
  FONTWIRE_API GlyphComplementEditor& clear_included_collections();
  FONTWIRE_API GlyphComplementEditor& set_excluded_collections(const List<GlobalName>& value);
  FONTWIRE_API ListEditor<GlobalNameEditor> edit_excluded_collections();
  FONTWIRE_API GlyphComplementEditor& clear_excluded_collections();
  FONTWIRE_API GlyphComplementEditor& set_included_glyphs(const List<GlobalName>& value);
  FONTWIRE_API ListEditor<GlobalNameEditor> edit_included_glyphs();
  FONTWIRE_API GlyphComplementEditor& clear_included_glyphs();
  FONTWIRE_API GlyphComplementEditor& set_excluded_glyphs(const List<GlobalName>& value);
  FONTWIRE_API ListEditor<GlobalNameEditor> edit_excluded_glyphs();
  FONTWIRE_API GlyphComplementEditor& clear_excluded_glyphs();
  FONTWIRE_API GlyphComplementEditor& set_properties(const List<Property>& value);
  FONTWIRE_API ListEditor<PropertyEditor> edit_properties();
  FONTWIRE_API GlyphComplementEditor& clear_properties();
};

/// Design-Group
class DesignGroup : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::design_group;
  /// group-code
  FONTWIRE_API std::uint8_t group() const;
  /// subgroup-code
  FONTWIRE_API std::uint8_t subgroup() const;
  /// specific-group-code
  FONTWIRE_API std::uint8_t specific_group() const;
  friend bool operator==(const DesignGroup& a, const DesignGroup& b) { return detail::same_der(a.node(), b.node()); }
};

class DesignGroupEditor : public detail::Editor<DesignGroup> {
 public:
  using Editor::Editor;
  FONTWIRE_API DesignGroupEditor& set_group(const std::uint8_t& value);
  FONTWIRE_API DesignGroupEditor& set_subgroup(const std::uint8_t& value);
  FONTWIRE_API DesignGroupEditor& set_specific_group(const std::uint8_t& value);
};

/// Font-Description
class Description : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::font_description;
  /// dataversion
  FONTWIRE_API std::optional<DataVersion> data_version() const;
  /// Standardversion
  FONTWIRE_API std::uint32_t standard_version() const;
  /// datasource
  FONTWIRE_API std::optional<GlobalName> data_source() const;
  /// datacopyright
  FONTWIRE_API std::optional<Text> data_copyright() const;
  /// dsnsource
  FONTWIRE_API GlobalName design_source() const;
  /// dsncopyright
  FONTWIRE_API std::optional<Text> design_copyright() const;
  /// relunits
  FONTWIRE_API std::uint32_t units_per_em() const;
  /// typeface
  FONTWIRE_API std::optional<Text> typeface() const;
  /// fontfamily
  FONTWIRE_API std::optional<Text> family() const;
  /// posture
  FONTWIRE_API Posture posture() const;
  /// postureangle
  FONTWIRE_API std::optional<Rational> posture_angle() const;
  /// weight
  FONTWIRE_API Weight weight() const;
  /// propwidth
  FONTWIRE_API Width width() const;
  /// glyphcomp
  FONTWIRE_API GlyphComplement complement() const;
  /// nomwrmode
  FONTWIRE_API std::optional<GlobalName> nominal_mode() const;
  /// dsnsize
  FONTWIRE_API Rational design_size() const;
  /// minsize
  FONTWIRE_API Rational min_size() const;
  /// maxsize
  FONTWIRE_API Rational max_size() const;
  /// capheight
  FONTWIRE_API std::optional<RelRational> cap_height() const;
  /// lcheight
  FONTWIRE_API std::optional<RelRational> x_height() const;
  /// dsngroup
  FONTWIRE_API DesignGroup design_group() const;
  /// structure
  FONTWIRE_API Structure structure() const;
  /// minfeatsz
  FONTWIRE_API std::optional<RelRational> min_feature_size() const;
  /// nomcapstemwidth
  FONTWIRE_API std::optional<RelRational> cap_stem_width() const;
  /// nomlcstemwidth
  FONTWIRE_API std::optional<RelRational> lowercase_stem_width() const;
  /// non-iso-properties
  FONTWIRE_API List<Property> properties() const;
  friend bool operator==(const Description& a, const Description& b) { return detail::same_der(a.node(), b.node()); }
};

class DescriptionEditor : public detail::Editor<Description> {
 public:
  using Editor::Editor;
  FONTWIRE_API DescriptionEditor& set_data_version(const DataVersion& value);
  FONTWIRE_API DataVersionEditor edit_data_version();
  FONTWIRE_API DescriptionEditor& clear_data_version();
  FONTWIRE_API DescriptionEditor& set_standard_version(const std::uint32_t& value);
  FONTWIRE_API DescriptionEditor& set_data_source(const GlobalName& value);
  FONTWIRE_API DescriptionEditor& set_data_source(const NameText& value);
  FONTWIRE_API GlobalNameEditor edit_data_source();
  FONTWIRE_API DescriptionEditor& clear_data_source();
  FONTWIRE_API DescriptionEditor& set_data_copyright(const Text& value);
  FONTWIRE_API DescriptionEditor& clear_data_copyright();
  FONTWIRE_API DescriptionEditor& set_design_source(const GlobalName& value);
  FONTWIRE_API DescriptionEditor& set_design_source(const NameText& value);
  FONTWIRE_API GlobalNameEditor edit_design_source();
  FONTWIRE_API DescriptionEditor& set_design_copyright(const Text& value);
  FONTWIRE_API DescriptionEditor& clear_design_copyright();
  FONTWIRE_API DescriptionEditor& set_units_per_em(const std::uint32_t& value);
  FONTWIRE_API DescriptionEditor& clear_units_per_em();
  FONTWIRE_API DescriptionEditor& set_typeface(const Text& value);
  FONTWIRE_API DescriptionEditor& clear_typeface();
  FONTWIRE_API DescriptionEditor& set_family(const Text& value);
  FONTWIRE_API DescriptionEditor& clear_family();
  FONTWIRE_API DescriptionEditor& set_posture(const Posture& value);
  FONTWIRE_API DescriptionEditor& set_posture_angle(const Rational& value);
  FONTWIRE_API DescriptionEditor& clear_posture_angle();
  FONTWIRE_API DescriptionEditor& set_weight(const Weight& value);
  FONTWIRE_API DescriptionEditor& set_width(const Width& value);
  FONTWIRE_API DescriptionEditor& set_complement(const GlyphComplement& value);
  FONTWIRE_API GlyphComplementEditor edit_complement();
  FONTWIRE_API DescriptionEditor& set_nominal_mode(const GlobalName& value);
  FONTWIRE_API DescriptionEditor& set_nominal_mode(const NameText& value);
  FONTWIRE_API GlobalNameEditor edit_nominal_mode();
  FONTWIRE_API DescriptionEditor& clear_nominal_mode();
  FONTWIRE_API DescriptionEditor& set_design_size(const Rational& value);
  FONTWIRE_API DescriptionEditor& set_min_size(const Rational& value);
  FONTWIRE_API DescriptionEditor& set_max_size(const Rational& value);
  FONTWIRE_API DescriptionEditor& set_cap_height(const RelRational& value);
  FONTWIRE_API DescriptionEditor& clear_cap_height();
  FONTWIRE_API DescriptionEditor& set_x_height(const RelRational& value);
  FONTWIRE_API DescriptionEditor& clear_x_height();
  FONTWIRE_API DescriptionEditor& set_design_group(const DesignGroup& value);
  FONTWIRE_API DesignGroupEditor edit_design_group();
  FONTWIRE_API DescriptionEditor& set_structure(const Structure& value);
  FONTWIRE_API DescriptionEditor& set_min_feature_size(const RelRational& value);
  FONTWIRE_API DescriptionEditor& clear_min_feature_size();
  FONTWIRE_API DescriptionEditor& set_cap_stem_width(const RelRational& value);
  FONTWIRE_API DescriptionEditor& clear_cap_stem_width();
  FONTWIRE_API DescriptionEditor& set_lowercase_stem_width(const RelRational& value);
  FONTWIRE_API DescriptionEditor& clear_lowercase_stem_width();
  FONTWIRE_API DescriptionEditor& set_properties(const List<Property>& value);
  FONTWIRE_API ListEditor<PropertyEditor> edit_properties();
  FONTWIRE_API DescriptionEditor& clear_properties();
};

/// Max-Extents
class MaxExtents : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::max_extents;
  /// max-minx
  FONTWIRE_API RelRational min_x() const;
  /// max-miny
  FONTWIRE_API RelRational min_y() const;
  /// max-maxx
  FONTWIRE_API RelRational max_x() const;
  /// max-maxy
  FONTWIRE_API RelRational max_y() const;
  friend bool operator==(const MaxExtents& a, const MaxExtents& b) { return detail::same_der(a.node(), b.node()); }
};

class MaxExtentsEditor : public detail::Editor<MaxExtents> {
 public:
  using Editor::Editor;
  FONTWIRE_API MaxExtentsEditor& set_min_x(const RelRational& value);
  FONTWIRE_API MaxExtentsEditor& set_min_y(const RelRational& value);
  FONTWIRE_API MaxExtentsEditor& set_max_x(const RelRational& value);
  FONTWIRE_API MaxExtentsEditor& set_max_y(const RelRational& value);
};

/// Sector
class Sector : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::sector;
  /// sector-left
  FONTWIRE_API RelRational left() const;
  /// sector-right
  FONTWIRE_API RelRational right() const;
  friend bool operator==(const Sector& a, const Sector& b) { return detail::same_der(a.node(), b.node()); }
};

class SectorEditor : public detail::Editor<Sector> {
 public:
  using Editor::Editor;
  FONTWIRE_API SectorEditor& set_left(const RelRational& value);
  FONTWIRE_API SectorEditor& set_right(const RelRational& value);
};

/// Sectors
class SectorTable : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::sectors;
  /// sector
  FONTWIRE_API List<Sector> sectors() const;
  /// non-iso-properties
  FONTWIRE_API List<Property> properties() const;
  friend bool operator==(const SectorTable& a, const SectorTable& b) { return detail::same_der(a.node(), b.node()); }
};

class SectorTableEditor : public detail::Editor<SectorTable> {
 public:
  using Editor::Editor;
  FONTWIRE_API SectorTableEditor& set_sectors(const List<Sector>& value);
  FONTWIRE_API ListEditor<SectorEditor> edit_sectors();
  FONTWIRE_API SectorTableEditor& clear_sectors();
  FONTWIRE_API SectorTableEditor& set_properties(const List<Property>& value);
  FONTWIRE_API ListEditor<PropertyEditor> edit_properties();
  FONTWIRE_API SectorTableEditor& clear_properties();
};

/// CPEA-Properties
class ClassKerning : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::cpea_properties;
  /// ncpeaforwd
  FONTWIRE_API std::optional<std::uint32_t> forward_count() const;
  /// ncpeabackwd
  FONTWIRE_API std::optional<std::uint32_t> backward_count() const;
  /// cpeax
  FONTWIRE_API List<RelRational> x() const;
  /// cpeay
  FONTWIRE_API List<RelRational> y() const;
  /// non-iso-properties
  FONTWIRE_API List<Property> properties() const;
  friend bool operator==(const ClassKerning& a, const ClassKerning& b) { return detail::same_der(a.node(), b.node()); }
};

class ClassKerningEditor : public detail::Editor<ClassKerning> {
 public:
  using Editor::Editor;
  FONTWIRE_API ClassKerningEditor& set_forward_count(const std::uint32_t& value);
  FONTWIRE_API ClassKerningEditor& clear_forward_count();
  FONTWIRE_API ClassKerningEditor& set_backward_count(const std::uint32_t& value);
  FONTWIRE_API ClassKerningEditor& clear_backward_count();
  FONTWIRE_API ClassKerningEditor& set_x(const List<RelRational>& value);
  FONTWIRE_API ValueListEditor<RelRational> edit_x();
  FONTWIRE_API ClassKerningEditor& clear_x();
  FONTWIRE_API ClassKerningEditor& set_y(const List<RelRational>& value);
  FONTWIRE_API ValueListEditor<RelRational> edit_y();
  FONTWIRE_API ClassKerningEditor& clear_y();
  FONTWIRE_API ClassKerningEditor& set_properties(const List<Property>& value);
  FONTWIRE_API ListEditor<PropertyEditor> edit_properties();
  FONTWIRE_API ClassKerningEditor& clear_properties();
};

/// SEC-Range
class ScalePoint : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::sec_range;
  /// rational
  FONTWIRE_API Rational size() const;
  /// rel-rational
  FONTWIRE_API RelRational amount() const;
  friend bool operator==(const ScalePoint& a, const ScalePoint& b) { return detail::same_der(a.node(), b.node()); }
};

class ScalePointEditor : public detail::Editor<ScalePoint> {
 public:
  using Editor::Editor;
  FONTWIRE_API ScalePointEditor& set_size(const Rational& value);
  FONTWIRE_API ScalePointEditor& set_amount(const RelRational& value);
};

/// SEC-Properties
class ScaleCorrection : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::sec_properties;
  /// secx
  FONTWIRE_API List<ScalePoint> x() const;
  /// secy
  FONTWIRE_API List<ScalePoint> y() const;
  /// non-iso-properties
  FONTWIRE_API List<Property> properties() const;
  friend bool operator==(const ScaleCorrection& a, const ScaleCorrection& b) { return detail::same_der(a.node(), b.node()); }
};

class ScaleCorrectionEditor : public detail::Editor<ScaleCorrection> {
 public:
  using Editor::Editor;
  FONTWIRE_API ScaleCorrectionEditor& set_x(const List<ScalePoint>& value);
  FONTWIRE_API ListEditor<ScalePointEditor> edit_x();
  FONTWIRE_API ScaleCorrectionEditor& clear_x();
  FONTWIRE_API ScaleCorrectionEditor& set_y(const List<ScalePoint>& value);
  FONTWIRE_API ListEditor<ScalePointEditor> edit_y();
  FONTWIRE_API ScaleCorrectionEditor& clear_y();
  FONTWIRE_API ScaleCorrectionEditor& set_properties(const List<Property>& value);
  FONTWIRE_API ListEditor<PropertyEditor> edit_properties();
  FONTWIRE_API ScaleCorrectionEditor& clear_properties();
};

/// Adjust
class Adjustment : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::adjust;
  /// escadjname
  FONTWIRE_API GlobalName name() const;
  /// cpea
  FONTWIRE_API std::optional<ClassKerning> class_kerning() const;
  /// sec
  FONTWIRE_API std::optional<ScaleCorrection> scale_correction() const;
  /// non-iso-properties
  FONTWIRE_API List<Property> properties() const;
  friend bool operator==(const Adjustment& a, const Adjustment& b) { return detail::same_der(a.node(), b.node()); }
};

class AdjustmentEditor : public detail::Editor<Adjustment> {
 public:
  using Editor::Editor;
  FONTWIRE_API AdjustmentEditor& set_name(const GlobalName& value);
  FONTWIRE_API AdjustmentEditor& set_name(const NameText& value);
  FONTWIRE_API GlobalNameEditor edit_name();
  FONTWIRE_API AdjustmentEditor& set_class_kerning(const ClassKerning& value);
  FONTWIRE_API ClassKerningEditor edit_class_kerning();
  FONTWIRE_API AdjustmentEditor& clear_class_kerning();
  FONTWIRE_API AdjustmentEditor& set_scale_correction(const ScaleCorrection& value);
  FONTWIRE_API ScaleCorrectionEditor edit_scale_correction();
  FONTWIRE_API AdjustmentEditor& clear_scale_correction();
  FONTWIRE_API AdjustmentEditor& set_properties(const List<Property>& value);
  FONTWIRE_API ListEditor<PropertyEditor> edit_properties();
  FONTWIRE_API AdjustmentEditor& clear_properties();
};

/// Adjusts
class AdjustmentTable : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::adjusts;
  /// adjust
  FONTWIRE_API List<Adjustment> adjustments() const;
  /// non-iso-properties
  FONTWIRE_API List<Property> properties() const;
  friend bool operator==(const AdjustmentTable& a, const AdjustmentTable& b) { return detail::same_der(a.node(), b.node()); }
};

class AdjustmentTableEditor : public detail::Editor<AdjustmentTable> {
 public:
  using Editor::Editor;
  FONTWIRE_API AdjustmentTableEditor& set_adjustments(const List<Adjustment>& value);
  FONTWIRE_API ListEditor<AdjustmentEditor> edit_adjustments();
  FONTWIRE_API AdjustmentTableEditor& set_properties(const List<Property>& value);
  FONTWIRE_API ListEditor<PropertyEditor> edit_properties();
  FONTWIRE_API AdjustmentTableEditor& clear_properties();
};

/// Score
class Score : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::score;
  /// scorename
  FONTWIRE_API GlobalName name() const;
  /// scoreoffsetx
  FONTWIRE_API std::optional<RelRational> offset_x() const;
  /// scoreoffsety
  FONTWIRE_API std::optional<RelRational> offset_y() const;
  /// scorethick
  FONTWIRE_API std::optional<RelRational> thickness() const;
  /// non-iso-properties
  FONTWIRE_API List<Property> properties() const;
  friend bool operator==(const Score& a, const Score& b) { return detail::same_der(a.node(), b.node()); }
};

class ScoreEditor : public detail::Editor<Score> {
 public:
  using Editor::Editor;
  FONTWIRE_API ScoreEditor& set_name(const GlobalName& value);
  FONTWIRE_API ScoreEditor& set_name(const NameText& value);
  FONTWIRE_API GlobalNameEditor edit_name();
  FONTWIRE_API ScoreEditor& set_offset_x(const RelRational& value);
  FONTWIRE_API ScoreEditor& clear_offset_x();
  FONTWIRE_API ScoreEditor& set_offset_y(const RelRational& value);
  FONTWIRE_API ScoreEditor& clear_offset_y();
  FONTWIRE_API ScoreEditor& set_thickness(const RelRational& value);
  FONTWIRE_API ScoreEditor& clear_thickness();
  FONTWIRE_API ScoreEditor& set_properties(const List<Property>& value);
  FONTWIRE_API ListEditor<PropertyEditor> edit_properties();
  FONTWIRE_API ScoreEditor& clear_properties();
};

/// Scores
class ScoreTable : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::scores;
  /// Score
  FONTWIRE_API List<Score> scores() const;
  /// non-iso-properties
  FONTWIRE_API List<Property> properties() const;
  friend bool operator==(const ScoreTable& a, const ScoreTable& b) { return detail::same_der(a.node(), b.node()); }
};

class ScoreTableEditor : public detail::Editor<ScoreTable> {
 public:
  using Editor::Editor;
  FONTWIRE_API ScoreTableEditor& set_scores(const List<Score>& value);
  FONTWIRE_API ListEditor<ScoreEditor> edit_scores();
  FONTWIRE_API ScoreTableEditor& clear_scores();
  FONTWIRE_API ScoreTableEditor& set_properties(const List<Property>& value);
  FONTWIRE_API ListEditor<PropertyEditor> edit_properties();
  FONTWIRE_API ScoreTableEditor& clear_properties();
};

/// Vscript
class Script : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::vscript;
  /// vsname
  FONTWIRE_API GlobalName name() const;
  /// vsoffsetx
  FONTWIRE_API std::optional<RelRational> offset_x() const;
  /// vsoffsety
  FONTWIRE_API std::optional<RelRational> offset_y() const;
  /// vsscalex
  FONTWIRE_API std::optional<Rational> scale_x() const;
  /// vsscaley
  FONTWIRE_API std::optional<Rational> scale_y() const;
  /// non-iso-properties
  FONTWIRE_API List<Property> properties() const;
  friend bool operator==(const Script& a, const Script& b) { return detail::same_der(a.node(), b.node()); }
};

class ScriptEditor : public detail::Editor<Script> {
 public:
  using Editor::Editor;
  FONTWIRE_API ScriptEditor& set_name(const GlobalName& value);
  FONTWIRE_API ScriptEditor& set_name(const NameText& value);
  FONTWIRE_API GlobalNameEditor edit_name();
  FONTWIRE_API ScriptEditor& set_offset_x(const RelRational& value);
  FONTWIRE_API ScriptEditor& clear_offset_x();
  FONTWIRE_API ScriptEditor& set_offset_y(const RelRational& value);
  FONTWIRE_API ScriptEditor& clear_offset_y();
  FONTWIRE_API ScriptEditor& set_scale_x(const Rational& value);
  FONTWIRE_API ScriptEditor& clear_scale_x();
  FONTWIRE_API ScriptEditor& set_scale_y(const Rational& value);
  FONTWIRE_API ScriptEditor& clear_scale_y();
  FONTWIRE_API ScriptEditor& set_properties(const List<Property>& value);
  FONTWIRE_API ListEditor<PropertyEditor> edit_properties();
  FONTWIRE_API ScriptEditor& clear_properties();
};

/// Variant-Scripts
class ScriptTable : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::variant_scripts;
  /// vscript
  FONTWIRE_API List<Script> scripts() const;
  /// non-iso-properties
  FONTWIRE_API List<Property> properties() const;
  friend bool operator==(const ScriptTable& a, const ScriptTable& b) { return detail::same_der(a.node(), b.node()); }
};

class ScriptTableEditor : public detail::Editor<ScriptTable> {
 public:
  using Editor::Editor;
  FONTWIRE_API ScriptTableEditor& set_scripts(const List<Script>& value);
  FONTWIRE_API ListEditor<ScriptEditor> edit_scripts();
  FONTWIRE_API ScriptTableEditor& clear_scripts();
  FONTWIRE_API ScriptTableEditor& set_properties(const List<Property>& value);
  FONTWIRE_API ListEditor<PropertyEditor> edit_properties();
  FONTWIRE_API ScriptTableEditor& clear_properties();
};

/// Alignment-Spacing
class LineSpacing : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::alignment_spacing;
  /// minlinesp-left
  FONTWIRE_API RelRational left() const;
  /// minlinesp-right
  FONTWIRE_API RelRational right() const;
  friend bool operator==(const LineSpacing& a, const LineSpacing& b) { return detail::same_der(a.node(), b.node()); }
};

class LineSpacingEditor : public detail::Editor<LineSpacing> {
 public:
  using Editor::Editor;
  FONTWIRE_API LineSpacingEditor& set_left(const RelRational& value);
  FONTWIRE_API LineSpacingEditor& set_right(const RelRational& value);
};

/// Alignment
class Alignment : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::alignment;
  /// alignname
  FONTWIRE_API GlobalName name() const;
  /// alignoffsetx
  FONTWIRE_API std::optional<RelRational> offset_x() const;
  /// alignoffsety
  FONTWIRE_API std::optional<RelRational> offset_y() const;
  /// alignscalex
  FONTWIRE_API std::optional<Rational> scale_x() const;
  /// alignscaley
  FONTWIRE_API std::optional<Rational> scale_y() const;
  /// non-iso-properties
  FONTWIRE_API List<Property> properties() const;
  friend bool operator==(const Alignment& a, const Alignment& b) { return detail::same_der(a.node(), b.node()); }
};

class AlignmentEditor : public detail::Editor<Alignment> {
 public:
  using Editor::Editor;
  FONTWIRE_API AlignmentEditor& set_name(const GlobalName& value);
  FONTWIRE_API AlignmentEditor& set_name(const NameText& value);
  FONTWIRE_API GlobalNameEditor edit_name();
  FONTWIRE_API AlignmentEditor& set_offset_x(const RelRational& value);
  FONTWIRE_API AlignmentEditor& clear_offset_x();
  FONTWIRE_API AlignmentEditor& set_offset_y(const RelRational& value);
  FONTWIRE_API AlignmentEditor& clear_offset_y();
  FONTWIRE_API AlignmentEditor& set_scale_x(const Rational& value);
  FONTWIRE_API AlignmentEditor& clear_scale_x();
  FONTWIRE_API AlignmentEditor& set_scale_y(const Rational& value);
  FONTWIRE_API AlignmentEditor& clear_scale_y();
  FONTWIRE_API AlignmentEditor& set_properties(const List<Property>& value);
  FONTWIRE_API ListEditor<PropertyEditor> edit_properties();
  FONTWIRE_API AlignmentEditor& clear_properties();
};

/// Alignment-Modes
class AlignmentTable : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::alignment_modes;
  /// align
  FONTWIRE_API List<Alignment> alignments() const;
  /// non-iso-properties
  FONTWIRE_API List<Property> properties() const;
  friend bool operator==(const AlignmentTable& a, const AlignmentTable& b) { return detail::same_der(a.node(), b.node()); }
};

class AlignmentTableEditor : public detail::Editor<AlignmentTable> {
 public:
  using Editor::Editor;
  FONTWIRE_API AlignmentTableEditor& set_alignments(const List<Alignment>& value);
  FONTWIRE_API ListEditor<AlignmentEditor> edit_alignments();
  FONTWIRE_API AlignmentTableEditor& clear_alignments();
  FONTWIRE_API AlignmentTableEditor& set_properties(const List<Property>& value);
  FONTWIRE_API ListEditor<PropertyEditor> edit_properties();
  FONTWIRE_API AlignmentTableEditor& clear_properties();
};

/// Copyfit
class Copyfit : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::copyfit;
  /// copyfitname
  FONTWIRE_API GlobalName name() const;
  /// copyfitmeasure
  FONTWIRE_API std::optional<Rational> measure() const;
  /// non-iso-properties
  FONTWIRE_API List<Property> properties() const;
  friend bool operator==(const Copyfit& a, const Copyfit& b) { return detail::same_der(a.node(), b.node()); }
};

class CopyfitEditor : public detail::Editor<Copyfit> {
 public:
  using Editor::Editor;
  FONTWIRE_API CopyfitEditor& set_name(const GlobalName& value);
  FONTWIRE_API CopyfitEditor& set_name(const NameText& value);
  FONTWIRE_API GlobalNameEditor edit_name();
  FONTWIRE_API CopyfitEditor& set_measure(const Rational& value);
  FONTWIRE_API CopyfitEditor& clear_measure();
  FONTWIRE_API CopyfitEditor& set_properties(const List<Property>& value);
  FONTWIRE_API ListEditor<PropertyEditor> edit_properties();
  FONTWIRE_API CopyfitEditor& clear_properties();
};

/// Copyfits
class CopyfitTable : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::copyfits;
  /// copyfit
  FONTWIRE_API List<Copyfit> copyfits() const;
  /// non-iso-properties
  FONTWIRE_API List<Property> properties() const;
  friend bool operator==(const CopyfitTable& a, const CopyfitTable& b) { return detail::same_der(a.node(), b.node()); }
};

class CopyfitTableEditor : public detail::Editor<CopyfitTable> {
 public:
  using Editor::Editor;
  FONTWIRE_API CopyfitTableEditor& set_copyfits(const List<Copyfit>& value);
  FONTWIRE_API ListEditor<CopyfitEditor> edit_copyfits();
  FONTWIRE_API CopyfitTableEditor& clear_copyfits();
  FONTWIRE_API CopyfitTableEditor& set_properties(const List<Property>& value);
  FONTWIRE_API ListEditor<PropertyEditor> edit_properties();
  FONTWIRE_API CopyfitTableEditor& clear_properties();
};

/// Extents
class Extents : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::extents;
  /// minx
  FONTWIRE_API std::optional<RelRational> min_x() const;
  /// miny
  FONTWIRE_API std::optional<RelRational> min_y() const;
  /// maxx
  FONTWIRE_API std::optional<RelRational> max_x() const;
  /// maxy
  FONTWIRE_API std::optional<RelRational> max_y() const;
  friend bool operator==(const Extents& a, const Extents& b) { return detail::same_der(a.node(), b.node()); }
};

class ExtentsEditor : public detail::Editor<Extents> {
 public:
  using Editor::Editor;
  FONTWIRE_API ExtentsEditor& set_min_x(const RelRational& value);
  FONTWIRE_API ExtentsEditor& clear_min_x();
  FONTWIRE_API ExtentsEditor& set_min_y(const RelRational& value);
  FONTWIRE_API ExtentsEditor& clear_min_y();
  FONTWIRE_API ExtentsEditor& set_max_x(const RelRational& value);
  FONTWIRE_API ExtentsEditor& clear_max_x();
  FONTWIRE_API ExtentsEditor& set_max_y(const RelRational& value);
  FONTWIRE_API ExtentsEditor& clear_max_y();
};

/// Ligature
class Ligature : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::ligature;
  /// lgn
  FONTWIRE_API GlobalName name() const;
  /// lgsn
  FONTWIRE_API List<GlobalName> successors() const;
  friend bool operator==(const Ligature& a, const Ligature& b) { return detail::same_der(a.node(), b.node()); }
};

class LigatureEditor : public detail::Editor<Ligature> {
 public:
  using Editor::Editor;
  FONTWIRE_API LigatureEditor& set_name(const GlobalName& value);
  FONTWIRE_API LigatureEditor& set_name(const NameText& value);
  FONTWIRE_API GlobalNameEditor edit_name();
  FONTWIRE_API LigatureEditor& set_successors(const List<GlobalName>& value);
  FONTWIRE_API ListEditor<GlobalNameEditor> edit_successors();
};

/// Ligatures
class LigatureTable : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::ligatures;
  /// lg
  FONTWIRE_API List<Ligature> ligatures() const;
  /// non-iso-properties
  FONTWIRE_API List<Property> properties() const;
  friend bool operator==(const LigatureTable& a, const LigatureTable& b) { return detail::same_der(a.node(), b.node()); }
};

class LigatureTableEditor : public detail::Editor<LigatureTable> {
 public:
  using Editor::Editor;
  FONTWIRE_API LigatureTableEditor& set_ligatures(const List<Ligature>& value);
  FONTWIRE_API ListEditor<LigatureEditor> edit_ligatures();
  FONTWIRE_API LigatureTableEditor& clear_ligatures();
  FONTWIRE_API LigatureTableEditor& set_properties(const List<Property>& value);
  FONTWIRE_API ListEditor<PropertyEditor> edit_properties();
  FONTWIRE_API LigatureTableEditor& clear_properties();
};

/// Pair-Adjustment
class KerningPair : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::pair_adjustment;
  /// global-name
  FONTWIRE_API GlobalName successor() const;
  /// rel-rational
  FONTWIRE_API RelRational amount() const;
  friend bool operator==(const KerningPair& a, const KerningPair& b) { return detail::same_der(a.node(), b.node()); }
};

class KerningPairEditor : public detail::Editor<KerningPair> {
 public:
  using Editor::Editor;
  FONTWIRE_API KerningPairEditor& set_successor(const GlobalName& value);
  FONTWIRE_API KerningPairEditor& set_successor(const NameText& value);
  FONTWIRE_API GlobalNameEditor edit_successor();
  FONTWIRE_API KerningPairEditor& set_amount(const RelRational& value);
};

/// P-Adjust
class Kerning : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::p_adjust;
  /// pean
  FONTWIRE_API GlobalName name() const;
  /// peax
  FONTWIRE_API List<KerningPair> pairs_x() const;
  /// peay
  FONTWIRE_API List<KerningPair> pairs_y() const;
  /// speaforwdx
  FONTWIRE_API List<RelRational> forward_sectors_x() const;
  /// speaforwdy
  FONTWIRE_API List<RelRational> forward_sectors_y() const;
  /// speabackwdx
  FONTWIRE_API List<RelRational> backward_sectors_x() const;
  /// speabackwdy
  FONTWIRE_API List<RelRational> backward_sectors_y() const;
  /// non-iso-properties
  FONTWIRE_API List<Property> properties() const;
  friend bool operator==(const Kerning& a, const Kerning& b) { return detail::same_der(a.node(), b.node()); }
};

class KerningEditor : public detail::Editor<Kerning> {
 public:
  using Editor::Editor;
  FONTWIRE_API KerningEditor& set_name(const GlobalName& value);
  FONTWIRE_API KerningEditor& set_name(const NameText& value);
  FONTWIRE_API GlobalNameEditor edit_name();
  FONTWIRE_API KerningEditor& set_pairs_x(const List<KerningPair>& value);
  FONTWIRE_API ListEditor<KerningPairEditor> edit_pairs_x();
  FONTWIRE_API KerningEditor& clear_pairs_x();
  FONTWIRE_API KerningEditor& set_pairs_y(const List<KerningPair>& value);
  FONTWIRE_API ListEditor<KerningPairEditor> edit_pairs_y();
  FONTWIRE_API KerningEditor& clear_pairs_y();
  FONTWIRE_API KerningEditor& set_forward_sectors_x(const List<RelRational>& value);
  FONTWIRE_API ValueListEditor<RelRational> edit_forward_sectors_x();
  FONTWIRE_API KerningEditor& clear_forward_sectors_x();
  FONTWIRE_API KerningEditor& set_forward_sectors_y(const List<RelRational>& value);
  FONTWIRE_API ValueListEditor<RelRational> edit_forward_sectors_y();
  FONTWIRE_API KerningEditor& clear_forward_sectors_y();
  FONTWIRE_API KerningEditor& set_backward_sectors_x(const List<RelRational>& value);
  FONTWIRE_API ValueListEditor<RelRational> edit_backward_sectors_x();
  FONTWIRE_API KerningEditor& clear_backward_sectors_x();
  FONTWIRE_API KerningEditor& set_backward_sectors_y(const List<RelRational>& value);
  FONTWIRE_API ValueListEditor<RelRational> edit_backward_sectors_y();
  FONTWIRE_API KerningEditor& clear_backward_sectors_y();
  FONTWIRE_API KerningEditor& set_properties(const List<Property>& value);
  FONTWIRE_API ListEditor<PropertyEditor> edit_properties();
  FONTWIRE_API KerningEditor& clear_properties();
};

/// P-Adjusts
class KerningTable : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::p_adjusts;
  /// pea
  FONTWIRE_API List<Kerning> kerning() const;
  /// non-iso-properties
  FONTWIRE_API List<Property> properties() const;
  friend bool operator==(const KerningTable& a, const KerningTable& b) { return detail::same_der(a.node(), b.node()); }
};

class KerningTableEditor : public detail::Editor<KerningTable> {
 public:
  using Editor::Editor;
  FONTWIRE_API KerningTableEditor& set_kerning(const List<Kerning>& value);
  FONTWIRE_API ListEditor<KerningEditor> edit_kerning();
  FONTWIRE_API KerningTableEditor& clear_kerning();
  FONTWIRE_API KerningTableEditor& set_properties(const List<Property>& value);
  FONTWIRE_API ListEditor<PropertyEditor> edit_properties();
  FONTWIRE_API KerningTableEditor& clear_properties();
};

/// C-Indicator
class KerningClasses : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::c_indicator;
  /// c-forward
  FONTWIRE_API std::uint32_t forward() const;
  /// c-backward
  FONTWIRE_API std::uint32_t backward() const;
  friend bool operator==(const KerningClasses& a, const KerningClasses& b) { return detail::same_der(a.node(), b.node()); }
};

class KerningClassesEditor : public detail::Editor<KerningClasses> {
 public:
  using Editor::Editor;
  FONTWIRE_API KerningClassesEditor& set_forward(const std::uint32_t& value);
  FONTWIRE_API KerningClassesEditor& set_backward(const std::uint32_t& value);
};

/// Glyph-Property-List
class Glyph : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::glyph_property_list;
  /// gname
  FONTWIRE_API GlobalName name() const;
  /// px
  FONTWIRE_API std::optional<RelRational> position_x() const;
  /// py
  FONTWIRE_API std::optional<RelRational> position_y() const;
  /// ex
  FONTWIRE_API std::optional<RelRational> escapement_x() const;
  /// ey
  FONTWIRE_API std::optional<RelRational> escapement_y() const;
  /// ext
  FONTWIRE_API std::optional<Extents> extents() const;
  /// lgs
  FONTWIRE_API std::optional<LigatureTable> ligature_table() const;
  /// lg
  FONTWIRE_API List<Ligature> ligatures() const;
  /// peas
  FONTWIRE_API std::optional<KerningTable> kerning_table() const;
  /// pea
  FONTWIRE_API List<Kerning> kerning() const;
  /// cpeai
  FONTWIRE_API std::optional<KerningClasses> kerning_classes() const;
  /// eai
  FONTWIRE_API std::optional<SpaceAdjustment> space_adjustment() const;
  /// minex
  FONTWIRE_API std::optional<RelRational> min_escapement_x() const;
  /// miney
  FONTWIRE_API std::optional<RelRational> min_escapement_y() const;
  /// maxex
  FONTWIRE_API std::optional<RelRational> max_escapement_x() const;
  /// maxey
  FONTWIRE_API std::optional<RelRational> max_escapement_y() const;
  /// non-iso-properties
  FONTWIRE_API List<Property> properties() const;
  friend bool operator==(const Glyph& a, const Glyph& b) { return detail::same_der(a.node(), b.node()); }
};

class GlyphEditor : public detail::Editor<Glyph> {
 public:
  using Editor::Editor;
  FONTWIRE_API GlyphEditor& set_name(const GlobalName& value);
  FONTWIRE_API GlyphEditor& set_name(const NameText& value);
  FONTWIRE_API GlobalNameEditor edit_name();
  FONTWIRE_API GlyphEditor& set_position_x(const RelRational& value);
  FONTWIRE_API GlyphEditor& clear_position_x();
  FONTWIRE_API GlyphEditor& set_position_y(const RelRational& value);
  FONTWIRE_API GlyphEditor& clear_position_y();
  FONTWIRE_API GlyphEditor& set_escapement_x(const RelRational& value);
  FONTWIRE_API GlyphEditor& clear_escapement_x();
  FONTWIRE_API GlyphEditor& set_escapement_y(const RelRational& value);
  FONTWIRE_API GlyphEditor& clear_escapement_y();
  FONTWIRE_API GlyphEditor& set_extents(const Extents& value);
  FONTWIRE_API ExtentsEditor edit_extents();
  FONTWIRE_API GlyphEditor& clear_extents();
  FONTWIRE_API GlyphEditor& set_ligature_table(const LigatureTable& value);
  FONTWIRE_API LigatureTableEditor edit_ligature_table();
  FONTWIRE_API GlyphEditor& clear_ligature_table();
  FONTWIRE_API GlyphEditor& set_ligatures(const List<Ligature>& value);
  FONTWIRE_API ListEditor<LigatureEditor> edit_ligatures();
  FONTWIRE_API GlyphEditor& set_kerning_table(const KerningTable& value);
  FONTWIRE_API KerningTableEditor edit_kerning_table();
  FONTWIRE_API GlyphEditor& clear_kerning_table();
  FONTWIRE_API GlyphEditor& set_kerning(const List<Kerning>& value);
  FONTWIRE_API ListEditor<KerningEditor> edit_kerning();
  FONTWIRE_API GlyphEditor& set_kerning_classes(const KerningClasses& value);
  FONTWIRE_API KerningClassesEditor edit_kerning_classes();
  FONTWIRE_API GlyphEditor& clear_kerning_classes();
  FONTWIRE_API GlyphEditor& set_space_adjustment(const SpaceAdjustment& value);
  FONTWIRE_API GlyphEditor& clear_space_adjustment();
  FONTWIRE_API GlyphEditor& set_min_escapement_x(const RelRational& value);
  FONTWIRE_API GlyphEditor& clear_min_escapement_x();
  FONTWIRE_API GlyphEditor& set_min_escapement_y(const RelRational& value);
  FONTWIRE_API GlyphEditor& clear_min_escapement_y();
  FONTWIRE_API GlyphEditor& set_max_escapement_x(const RelRational& value);
  FONTWIRE_API GlyphEditor& clear_max_escapement_x();
  FONTWIRE_API GlyphEditor& set_max_escapement_y(const RelRational& value);
  FONTWIRE_API GlyphEditor& clear_max_escapement_y();
  FONTWIRE_API GlyphEditor& set_properties(const List<Property>& value);
  FONTWIRE_API ListEditor<PropertyEditor> edit_properties();
  FONTWIRE_API GlyphEditor& clear_properties();
};

/// Glyph-Metrics
class GlyphTable : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::glyph_metrics;
  /// gmetric
  FONTWIRE_API List<Glyph> glyphs() const;
  /// non-iso-properties
  FONTWIRE_API List<Property> properties() const;
  friend bool operator==(const GlyphTable& a, const GlyphTable& b) { return detail::same_der(a.node(), b.node()); }
};

class GlyphTableEditor : public detail::Editor<GlyphTable> {
 public:
  using Editor::Editor;
  FONTWIRE_API GlyphTableEditor& set_glyphs(const List<Glyph>& value);
  FONTWIRE_API ListEditor<GlyphEditor> edit_glyphs();
  FONTWIRE_API GlyphTableEditor& clear_glyphs();
  FONTWIRE_API GlyphTableEditor& set_properties(const List<Property>& value);
  FONTWIRE_API ListEditor<PropertyEditor> edit_properties();
  FONTWIRE_API GlyphTableEditor& clear_properties();
};

/// Writing-Mode
class Mode : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::writing_mode;
  /// wrmodename
  FONTWIRE_API GlobalName name() const;
  /// nomescdir
  FONTWIRE_API Rational direction() const;
  /// escclass
  FONTWIRE_API Spacing spacing() const;
  /// avgescx
  FONTWIRE_API RelRational average_advance_x() const;
  /// avgescy
  FONTWIRE_API RelRational average_advance_y() const;
  /// avglcescx
  FONTWIRE_API RelRational average_lowercase_advance_x() const;
  /// avglcescy
  FONTWIRE_API RelRational average_lowercase_advance_y() const;
  /// avgcapescx
  FONTWIRE_API RelRational average_capital_advance_x() const;
  /// avgcapescy
  FONTWIRE_API RelRational average_capital_advance_y() const;
  /// tabescx
  FONTWIRE_API RelRational tabular_advance_x() const;
  /// tabescy
  FONTWIRE_API RelRational tabular_advance_y() const;
  /// maxfontext
  FONTWIRE_API MaxExtents max_extents() const;
  /// sectors
  FONTWIRE_API std::optional<SectorTable> sector_table() const;
  /// sector
  FONTWIRE_API List<Sector> sectors() const;
  /// escadjs
  FONTWIRE_API List<AdjustmentTable> adjustment_tables() const;
  /// minescadjsze
  FONTWIRE_API std::optional<Rational> min_adjustment_size() const;
  /// maxescadjsze
  FONTWIRE_API std::optional<Rational> max_adjustment_size() const;
  /// scores
  FONTWIRE_API std::optional<ScoreTable> score_table() const;
  /// Score
  FONTWIRE_API List<Score> scores() const;
  /// vscripts
  FONTWIRE_API std::optional<ScriptTable> script_table() const;
  /// vscript
  FONTWIRE_API List<Script> scripts() const;
  /// minlinesp
  FONTWIRE_API std::optional<LineSpacing> min_line_spacing() const;
  /// minanascale
  FONTWIRE_API std::optional<Rational> min_anamorphic_scale() const;
  /// maxanascale
  FONTWIRE_API std::optional<Rational> max_anamorphic_scale() const;
  /// nomalign
  FONTWIRE_API std::optional<GlobalName> nominal_alignment() const;
  /// alignmodes
  FONTWIRE_API std::optional<AlignmentTable> alignment_table() const;
  /// align
  FONTWIRE_API List<Alignment> alignments() const;
  /// copyfits
  FONTWIRE_API std::optional<CopyfitTable> copyfit_table() const;
  /// copyfit
  FONTWIRE_API List<Copyfit> copyfits() const;
  /// dsnwordadd
  FONTWIRE_API std::optional<RelRational> design_word_addition() const;
  /// dsnwordampl
  FONTWIRE_API std::optional<Rational> design_word_amplification() const;
  /// minwordadd
  FONTWIRE_API std::optional<RelRational> min_word_addition() const;
  /// minwordampl
  FONTWIRE_API std::optional<Rational> min_word_amplification() const;
  /// maxwordadd
  FONTWIRE_API std::optional<RelRational> max_word_addition() const;
  /// maxwordampl
  FONTWIRE_API std::optional<Rational> max_word_amplification() const;
  /// dsnletteradd
  FONTWIRE_API std::optional<RelRational> design_letter_addition() const;
  /// dsnletterampl
  FONTWIRE_API std::optional<Rational> design_letter_amplification() const;
  /// minletteradd
  FONTWIRE_API std::optional<RelRational> min_letter_addition() const;
  /// minletterampl
  FONTWIRE_API std::optional<Rational> min_letter_amplification() const;
  /// maxletteradd
  FONTWIRE_API std::optional<RelRational> max_letter_addition() const;
  /// maxletterampl
  FONTWIRE_API std::optional<Rational> max_letter_amplification() const;
  /// glyphmetrics
  FONTWIRE_API std::optional<GlyphTable> glyph_table() const;
  /// gmetric
  FONTWIRE_API List<Glyph> glyphs() const;
  /// non-iso-properties
  FONTWIRE_API List<Property> properties() const;
  friend bool operator==(const Mode& a, const Mode& b) { return detail::same_der(a.node(), b.node()); }
};

class ModeEditor : public detail::Editor<Mode> {
 public:
  using Editor::Editor;
  FONTWIRE_API ModeEditor& set_name(const GlobalName& value);
  FONTWIRE_API ModeEditor& set_name(const NameText& value);
  FONTWIRE_API GlobalNameEditor edit_name();
  FONTWIRE_API ModeEditor& set_direction(const Rational& value);
  FONTWIRE_API ModeEditor& set_spacing(const Spacing& value);
  FONTWIRE_API ModeEditor& set_average_advance_x(const RelRational& value);
  FONTWIRE_API ModeEditor& set_average_advance_y(const RelRational& value);
  FONTWIRE_API ModeEditor& set_average_lowercase_advance_x(const RelRational& value);
  FONTWIRE_API ModeEditor& set_average_lowercase_advance_y(const RelRational& value);
  FONTWIRE_API ModeEditor& set_average_capital_advance_x(const RelRational& value);
  FONTWIRE_API ModeEditor& set_average_capital_advance_y(const RelRational& value);
  FONTWIRE_API ModeEditor& set_tabular_advance_x(const RelRational& value);
  FONTWIRE_API ModeEditor& set_tabular_advance_y(const RelRational& value);
  FONTWIRE_API ModeEditor& set_max_extents(const MaxExtents& value);
  FONTWIRE_API MaxExtentsEditor edit_max_extents();
  FONTWIRE_API ModeEditor& set_sector_table(const SectorTable& value);
  FONTWIRE_API SectorTableEditor edit_sector_table();
  FONTWIRE_API ModeEditor& clear_sector_table();
  FONTWIRE_API ModeEditor& set_sectors(const List<Sector>& value);
  FONTWIRE_API ListEditor<SectorEditor> edit_sectors();
  FONTWIRE_API ModeEditor& set_adjustment_tables(const List<AdjustmentTable>& value);
  FONTWIRE_API ListEditor<AdjustmentTableEditor> edit_adjustment_tables();
  FONTWIRE_API ModeEditor& clear_adjustment_tables();
  FONTWIRE_API ModeEditor& set_min_adjustment_size(const Rational& value);
  FONTWIRE_API ModeEditor& clear_min_adjustment_size();
  FONTWIRE_API ModeEditor& set_max_adjustment_size(const Rational& value);
  FONTWIRE_API ModeEditor& clear_max_adjustment_size();
  FONTWIRE_API ModeEditor& set_score_table(const ScoreTable& value);
  FONTWIRE_API ScoreTableEditor edit_score_table();
  FONTWIRE_API ModeEditor& clear_score_table();
  FONTWIRE_API ModeEditor& set_scores(const List<Score>& value);
  FONTWIRE_API ListEditor<ScoreEditor> edit_scores();
  FONTWIRE_API ModeEditor& set_script_table(const ScriptTable& value);
  FONTWIRE_API ScriptTableEditor edit_script_table();
  FONTWIRE_API ModeEditor& clear_script_table();
  FONTWIRE_API ModeEditor& set_scripts(const List<Script>& value);
  FONTWIRE_API ListEditor<ScriptEditor> edit_scripts();
  FONTWIRE_API ModeEditor& set_min_line_spacing(const LineSpacing& value);
  FONTWIRE_API LineSpacingEditor edit_min_line_spacing();
  FONTWIRE_API ModeEditor& clear_min_line_spacing();
  FONTWIRE_API ModeEditor& set_min_anamorphic_scale(const Rational& value);
  FONTWIRE_API ModeEditor& clear_min_anamorphic_scale();
  FONTWIRE_API ModeEditor& set_max_anamorphic_scale(const Rational& value);
  FONTWIRE_API ModeEditor& clear_max_anamorphic_scale();
  FONTWIRE_API ModeEditor& set_nominal_alignment(const GlobalName& value);
  FONTWIRE_API ModeEditor& set_nominal_alignment(const NameText& value);
  FONTWIRE_API GlobalNameEditor edit_nominal_alignment();
  FONTWIRE_API ModeEditor& clear_nominal_alignment();
  FONTWIRE_API ModeEditor& set_alignment_table(const AlignmentTable& value);
  FONTWIRE_API AlignmentTableEditor edit_alignment_table();
  FONTWIRE_API ModeEditor& clear_alignment_table();
  FONTWIRE_API ModeEditor& set_alignments(const List<Alignment>& value);
  FONTWIRE_API ListEditor<AlignmentEditor> edit_alignments();
  FONTWIRE_API ModeEditor& set_copyfit_table(const CopyfitTable& value);
  FONTWIRE_API CopyfitTableEditor edit_copyfit_table();
  FONTWIRE_API ModeEditor& clear_copyfit_table();
  FONTWIRE_API ModeEditor& set_copyfits(const List<Copyfit>& value);
  FONTWIRE_API ListEditor<CopyfitEditor> edit_copyfits();
  FONTWIRE_API ModeEditor& set_design_word_addition(const RelRational& value);
  FONTWIRE_API ModeEditor& clear_design_word_addition();
  FONTWIRE_API ModeEditor& set_design_word_amplification(const Rational& value);
  FONTWIRE_API ModeEditor& clear_design_word_amplification();
  FONTWIRE_API ModeEditor& set_min_word_addition(const RelRational& value);
  FONTWIRE_API ModeEditor& clear_min_word_addition();
  FONTWIRE_API ModeEditor& set_min_word_amplification(const Rational& value);
  FONTWIRE_API ModeEditor& clear_min_word_amplification();
  FONTWIRE_API ModeEditor& set_max_word_addition(const RelRational& value);
  FONTWIRE_API ModeEditor& clear_max_word_addition();
  FONTWIRE_API ModeEditor& set_max_word_amplification(const Rational& value);
  FONTWIRE_API ModeEditor& clear_max_word_amplification();
  FONTWIRE_API ModeEditor& set_design_letter_addition(const RelRational& value);
  FONTWIRE_API ModeEditor& clear_design_letter_addition();
  FONTWIRE_API ModeEditor& set_design_letter_amplification(const Rational& value);
  FONTWIRE_API ModeEditor& clear_design_letter_amplification();
  FONTWIRE_API ModeEditor& set_min_letter_addition(const RelRational& value);
  FONTWIRE_API ModeEditor& clear_min_letter_addition();
  FONTWIRE_API ModeEditor& set_min_letter_amplification(const Rational& value);
  FONTWIRE_API ModeEditor& clear_min_letter_amplification();
  FONTWIRE_API ModeEditor& set_max_letter_addition(const RelRational& value);
  FONTWIRE_API ModeEditor& clear_max_letter_addition();
  FONTWIRE_API ModeEditor& set_max_letter_amplification(const Rational& value);
  FONTWIRE_API ModeEditor& clear_max_letter_amplification();
  FONTWIRE_API ModeEditor& set_glyph_table(const GlyphTable& value);
  FONTWIRE_API GlyphTableEditor edit_glyph_table();
  FONTWIRE_API ModeEditor& clear_glyph_table();
  FONTWIRE_API ModeEditor& set_glyphs(const List<Glyph>& value);
  FONTWIRE_API ListEditor<GlyphEditor> edit_glyphs();
  FONTWIRE_API ModeEditor& set_properties(const List<Property>& value);
  FONTWIRE_API ListEditor<PropertyEditor> edit_properties();
  FONTWIRE_API ModeEditor& clear_properties();
};

/// Writing-Modes
class ModeTable : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::writing_modes;
  /// wrmode
  FONTWIRE_API List<Mode> modes() const;
  /// non-iso-properties
  FONTWIRE_API List<Property> properties() const;
  friend bool operator==(const ModeTable& a, const ModeTable& b) { return detail::same_der(a.node(), b.node()); }
};

class ModeTableEditor : public detail::Editor<ModeTable> {
 public:
  using Editor::Editor;
  FONTWIRE_API ModeTableEditor& set_modes(const List<Mode>& value);
  FONTWIRE_API ListEditor<ModeEditor> edit_modes();
  FONTWIRE_API ModeTableEditor& set_properties(const List<Property>& value);
  FONTWIRE_API ListEditor<PropertyEditor> edit_properties();
  FONTWIRE_API ModeTableEditor& clear_properties();
};

/// Glyph-Shape
class Shape : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::glyph_shape;
  enum class Kind { none, single_asn1_type, octet_aligned, arbitrary };
  /// Which of the alternatives below is present; none until one is set.
  FONTWIRE_API Kind kind() const;
  /// direct-reference
  FONTWIRE_API std::optional<ObjectIdentifier> direct_reference() const;
  /// indirect-reference
  FONTWIRE_API std::optional<long> indirect_reference() const;
  /// data-value-descriptor
  FONTWIRE_API std::optional<std::string_view> data_value_descriptor() const;
  /// single-ASN1-type
  FONTWIRE_API std::optional<Bytes> single_asn1_type() const;
  /// octet-aligned
  FONTWIRE_API std::optional<Bytes> octet_aligned() const;
  /// arbitrary
  FONTWIRE_API std::optional<Bits> arbitrary() const;
  friend bool operator==(const Shape& a, const Shape& b) { return detail::same_der(a.node(), b.node()); }
};

class ShapeEditor : public detail::Editor<Shape> {
 public:
  using Editor::Editor;
  FONTWIRE_API ShapeEditor& set_direct_reference(const ObjectIdentifier& value);
  FONTWIRE_API ShapeEditor& clear_direct_reference();
  FONTWIRE_API ShapeEditor& set_indirect_reference(const long& value);
  FONTWIRE_API ShapeEditor& clear_indirect_reference();
  FONTWIRE_API ShapeEditor& set_data_value_descriptor(const std::string_view& value);
  FONTWIRE_API ShapeEditor& clear_data_value_descriptor();
  FONTWIRE_API ShapeEditor& set_single_asn1_type(const Bytes& value);
  FONTWIRE_API ShapeEditor& set_octet_aligned(const Bytes& value);
  FONTWIRE_API ShapeEditor& set_arbitrary(const Bits& value);
};

/// Font-Resource, with the memory it lives in.
class FontResource : public detail::Owner {
 public:
  static constexpr detail::TypeId type_id = detail::TypeId::font_resource;
  /// A blank value: optional fields absent, required ones zero or empty.
  FontResource() : Owner(type_id, nullptr) {}
  explicit FontResource(std::pmr::memory_resource* memory) : Owner(type_id, memory) {}
  void prefixes() const&& = delete;
  /// name-prefixes
  FONTWIRE_API List<NamePrefix> prefixes() const&;
  void name() const&& = delete;
  /// fontname
  FONTWIRE_API GlobalName name() const&;
  void description() const&& = delete;
  /// fontdescription
  FONTWIRE_API Description description() const&;
  void mode_table() const&& = delete;
  /// wrmodes
  FONTWIRE_API ModeTable mode_table() const&;
  void modes() const&& = delete;
  /// wrmode
  FONTWIRE_API List<Mode> modes() const&;
  void shapes() const&& = delete;
  /// shapes
  FONTWIRE_API List<Shape> shapes() const&;
  void properties() const&& = delete;
  /// non-iso-properties
  FONTWIRE_API List<Property> properties() const&;
  friend bool operator==(const FontResource& a, const FontResource& b) { return detail::same_der(a.node(), b.node()); }
  FONTWIRE_API FontResource& set_prefixes(const List<NamePrefix>& value);
  FONTWIRE_API ListEditor<NamePrefixEditor> edit_prefixes();
  FONTWIRE_API FontResource& clear_prefixes();
  FONTWIRE_API FontResource& set_name(const GlobalName& value);
  FONTWIRE_API FontResource& set_name(const NameText& value);
  FONTWIRE_API GlobalNameEditor edit_name();
  FONTWIRE_API FontResource& set_description(const Description& value);
  FONTWIRE_API DescriptionEditor edit_description();
  FONTWIRE_API FontResource& set_mode_table(const ModeTable& value);
  FONTWIRE_API ModeTableEditor edit_mode_table();
  FONTWIRE_API FontResource& set_modes(const List<Mode>& value);
  FONTWIRE_API ListEditor<ModeEditor> edit_modes();
  FONTWIRE_API FontResource& set_shapes(const List<Shape>& value);
  FONTWIRE_API ListEditor<ShapeEditor> edit_shapes();
  FONTWIRE_API FontResource& clear_shapes();
  FONTWIRE_API FontResource& set_properties(const List<Property>& value);
  FONTWIRE_API ListEditor<PropertyEditor> edit_properties();
  FONTWIRE_API FontResource& clear_properties();
};

/// Reference-Description
class ReferenceDescription : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::reference_description;
  /// dataversion
  FONTWIRE_API std::optional<DataVersion> data_version() const;
  /// Standardversion
  FONTWIRE_API std::optional<std::uint32_t> standard_version() const;
  /// datasource
  FONTWIRE_API std::optional<GlobalName> data_source() const;
  /// datacopyright
  FONTWIRE_API std::optional<Text> data_copyright() const;
  /// dsnsource
  FONTWIRE_API std::optional<GlobalName> design_source() const;
  /// dsncopyright
  FONTWIRE_API std::optional<Text> design_copyright() const;
  /// relunits
  FONTWIRE_API std::uint32_t units_per_em() const;
  /// typeface
  FONTWIRE_API std::optional<Text> typeface() const;
  /// fontfamily
  FONTWIRE_API std::optional<Text> family() const;
  /// posture
  FONTWIRE_API std::optional<Posture> posture() const;
  /// postureangle
  FONTWIRE_API std::optional<Rational> posture_angle() const;
  /// weight
  FONTWIRE_API std::optional<Weight> weight() const;
  /// propwidth
  FONTWIRE_API std::optional<Width> width() const;
  /// glyphcomp
  FONTWIRE_API std::optional<GlyphComplement> complement() const;
  /// nomwrmode
  FONTWIRE_API std::optional<GlobalName> nominal_mode() const;
  /// dsnsize
  FONTWIRE_API std::optional<Rational> design_size() const;
  /// minsize
  FONTWIRE_API std::optional<Rational> min_size() const;
  /// maxsize
  FONTWIRE_API std::optional<Rational> max_size() const;
  /// capheight
  FONTWIRE_API std::optional<RelRational> cap_height() const;
  /// lcheight
  FONTWIRE_API std::optional<RelRational> x_height() const;
  /// dsngroup
  FONTWIRE_API std::optional<DesignGroup> design_group() const;
  /// structure
  FONTWIRE_API std::optional<Structure> structure() const;
  /// minfeatsz
  FONTWIRE_API std::optional<RelRational> min_feature_size() const;
  /// nomcapstemwidth
  FONTWIRE_API std::optional<RelRational> cap_stem_width() const;
  /// nomlcstemwidth
  FONTWIRE_API std::optional<RelRational> lowercase_stem_width() const;
  /// non-iso-properties
  FONTWIRE_API List<Property> properties() const;
  friend bool operator==(const ReferenceDescription& a, const ReferenceDescription& b) { return detail::same_der(a.node(), b.node()); }
};

class ReferenceDescriptionEditor : public detail::Editor<ReferenceDescription> {
 public:
  using Editor::Editor;
  FONTWIRE_API ReferenceDescriptionEditor& set_data_version(const DataVersion& value);
  FONTWIRE_API DataVersionEditor edit_data_version();
  FONTWIRE_API ReferenceDescriptionEditor& clear_data_version();
  FONTWIRE_API ReferenceDescriptionEditor& set_standard_version(const std::uint32_t& value);
  FONTWIRE_API ReferenceDescriptionEditor& clear_standard_version();
  FONTWIRE_API ReferenceDescriptionEditor& set_data_source(const GlobalName& value);
  FONTWIRE_API ReferenceDescriptionEditor& set_data_source(const NameText& value);
  FONTWIRE_API GlobalNameEditor edit_data_source();
  FONTWIRE_API ReferenceDescriptionEditor& clear_data_source();
  FONTWIRE_API ReferenceDescriptionEditor& set_data_copyright(const Text& value);
  FONTWIRE_API ReferenceDescriptionEditor& clear_data_copyright();
  FONTWIRE_API ReferenceDescriptionEditor& set_design_source(const GlobalName& value);
  FONTWIRE_API ReferenceDescriptionEditor& set_design_source(const NameText& value);
  FONTWIRE_API GlobalNameEditor edit_design_source();
  FONTWIRE_API ReferenceDescriptionEditor& clear_design_source();
  FONTWIRE_API ReferenceDescriptionEditor& set_design_copyright(const Text& value);
  FONTWIRE_API ReferenceDescriptionEditor& clear_design_copyright();
  FONTWIRE_API ReferenceDescriptionEditor& set_units_per_em(const std::uint32_t& value);
  FONTWIRE_API ReferenceDescriptionEditor& clear_units_per_em();
  FONTWIRE_API ReferenceDescriptionEditor& set_typeface(const Text& value);
  FONTWIRE_API ReferenceDescriptionEditor& clear_typeface();
  FONTWIRE_API ReferenceDescriptionEditor& set_family(const Text& value);
  FONTWIRE_API ReferenceDescriptionEditor& clear_family();
  FONTWIRE_API ReferenceDescriptionEditor& set_posture(const Posture& value);
  FONTWIRE_API ReferenceDescriptionEditor& clear_posture();
  FONTWIRE_API ReferenceDescriptionEditor& set_posture_angle(const Rational& value);
  FONTWIRE_API ReferenceDescriptionEditor& clear_posture_angle();
  FONTWIRE_API ReferenceDescriptionEditor& set_weight(const Weight& value);
  FONTWIRE_API ReferenceDescriptionEditor& clear_weight();
  FONTWIRE_API ReferenceDescriptionEditor& set_width(const Width& value);
  FONTWIRE_API ReferenceDescriptionEditor& clear_width();
  FONTWIRE_API ReferenceDescriptionEditor& set_complement(const GlyphComplement& value);
  FONTWIRE_API GlyphComplementEditor edit_complement();
  FONTWIRE_API ReferenceDescriptionEditor& clear_complement();
  FONTWIRE_API ReferenceDescriptionEditor& set_nominal_mode(const GlobalName& value);
  FONTWIRE_API ReferenceDescriptionEditor& set_nominal_mode(const NameText& value);
  FONTWIRE_API GlobalNameEditor edit_nominal_mode();
  FONTWIRE_API ReferenceDescriptionEditor& clear_nominal_mode();
  FONTWIRE_API ReferenceDescriptionEditor& set_design_size(const Rational& value);
  FONTWIRE_API ReferenceDescriptionEditor& clear_design_size();
  FONTWIRE_API ReferenceDescriptionEditor& set_min_size(const Rational& value);
  FONTWIRE_API ReferenceDescriptionEditor& clear_min_size();
  FONTWIRE_API ReferenceDescriptionEditor& set_max_size(const Rational& value);
  FONTWIRE_API ReferenceDescriptionEditor& clear_max_size();
  FONTWIRE_API ReferenceDescriptionEditor& set_cap_height(const RelRational& value);
  FONTWIRE_API ReferenceDescriptionEditor& clear_cap_height();
  FONTWIRE_API ReferenceDescriptionEditor& set_x_height(const RelRational& value);
  FONTWIRE_API ReferenceDescriptionEditor& clear_x_height();
  FONTWIRE_API ReferenceDescriptionEditor& set_design_group(const DesignGroup& value);
  FONTWIRE_API DesignGroupEditor edit_design_group();
  FONTWIRE_API ReferenceDescriptionEditor& clear_design_group();
  FONTWIRE_API ReferenceDescriptionEditor& set_structure(const Structure& value);
  FONTWIRE_API ReferenceDescriptionEditor& clear_structure();
  FONTWIRE_API ReferenceDescriptionEditor& set_min_feature_size(const RelRational& value);
  FONTWIRE_API ReferenceDescriptionEditor& clear_min_feature_size();
  FONTWIRE_API ReferenceDescriptionEditor& set_cap_stem_width(const RelRational& value);
  FONTWIRE_API ReferenceDescriptionEditor& clear_cap_stem_width();
  FONTWIRE_API ReferenceDescriptionEditor& set_lowercase_stem_width(const RelRational& value);
  FONTWIRE_API ReferenceDescriptionEditor& clear_lowercase_stem_width();
  FONTWIRE_API ReferenceDescriptionEditor& set_properties(const List<Property>& value);
  FONTWIRE_API ListEditor<PropertyEditor> edit_properties();
  FONTWIRE_API ReferenceDescriptionEditor& clear_properties();
};

/// Reference-Writing-Mode
class ReferenceMode : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::reference_writing_mode;
  /// wrmodename
  FONTWIRE_API GlobalName name() const;
  /// nomescdir
  FONTWIRE_API std::optional<Rational> direction() const;
  /// escclass
  FONTWIRE_API std::optional<Spacing> spacing() const;
  /// avgescx
  FONTWIRE_API std::optional<RelRational> average_advance_x() const;
  /// avgescy
  FONTWIRE_API std::optional<RelRational> average_advance_y() const;
  /// avglcescx
  FONTWIRE_API std::optional<RelRational> average_lowercase_advance_x() const;
  /// avglcescy
  FONTWIRE_API std::optional<RelRational> average_lowercase_advance_y() const;
  /// avgcapescx
  FONTWIRE_API std::optional<RelRational> average_capital_advance_x() const;
  /// avgcapescy
  FONTWIRE_API std::optional<RelRational> average_capital_advance_y() const;
  /// tabescx
  FONTWIRE_API std::optional<RelRational> tabular_advance_x() const;
  /// tabescy
  FONTWIRE_API std::optional<RelRational> tabular_advance_y() const;
  /// maxfontext
  FONTWIRE_API std::optional<MaxExtents> max_extents() const;
  /// sectors
  FONTWIRE_API std::optional<SectorTable> sector_table() const;
  /// sector
  FONTWIRE_API List<Sector> sectors() const;
  /// escadjs
  FONTWIRE_API List<AdjustmentTable> adjustment_tables() const;
  /// minescadjsze
  FONTWIRE_API std::optional<Rational> min_adjustment_size() const;
  /// maxescadjsze
  FONTWIRE_API std::optional<Rational> max_adjustment_size() const;
  /// scores
  FONTWIRE_API std::optional<ScoreTable> score_table() const;
  /// Score
  FONTWIRE_API List<Score> scores() const;
  /// vscripts
  FONTWIRE_API std::optional<ScriptTable> script_table() const;
  /// vscript
  FONTWIRE_API List<Script> scripts() const;
  /// minlinesp
  FONTWIRE_API std::optional<LineSpacing> min_line_spacing() const;
  /// minanascale
  FONTWIRE_API std::optional<Rational> min_anamorphic_scale() const;
  /// maxanascale
  FONTWIRE_API std::optional<Rational> max_anamorphic_scale() const;
  /// nomalign
  FONTWIRE_API std::optional<GlobalName> nominal_alignment() const;
  /// alignmodes
  FONTWIRE_API std::optional<AlignmentTable> alignment_table() const;
  /// align
  FONTWIRE_API List<Alignment> alignments() const;
  /// copyfits
  FONTWIRE_API std::optional<CopyfitTable> copyfit_table() const;
  /// copyfit
  FONTWIRE_API List<Copyfit> copyfits() const;
  /// dsnwordadd
  FONTWIRE_API std::optional<RelRational> design_word_addition() const;
  /// dsnwordampl
  FONTWIRE_API std::optional<Rational> design_word_amplification() const;
  /// minwordadd
  FONTWIRE_API std::optional<RelRational> min_word_addition() const;
  /// minwordampl
  FONTWIRE_API std::optional<Rational> min_word_amplification() const;
  /// maxwordadd
  FONTWIRE_API std::optional<RelRational> max_word_addition() const;
  /// maxwordampl
  FONTWIRE_API std::optional<Rational> max_word_amplification() const;
  /// dsnletteradd
  FONTWIRE_API std::optional<RelRational> design_letter_addition() const;
  /// dsnletterampl
  FONTWIRE_API std::optional<Rational> design_letter_amplification() const;
  /// minletteradd
  FONTWIRE_API std::optional<RelRational> min_letter_addition() const;
  /// minletterampl
  FONTWIRE_API std::optional<Rational> min_letter_amplification() const;
  /// maxletteradd
  FONTWIRE_API std::optional<RelRational> max_letter_addition() const;
  /// maxletterampl
  FONTWIRE_API std::optional<Rational> max_letter_amplification() const;
  /// glyphmetrics
  FONTWIRE_API std::optional<GlyphTable> glyph_table() const;
  /// gmetric
  FONTWIRE_API List<Glyph> glyphs() const;
  /// non-iso-properties
  FONTWIRE_API List<Property> properties() const;
  friend bool operator==(const ReferenceMode& a, const ReferenceMode& b) { return detail::same_der(a.node(), b.node()); }
};

class ReferenceModeEditor : public detail::Editor<ReferenceMode> {
 public:
  using Editor::Editor;
  FONTWIRE_API ReferenceModeEditor& set_name(const GlobalName& value);
  FONTWIRE_API ReferenceModeEditor& set_name(const NameText& value);
  FONTWIRE_API GlobalNameEditor edit_name();
  FONTWIRE_API ReferenceModeEditor& set_direction(const Rational& value);
  FONTWIRE_API ReferenceModeEditor& clear_direction();
  FONTWIRE_API ReferenceModeEditor& set_spacing(const Spacing& value);
  FONTWIRE_API ReferenceModeEditor& clear_spacing();
  FONTWIRE_API ReferenceModeEditor& set_average_advance_x(const RelRational& value);
  FONTWIRE_API ReferenceModeEditor& clear_average_advance_x();
  FONTWIRE_API ReferenceModeEditor& set_average_advance_y(const RelRational& value);
  FONTWIRE_API ReferenceModeEditor& clear_average_advance_y();
  FONTWIRE_API ReferenceModeEditor& set_average_lowercase_advance_x(const RelRational& value);
  FONTWIRE_API ReferenceModeEditor& clear_average_lowercase_advance_x();
  FONTWIRE_API ReferenceModeEditor& set_average_lowercase_advance_y(const RelRational& value);
  FONTWIRE_API ReferenceModeEditor& clear_average_lowercase_advance_y();
  FONTWIRE_API ReferenceModeEditor& set_average_capital_advance_x(const RelRational& value);
  FONTWIRE_API ReferenceModeEditor& clear_average_capital_advance_x();
  FONTWIRE_API ReferenceModeEditor& set_average_capital_advance_y(const RelRational& value);
  FONTWIRE_API ReferenceModeEditor& clear_average_capital_advance_y();
  FONTWIRE_API ReferenceModeEditor& set_tabular_advance_x(const RelRational& value);
  FONTWIRE_API ReferenceModeEditor& clear_tabular_advance_x();
  FONTWIRE_API ReferenceModeEditor& set_tabular_advance_y(const RelRational& value);
  FONTWIRE_API ReferenceModeEditor& clear_tabular_advance_y();
  FONTWIRE_API ReferenceModeEditor& set_max_extents(const MaxExtents& value);
  FONTWIRE_API MaxExtentsEditor edit_max_extents();
  FONTWIRE_API ReferenceModeEditor& clear_max_extents();
  FONTWIRE_API ReferenceModeEditor& set_sector_table(const SectorTable& value);
  FONTWIRE_API SectorTableEditor edit_sector_table();
  FONTWIRE_API ReferenceModeEditor& clear_sector_table();
  FONTWIRE_API ReferenceModeEditor& set_sectors(const List<Sector>& value);
  FONTWIRE_API ListEditor<SectorEditor> edit_sectors();
  FONTWIRE_API ReferenceModeEditor& set_adjustment_tables(const List<AdjustmentTable>& value);
  FONTWIRE_API ListEditor<AdjustmentTableEditor> edit_adjustment_tables();
  FONTWIRE_API ReferenceModeEditor& clear_adjustment_tables();
  FONTWIRE_API ReferenceModeEditor& set_min_adjustment_size(const Rational& value);
  FONTWIRE_API ReferenceModeEditor& clear_min_adjustment_size();
  FONTWIRE_API ReferenceModeEditor& set_max_adjustment_size(const Rational& value);
  FONTWIRE_API ReferenceModeEditor& clear_max_adjustment_size();
  FONTWIRE_API ReferenceModeEditor& set_score_table(const ScoreTable& value);
  FONTWIRE_API ScoreTableEditor edit_score_table();
  FONTWIRE_API ReferenceModeEditor& clear_score_table();
  FONTWIRE_API ReferenceModeEditor& set_scores(const List<Score>& value);
  FONTWIRE_API ListEditor<ScoreEditor> edit_scores();
  FONTWIRE_API ReferenceModeEditor& set_script_table(const ScriptTable& value);
  FONTWIRE_API ScriptTableEditor edit_script_table();
  FONTWIRE_API ReferenceModeEditor& clear_script_table();
  FONTWIRE_API ReferenceModeEditor& set_scripts(const List<Script>& value);
  FONTWIRE_API ListEditor<ScriptEditor> edit_scripts();
  FONTWIRE_API ReferenceModeEditor& set_min_line_spacing(const LineSpacing& value);
  FONTWIRE_API LineSpacingEditor edit_min_line_spacing();
  FONTWIRE_API ReferenceModeEditor& clear_min_line_spacing();
  FONTWIRE_API ReferenceModeEditor& set_min_anamorphic_scale(const Rational& value);
  FONTWIRE_API ReferenceModeEditor& clear_min_anamorphic_scale();
  FONTWIRE_API ReferenceModeEditor& set_max_anamorphic_scale(const Rational& value);
  FONTWIRE_API ReferenceModeEditor& clear_max_anamorphic_scale();
  FONTWIRE_API ReferenceModeEditor& set_nominal_alignment(const GlobalName& value);
  FONTWIRE_API ReferenceModeEditor& set_nominal_alignment(const NameText& value);
  FONTWIRE_API GlobalNameEditor edit_nominal_alignment();
  FONTWIRE_API ReferenceModeEditor& clear_nominal_alignment();
  FONTWIRE_API ReferenceModeEditor& set_alignment_table(const AlignmentTable& value);
  FONTWIRE_API AlignmentTableEditor edit_alignment_table();
  FONTWIRE_API ReferenceModeEditor& clear_alignment_table();
  FONTWIRE_API ReferenceModeEditor& set_alignments(const List<Alignment>& value);
  FONTWIRE_API ListEditor<AlignmentEditor> edit_alignments();
  FONTWIRE_API ReferenceModeEditor& set_copyfit_table(const CopyfitTable& value);
  FONTWIRE_API CopyfitTableEditor edit_copyfit_table();
  FONTWIRE_API ReferenceModeEditor& clear_copyfit_table();
  FONTWIRE_API ReferenceModeEditor& set_copyfits(const List<Copyfit>& value);
  FONTWIRE_API ListEditor<CopyfitEditor> edit_copyfits();
  FONTWIRE_API ReferenceModeEditor& set_design_word_addition(const RelRational& value);
  FONTWIRE_API ReferenceModeEditor& clear_design_word_addition();
  FONTWIRE_API ReferenceModeEditor& set_design_word_amplification(const Rational& value);
  FONTWIRE_API ReferenceModeEditor& clear_design_word_amplification();
  FONTWIRE_API ReferenceModeEditor& set_min_word_addition(const RelRational& value);
  FONTWIRE_API ReferenceModeEditor& clear_min_word_addition();
  FONTWIRE_API ReferenceModeEditor& set_min_word_amplification(const Rational& value);
  FONTWIRE_API ReferenceModeEditor& clear_min_word_amplification();
  FONTWIRE_API ReferenceModeEditor& set_max_word_addition(const RelRational& value);
  FONTWIRE_API ReferenceModeEditor& clear_max_word_addition();
  FONTWIRE_API ReferenceModeEditor& set_max_word_amplification(const Rational& value);
  FONTWIRE_API ReferenceModeEditor& clear_max_word_amplification();
  FONTWIRE_API ReferenceModeEditor& set_design_letter_addition(const RelRational& value);
  FONTWIRE_API ReferenceModeEditor& clear_design_letter_addition();
  FONTWIRE_API ReferenceModeEditor& set_design_letter_amplification(const Rational& value);
  FONTWIRE_API ReferenceModeEditor& clear_design_letter_amplification();
  FONTWIRE_API ReferenceModeEditor& set_min_letter_addition(const RelRational& value);
  FONTWIRE_API ReferenceModeEditor& clear_min_letter_addition();
  FONTWIRE_API ReferenceModeEditor& set_min_letter_amplification(const Rational& value);
  FONTWIRE_API ReferenceModeEditor& clear_min_letter_amplification();
  FONTWIRE_API ReferenceModeEditor& set_max_letter_addition(const RelRational& value);
  FONTWIRE_API ReferenceModeEditor& clear_max_letter_addition();
  FONTWIRE_API ReferenceModeEditor& set_max_letter_amplification(const Rational& value);
  FONTWIRE_API ReferenceModeEditor& clear_max_letter_amplification();
  FONTWIRE_API ReferenceModeEditor& set_glyph_table(const GlyphTable& value);
  FONTWIRE_API GlyphTableEditor edit_glyph_table();
  FONTWIRE_API ReferenceModeEditor& clear_glyph_table();
  FONTWIRE_API ReferenceModeEditor& set_glyphs(const List<Glyph>& value);
  FONTWIRE_API ListEditor<GlyphEditor> edit_glyphs();
  FONTWIRE_API ReferenceModeEditor& set_properties(const List<Property>& value);
  FONTWIRE_API ListEditor<PropertyEditor> edit_properties();
  FONTWIRE_API ReferenceModeEditor& clear_properties();
};

/// Reference-Writing-Modes
class ReferenceModeTable : public detail::View {
 public:
  using View::View;
  static constexpr detail::TypeId viewed_type = detail::TypeId::reference_writing_modes;
  /// wrmode
  FONTWIRE_API List<ReferenceMode> modes() const;
  /// non-iso-properties
  FONTWIRE_API List<Property> properties() const;
  friend bool operator==(const ReferenceModeTable& a, const ReferenceModeTable& b) { return detail::same_der(a.node(), b.node()); }
};

class ReferenceModeTableEditor : public detail::Editor<ReferenceModeTable> {
 public:
  using Editor::Editor;
  FONTWIRE_API ReferenceModeTableEditor& set_modes(const List<ReferenceMode>& value);
  FONTWIRE_API ListEditor<ReferenceModeEditor> edit_modes();
  FONTWIRE_API ReferenceModeTableEditor& clear_modes();
  FONTWIRE_API ReferenceModeTableEditor& set_properties(const List<Property>& value);
  FONTWIRE_API ListEditor<PropertyEditor> edit_properties();
  FONTWIRE_API ReferenceModeTableEditor& clear_properties();
};

/// Font-Attribute-Set, with the memory it lives in.
class FontReference : public detail::Owner {
 public:
  static constexpr detail::TypeId type_id = detail::TypeId::font_attribute_set;
  /// A blank value: optional fields absent, required ones zero or empty.
  FontReference() : Owner(type_id, nullptr) {}
  explicit FontReference(std::pmr::memory_resource* memory) : Owner(type_id, memory) {}
  void prefixes() const&& = delete;
  /// name-prefixes
  FONTWIRE_API List<NamePrefix> prefixes() const&;
  void name() const&& = delete;
  /// fontname
  FONTWIRE_API std::optional<GlobalName> name() const&;
  void description() const&& = delete;
  /// fontdescription
  FONTWIRE_API std::optional<ReferenceDescription> description() const&;
  void mode_table() const&& = delete;
  /// wrmodes
  FONTWIRE_API std::optional<ReferenceModeTable> mode_table() const&;
  void modes() const&& = delete;
  /// wrmode
  FONTWIRE_API List<ReferenceMode> modes() const&;
  void properties() const&& = delete;
  /// non-iso-properties
  FONTWIRE_API List<Property> properties() const&;
  friend bool operator==(const FontReference& a, const FontReference& b) { return detail::same_der(a.node(), b.node()); }
  FONTWIRE_API FontReference& set_prefixes(const List<NamePrefix>& value);
  FONTWIRE_API ListEditor<NamePrefixEditor> edit_prefixes();
  FONTWIRE_API FontReference& clear_prefixes();
  FONTWIRE_API FontReference& set_name(const GlobalName& value);
  FONTWIRE_API FontReference& set_name(const NameText& value);
  FONTWIRE_API GlobalNameEditor edit_name();
  FONTWIRE_API FontReference& clear_name();
  FONTWIRE_API FontReference& set_description(const ReferenceDescription& value);
  FONTWIRE_API ReferenceDescriptionEditor edit_description();
  FONTWIRE_API FontReference& clear_description();
  FONTWIRE_API FontReference& set_mode_table(const ReferenceModeTable& value);
  FONTWIRE_API ReferenceModeTableEditor edit_mode_table();
  FONTWIRE_API FontReference& clear_mode_table();
  FONTWIRE_API FontReference& set_modes(const List<ReferenceMode>& value);
  FONTWIRE_API ListEditor<ReferenceModeEditor> edit_modes();
  FONTWIRE_API FontReference& set_properties(const List<Property>& value);
  FONTWIRE_API ListEditor<PropertyEditor> edit_properties();
  FONTWIRE_API FontReference& clear_properties();
};

inline auto OwnerName::identifier() const -> std::optional<ObjectIdentifier> { return detail::Field<std::optional<ObjectIdentifier>>::load(detail::Address::of(node()).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::object_identifier)); }
inline auto OwnerName::components() const -> List<std::string_view> { return detail::Field<List<std::string_view>>::load(detail::Address::of(node()).pointed_to(detail::offset(4, 8, 8)).as(detail::TypeId::owner_name_component_sequence)); }
inline auto Name::owner() const -> std::optional<OwnerName> { return detail::Field<std::optional<OwnerName>>::load(detail::Address::of(node()).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::owner_name)); }
inline auto Name::owner_description() const -> std::optional<Text> { return detail::Field<std::optional<Text>>::load(detail::Address::of(node()).pointed_to(detail::offset(4, 8, 8)).as(detail::TypeId::message)); }
inline auto Name::components() const -> List<std::string_view> { return detail::Field<List<std::string_view>>::load(detail::Address::of(node()).pointed_to(detail::offset(8, 16, 16)).as(detail::TypeId::object_name_component_sequence)); }
inline auto Name::object_description() const -> std::optional<Text> { return detail::Field<std::optional<Text>>::load(detail::Address::of(node()).pointed_to(detail::offset(12, 24, 24)).as(detail::TypeId::message)); }
inline auto StructuredName::owner() const& -> std::optional<OwnerName> { return detail::Field<std::optional<OwnerName>>::load(detail::Address::of(node()).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::owner_name)); }
inline auto StructuredName::owner_description() const -> std::optional<Text> { return detail::Field<std::optional<Text>>::load(detail::Address::of(node()).pointed_to(detail::offset(4, 8, 8)).as(detail::TypeId::message)); }
inline auto StructuredName::components() const& -> List<std::string_view> { return detail::Field<List<std::string_view>>::load(detail::Address::of(node()).pointed_to(detail::offset(8, 16, 16)).as(detail::TypeId::object_name_component_sequence)); }
inline auto StructuredName::object_description() const -> std::optional<Text> { return detail::Field<std::optional<Text>>::load(detail::Address::of(node()).pointed_to(detail::offset(12, 24, 24)).as(detail::TypeId::message)); }
inline auto NamePrefix::index() const -> std::uint8_t { return detail::Field<std::uint8_t>::load(detail::Address::of(node()).embedded(detail::offset(0, 0, 0)).as(detail::TypeId::code)); }
inline auto NamePrefix::name() const -> Name { return detail::Field<Name>::load(detail::Address::of(node()).embedded(detail::offset(4, 8, 8)).as(detail::TypeId::structured_name)); }
inline auto GlobalName::prefix() const -> std::optional<std::uint8_t> { return detail::Field<std::optional<std::uint8_t>>::load(detail::Address::of(node()).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::code)); }
inline auto GlobalName::value() const -> std::optional<Name> { return detail::Field<std::optional<Name>>::load(detail::Address::of(node()).pointed_to(detail::offset(4, 8, 8)).as(detail::TypeId::structured_name)); }
inline auto DataVersion::major_number() const -> std::optional<std::uint32_t> { return detail::Field<std::optional<std::uint32_t>>::load(detail::Address::of(node()).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::cardinal)); }
inline auto DataVersion::minor_number() const -> std::optional<std::uint32_t> { return detail::Field<std::optional<std::uint32_t>>::load(detail::Address::of(node()).pointed_to(detail::offset(4, 8, 8)).as(detail::TypeId::cardinal)); }
inline auto DataVersion::timestamp() const -> std::optional<std::string_view> { return detail::Field<std::optional<std::string_view>>::load(detail::Address::of(node()).pointed_to(detail::offset(8, 16, 16)).as(detail::TypeId::utctime)); }
inline auto ProprietaryData::message() const -> std::optional<Text> { return detail::Field<std::optional<Text>>::load(detail::Address::of(node()).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::message)); }
inline auto ProprietaryData::key() const -> std::optional<Bytes> { return detail::Field<std::optional<Bytes>>::load(detail::Address::of(node()).pointed_to(detail::offset(4, 8, 8)).as(detail::TypeId::octet_string)); }
inline auto ProprietaryData::data() const -> std::optional<Bytes> { return detail::Field<std::optional<Bytes>>::load(detail::Address::of(node()).pointed_to(detail::offset(8, 16, 16)).as(detail::TypeId::octet_string)); }
inline auto Value::kind() const -> Kind { return static_cast<Kind>(detail::Address::of(node()).chosen()); }
inline auto Value::global_name() const -> std::optional<GlobalName> { return detail::Field<std::optional<GlobalName>>::load(detail::Address::of(node()).if_chosen(0).embedded(detail::offset(4, 8, 8)).as(detail::TypeId::global_name)); }
inline auto Value::match_string() const -> std::optional<Text> { return detail::Field<std::optional<Text>>::load(detail::Address::of(node()).if_chosen(1).embedded(detail::offset(4, 8, 8)).as(detail::TypeId::match_string)); }
inline auto Value::message() const -> std::optional<Text> { return detail::Field<std::optional<Text>>::load(detail::Address::of(node()).if_chosen(2).embedded(detail::offset(4, 8, 8)).as(detail::TypeId::message)); }
inline auto Value::octets() const -> std::optional<Bytes> { return detail::Field<std::optional<Bytes>>::load(detail::Address::of(node()).if_chosen(3).embedded(detail::offset(4, 8, 8)).as(detail::TypeId::octet_string)); }
inline auto Value::boolean() const -> std::optional<bool> { return detail::Field<std::optional<bool>>::load(detail::Address::of(node()).if_chosen(4).embedded(detail::offset(4, 8, 8)).as(detail::TypeId::boolean)); }
inline auto Value::integer() const -> std::optional<std::int32_t> { return detail::Field<std::optional<std::int32_t>>::load(detail::Address::of(node()).if_chosen(5).embedded(detail::offset(4, 8, 8)).as(detail::TypeId::integer)); }
inline auto Value::cardinal() const -> std::optional<std::uint32_t> { return detail::Field<std::optional<std::uint32_t>>::load(detail::Address::of(node()).if_chosen(6).embedded(detail::offset(4, 8, 8)).as(detail::TypeId::cardinal)); }
inline auto Value::code() const -> std::optional<std::uint8_t> { return detail::Field<std::optional<std::uint8_t>>::load(detail::Address::of(node()).if_chosen(7).embedded(detail::offset(4, 8, 8)).as(detail::TypeId::code)); }
inline auto Value::rational() const -> std::optional<Rational> { return detail::Field<std::optional<Rational>>::load(detail::Address::of(node()).if_chosen(8).embedded(detail::offset(4, 8, 8)).as(detail::TypeId::rational)); }
inline auto Value::rel_rational() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).if_chosen(9).embedded(detail::offset(4, 8, 8)).as(detail::TypeId::rel_rational)); }
inline auto Value::angle() const -> std::optional<Rational> { return detail::Field<std::optional<Rational>>::load(detail::Address::of(node()).if_chosen(10).embedded(detail::offset(4, 8, 8)).as(detail::TypeId::angle)); }
inline auto Value::proprietary_data() const -> std::optional<ProprietaryData> { return detail::Field<std::optional<ProprietaryData>>::load(detail::Address::of(node()).if_chosen(11).embedded(detail::offset(4, 8, 8)).as(detail::TypeId::proprietary_data)); }
inline auto Property::kind() const -> Kind { return static_cast<Kind>(detail::Address::of(node()).pointed_to(detail::offset(24, 40, 40)).chosen()); }
inline auto Property::name() const -> GlobalName { return detail::Field<GlobalName>::load(detail::Address::of(node()).embedded(detail::offset(0, 0, 0)).as(detail::TypeId::global_name)); }
inline auto Property::value() const -> std::optional<Value> { return detail::Field<std::optional<Value>>::load(detail::Address::of(node()).pointed_to(detail::offset(24, 40, 40)).if_chosen(0).embedded(detail::offset(4, 8, 8)).as(detail::TypeId::value)); }
inline auto Property::value_list() const -> List<Value> { return detail::Field<List<Value>>::load(detail::Address::of(node()).pointed_to(detail::offset(24, 40, 40)).if_chosen(1).embedded(detail::offset(4, 8, 8)).as(detail::TypeId::value_list)); }
inline auto Property::ordered_value_list() const -> List<Value> { return detail::Field<List<Value>>::load(detail::Address::of(node()).pointed_to(detail::offset(24, 40, 40)).if_chosen(2).embedded(detail::offset(4, 8, 8)).as(detail::TypeId::ordered_value_list)); }
inline auto Property::property_list() const -> List<Property> { return detail::Field<List<Property>>::load(detail::Address::of(node()).pointed_to(detail::offset(24, 40, 40)).if_chosen(3).pointed_to(detail::offset(4, 8, 8)).as(detail::TypeId::property_list)); }
inline auto Property::ordered_property_list() const -> List<Property> { return detail::Field<List<Property>>::load(detail::Address::of(node()).pointed_to(detail::offset(24, 40, 40)).if_chosen(4).pointed_to(detail::offset(4, 8, 8)).as(detail::TypeId::ordered_property_list)); }
inline auto GlyphComplement::glyph_count() const -> std::optional<std::uint32_t> { return detail::Field<std::optional<std::uint32_t>>::load(detail::Address::of(node()).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::cardinal)); }
inline auto GlyphComplement::included_collections() const -> List<GlobalName> { return detail::Field<List<GlobalName>>::load(detail::Address::of(node()).pointed_to(detail::offset(4, 8, 8)).as(detail::TypeId::global_name_set)); }
inline auto GlyphComplement::excluded_collections() const -> List<GlobalName> { return detail::Field<List<GlobalName>>::load(detail::Address::of(node()).pointed_to(detail::offset(8, 16, 16)).as(detail::TypeId::global_name_set)); }
inline auto GlyphComplement::included_glyphs() const -> List<GlobalName> { return detail::Field<List<GlobalName>>::load(detail::Address::of(node()).pointed_to(detail::offset(12, 24, 24)).as(detail::TypeId::global_name_set)); }
inline auto GlyphComplement::excluded_glyphs() const -> List<GlobalName> { return detail::Field<List<GlobalName>>::load(detail::Address::of(node()).pointed_to(detail::offset(16, 32, 32)).as(detail::TypeId::global_name_set)); }
inline auto GlyphComplement::properties() const -> List<Property> { return detail::Field<List<Property>>::load(detail::Address::of(node()).pointed_to(detail::offset(20, 40, 40)).as(detail::TypeId::property_list)); }
inline auto DesignGroup::group() const -> std::uint8_t { return detail::Field<std::uint8_t>::load(detail::Address::of(node()).embedded(detail::offset(0, 0, 0)).as(detail::TypeId::code)); }
inline auto DesignGroup::subgroup() const -> std::uint8_t { return detail::Field<std::uint8_t>::load(detail::Address::of(node()).embedded(detail::offset(4, 8, 4)).as(detail::TypeId::code)); }
inline auto DesignGroup::specific_group() const -> std::uint8_t { return detail::Field<std::uint8_t>::load(detail::Address::of(node()).embedded(detail::offset(8, 16, 8)).as(detail::TypeId::code)); }
inline auto Description::data_version() const -> std::optional<DataVersion> { return detail::Field<std::optional<DataVersion>>::load(detail::Address::of(node()).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::data_version)); }
inline auto Description::standard_version() const -> std::uint32_t { return detail::Field<std::uint32_t>::load(detail::Address::of(node()).embedded(detail::offset(4, 8, 8)).as(detail::TypeId::cardinal)); }
inline auto Description::data_source() const -> std::optional<GlobalName> { return detail::Field<std::optional<GlobalName>>::load(detail::Address::of(node()).pointed_to(detail::offset(8, 16, 16)).as(detail::TypeId::global_name)); }
inline auto Description::data_copyright() const -> std::optional<Text> { return detail::Field<std::optional<Text>>::load(detail::Address::of(node()).pointed_to(detail::offset(12, 24, 24)).as(detail::TypeId::message)); }
inline auto Description::design_source() const -> GlobalName { return detail::Field<GlobalName>::load(detail::Address::of(node()).embedded(detail::offset(16, 32, 32)).as(detail::TypeId::global_name)); }
inline auto Description::design_copyright() const -> std::optional<Text> { return detail::Field<std::optional<Text>>::load(detail::Address::of(node()).pointed_to(detail::offset(40, 72, 72)).as(detail::TypeId::message)); }
inline auto Description::units_per_em() const -> std::uint32_t { return detail::Field<std::optional<std::uint32_t>>::load(detail::Address::of(node()).pointed_to(detail::offset(44, 80, 80)).as(detail::TypeId::cardinal)).value_or(1); }
inline auto Description::typeface() const -> std::optional<Text> { return detail::Field<std::optional<Text>>::load(detail::Address::of(node()).pointed_to(detail::offset(48, 88, 88)).as(detail::TypeId::message)); }
inline auto Description::family() const -> std::optional<Text> { return detail::Field<std::optional<Text>>::load(detail::Address::of(node()).pointed_to(detail::offset(52, 96, 96)).as(detail::TypeId::match_string)); }
inline auto Description::posture() const -> Posture { return detail::Field<Posture>::load(detail::Address::of(node()).embedded(detail::offset(56, 104, 104)).as(detail::TypeId::posture_code)); }
inline auto Description::posture_angle() const -> std::optional<Rational> { return detail::Field<std::optional<Rational>>::load(detail::Address::of(node()).pointed_to(detail::offset(60, 112, 112)).as(detail::TypeId::angle)); }
inline auto Description::weight() const -> Weight { return detail::Field<Weight>::load(detail::Address::of(node()).embedded(detail::offset(64, 120, 120)).as(detail::TypeId::weight_code)); }
inline auto Description::width() const -> Width { return detail::Field<Width>::load(detail::Address::of(node()).embedded(detail::offset(68, 128, 124)).as(detail::TypeId::width_code)); }
inline auto Description::complement() const -> GlyphComplement { return detail::Field<GlyphComplement>::load(detail::Address::of(node()).embedded(detail::offset(72, 136, 128)).as(detail::TypeId::glyph_complement)); }
inline auto Description::nominal_mode() const -> std::optional<GlobalName> { return detail::Field<std::optional<GlobalName>>::load(detail::Address::of(node()).pointed_to(detail::offset(112, 208, 200)).as(detail::TypeId::global_name)); }
inline auto Description::design_size() const -> Rational { return detail::Field<Rational>::load(detail::Address::of(node()).embedded(detail::offset(116, 216, 208)).as(detail::TypeId::rational)); }
inline auto Description::min_size() const -> Rational { return detail::Field<Rational>::load(detail::Address::of(node()).embedded(detail::offset(140, 256, 248)).as(detail::TypeId::rational)); }
inline auto Description::max_size() const -> Rational { return detail::Field<Rational>::load(detail::Address::of(node()).embedded(detail::offset(164, 296, 288)).as(detail::TypeId::rational)); }
inline auto Description::cap_height() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).pointed_to(detail::offset(188, 336, 328)).as(detail::TypeId::rel_rational)); }
inline auto Description::x_height() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).pointed_to(detail::offset(192, 344, 336)).as(detail::TypeId::rel_rational)); }
inline auto Description::design_group() const -> DesignGroup { return detail::Field<DesignGroup>::load(detail::Address::of(node()).embedded(detail::offset(196, 352, 344)).as(detail::TypeId::design_group)); }
inline auto Description::structure() const -> Structure { return detail::Field<Structure>::load(detail::Address::of(node()).embedded(detail::offset(224, 400, 384)).as(detail::TypeId::structure_code)); }
inline auto Description::min_feature_size() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).pointed_to(detail::offset(228, 408, 392)).as(detail::TypeId::rel_rational)); }
inline auto Description::cap_stem_width() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).pointed_to(detail::offset(232, 416, 400)).as(detail::TypeId::rel_rational)); }
inline auto Description::lowercase_stem_width() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).pointed_to(detail::offset(236, 424, 408)).as(detail::TypeId::rel_rational)); }
inline auto Description::properties() const -> List<Property> { return detail::Field<List<Property>>::load(detail::Address::of(node()).pointed_to(detail::offset(240, 432, 416)).as(detail::TypeId::property_list)); }
inline auto MaxExtents::min_x() const -> RelRational { return detail::Field<RelRational>::load(detail::Address::of(node()).embedded(detail::offset(0, 0, 0)).as(detail::TypeId::rel_rational)); }
inline auto MaxExtents::min_y() const -> RelRational { return detail::Field<RelRational>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).as(detail::TypeId::rel_rational)); }
inline auto MaxExtents::max_x() const -> RelRational { return detail::Field<RelRational>::load(detail::Address::of(node()).embedded(detail::offset(48, 80, 80)).as(detail::TypeId::rel_rational)); }
inline auto MaxExtents::max_y() const -> RelRational { return detail::Field<RelRational>::load(detail::Address::of(node()).embedded(detail::offset(72, 120, 120)).as(detail::TypeId::rel_rational)); }
inline auto Sector::left() const -> RelRational { return detail::Field<RelRational>::load(detail::Address::of(node()).embedded(detail::offset(0, 0, 0)).as(detail::TypeId::rel_rational)); }
inline auto Sector::right() const -> RelRational { return detail::Field<RelRational>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).as(detail::TypeId::rel_rational)); }
inline auto SectorTable::sectors() const -> List<Sector> { return detail::Field<List<Sector>>::load(detail::Address::of(node()).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::sector_sequence)); }
inline auto SectorTable::properties() const -> List<Property> { return detail::Field<List<Property>>::load(detail::Address::of(node()).pointed_to(detail::offset(4, 8, 8)).as(detail::TypeId::property_list)); }
inline auto ClassKerning::forward_count() const -> std::optional<std::uint32_t> { return detail::Field<std::optional<std::uint32_t>>::load(detail::Address::of(node()).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::cardinal)); }
inline auto ClassKerning::backward_count() const -> std::optional<std::uint32_t> { return detail::Field<std::optional<std::uint32_t>>::load(detail::Address::of(node()).pointed_to(detail::offset(4, 8, 8)).as(detail::TypeId::cardinal)); }
inline auto ClassKerning::x() const -> List<RelRational> { return detail::Field<List<RelRational>>::load(detail::Address::of(node()).pointed_to(detail::offset(8, 16, 16)).as(detail::TypeId::rel_rational_sequence)); }
inline auto ClassKerning::y() const -> List<RelRational> { return detail::Field<List<RelRational>>::load(detail::Address::of(node()).pointed_to(detail::offset(12, 24, 24)).as(detail::TypeId::rel_rational_sequence)); }
inline auto ClassKerning::properties() const -> List<Property> { return detail::Field<List<Property>>::load(detail::Address::of(node()).pointed_to(detail::offset(16, 32, 32)).as(detail::TypeId::property_list)); }
inline auto ScalePoint::size() const -> Rational { return detail::Field<Rational>::load(detail::Address::of(node()).embedded(detail::offset(0, 0, 0)).as(detail::TypeId::rational)); }
inline auto ScalePoint::amount() const -> RelRational { return detail::Field<RelRational>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).as(detail::TypeId::rel_rational)); }
inline auto ScaleCorrection::x() const -> List<ScalePoint> { return detail::Field<List<ScalePoint>>::load(detail::Address::of(node()).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::sec_range_sequence)); }
inline auto ScaleCorrection::y() const -> List<ScalePoint> { return detail::Field<List<ScalePoint>>::load(detail::Address::of(node()).pointed_to(detail::offset(4, 8, 8)).as(detail::TypeId::sec_range_sequence)); }
inline auto ScaleCorrection::properties() const -> List<Property> { return detail::Field<List<Property>>::load(detail::Address::of(node()).pointed_to(detail::offset(8, 16, 16)).as(detail::TypeId::property_list)); }
inline auto Adjustment::name() const -> GlobalName { return detail::Field<GlobalName>::load(detail::Address::of(node()).embedded(detail::offset(0, 0, 0)).as(detail::TypeId::global_name)); }
inline auto Adjustment::class_kerning() const -> std::optional<ClassKerning> { return detail::Field<std::optional<ClassKerning>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::cpea_properties)); }
inline auto Adjustment::scale_correction() const -> std::optional<ScaleCorrection> { return detail::Field<std::optional<ScaleCorrection>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(4, 8, 8)).as(detail::TypeId::sec_properties)); }
inline auto Adjustment::properties() const -> List<Property> { return detail::Field<List<Property>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(8, 16, 16)).as(detail::TypeId::property_list)); }
inline auto AdjustmentTable::adjustments() const -> List<Adjustment> { return detail::Field<List<Adjustment>>::load(detail::Address::of(node()).embedded(detail::offset(0, 0, 0)).as(detail::TypeId::adjust_set)); }
inline auto AdjustmentTable::properties() const -> List<Property> { return detail::Field<List<Property>>::load(detail::Address::of(node()).pointed_to(detail::offset(32, 48, 48)).as(detail::TypeId::property_list)); }
inline auto Score::name() const -> GlobalName { return detail::Field<GlobalName>::load(detail::Address::of(node()).embedded(detail::offset(0, 0, 0)).as(detail::TypeId::global_name)); }
inline auto Score::offset_x() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::rel_rational)); }
inline auto Score::offset_y() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(4, 8, 8)).as(detail::TypeId::rel_rational)); }
inline auto Score::thickness() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(8, 16, 16)).as(detail::TypeId::rel_rational)); }
inline auto Score::properties() const -> List<Property> { return detail::Field<List<Property>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(12, 24, 24)).as(detail::TypeId::property_list)); }
inline auto ScoreTable::scores() const -> List<Score> { return detail::Field<List<Score>>::load(detail::Address::of(node()).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::score_set)); }
inline auto ScoreTable::properties() const -> List<Property> { return detail::Field<List<Property>>::load(detail::Address::of(node()).pointed_to(detail::offset(4, 8, 8)).as(detail::TypeId::property_list)); }
inline auto Script::name() const -> GlobalName { return detail::Field<GlobalName>::load(detail::Address::of(node()).embedded(detail::offset(0, 0, 0)).as(detail::TypeId::global_name)); }
inline auto Script::offset_x() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::rel_rational)); }
inline auto Script::offset_y() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(4, 8, 8)).as(detail::TypeId::rel_rational)); }
inline auto Script::scale_x() const -> std::optional<Rational> { return detail::Field<std::optional<Rational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(8, 16, 16)).as(detail::TypeId::rational)); }
inline auto Script::scale_y() const -> std::optional<Rational> { return detail::Field<std::optional<Rational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(12, 24, 24)).as(detail::TypeId::rational)); }
inline auto Script::properties() const -> List<Property> { return detail::Field<List<Property>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(16, 32, 32)).as(detail::TypeId::property_list)); }
inline auto ScriptTable::scripts() const -> List<Script> { return detail::Field<List<Script>>::load(detail::Address::of(node()).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::vscript_set)); }
inline auto ScriptTable::properties() const -> List<Property> { return detail::Field<List<Property>>::load(detail::Address::of(node()).pointed_to(detail::offset(4, 8, 8)).as(detail::TypeId::property_list)); }
inline auto LineSpacing::left() const -> RelRational { return detail::Field<RelRational>::load(detail::Address::of(node()).embedded(detail::offset(0, 0, 0)).as(detail::TypeId::rel_rational)); }
inline auto LineSpacing::right() const -> RelRational { return detail::Field<RelRational>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).as(detail::TypeId::rel_rational)); }
inline auto Alignment::name() const -> GlobalName { return detail::Field<GlobalName>::load(detail::Address::of(node()).embedded(detail::offset(0, 0, 0)).as(detail::TypeId::global_name)); }
inline auto Alignment::offset_x() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::rel_rational)); }
inline auto Alignment::offset_y() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(4, 8, 8)).as(detail::TypeId::rel_rational)); }
inline auto Alignment::scale_x() const -> std::optional<Rational> { return detail::Field<std::optional<Rational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(8, 16, 16)).as(detail::TypeId::rational)); }
inline auto Alignment::scale_y() const -> std::optional<Rational> { return detail::Field<std::optional<Rational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(12, 24, 24)).as(detail::TypeId::rational)); }
inline auto Alignment::properties() const -> List<Property> { return detail::Field<List<Property>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(16, 32, 32)).as(detail::TypeId::property_list)); }
inline auto AlignmentTable::alignments() const -> List<Alignment> { return detail::Field<List<Alignment>>::load(detail::Address::of(node()).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::alignment_set)); }
inline auto AlignmentTable::properties() const -> List<Property> { return detail::Field<List<Property>>::load(detail::Address::of(node()).pointed_to(detail::offset(4, 8, 8)).as(detail::TypeId::property_list)); }
inline auto Copyfit::name() const -> GlobalName { return detail::Field<GlobalName>::load(detail::Address::of(node()).embedded(detail::offset(0, 0, 0)).as(detail::TypeId::global_name)); }
inline auto Copyfit::measure() const -> std::optional<Rational> { return detail::Field<std::optional<Rational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::rational)); }
inline auto Copyfit::properties() const -> List<Property> { return detail::Field<List<Property>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(4, 8, 8)).as(detail::TypeId::property_list)); }
inline auto CopyfitTable::copyfits() const -> List<Copyfit> { return detail::Field<List<Copyfit>>::load(detail::Address::of(node()).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::copyfit_set)); }
inline auto CopyfitTable::properties() const -> List<Property> { return detail::Field<List<Property>>::load(detail::Address::of(node()).pointed_to(detail::offset(4, 8, 8)).as(detail::TypeId::property_list)); }
inline auto Extents::min_x() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::rel_rational)); }
inline auto Extents::min_y() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).pointed_to(detail::offset(4, 8, 8)).as(detail::TypeId::rel_rational)); }
inline auto Extents::max_x() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).pointed_to(detail::offset(8, 16, 16)).as(detail::TypeId::rel_rational)); }
inline auto Extents::max_y() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).pointed_to(detail::offset(12, 24, 24)).as(detail::TypeId::rel_rational)); }
inline auto Ligature::name() const -> GlobalName { return detail::Field<GlobalName>::load(detail::Address::of(node()).embedded(detail::offset(0, 0, 0)).as(detail::TypeId::global_name)); }
inline auto Ligature::successors() const -> List<GlobalName> { return detail::Field<List<GlobalName>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).as(detail::TypeId::global_name_sequence)); }
inline auto LigatureTable::ligatures() const -> List<Ligature> { return detail::Field<List<Ligature>>::load(detail::Address::of(node()).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::ligature_set)); }
inline auto LigatureTable::properties() const -> List<Property> { return detail::Field<List<Property>>::load(detail::Address::of(node()).pointed_to(detail::offset(4, 8, 8)).as(detail::TypeId::property_list)); }
inline auto KerningPair::successor() const -> GlobalName { return detail::Field<GlobalName>::load(detail::Address::of(node()).embedded(detail::offset(0, 0, 0)).as(detail::TypeId::global_name)); }
inline auto KerningPair::amount() const -> RelRational { return detail::Field<RelRational>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).as(detail::TypeId::rel_rational)); }
inline auto Kerning::name() const -> GlobalName { return detail::Field<GlobalName>::load(detail::Address::of(node()).embedded(detail::offset(0, 0, 0)).as(detail::TypeId::global_name)); }
inline auto Kerning::pairs_x() const -> List<KerningPair> { return detail::Field<List<KerningPair>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::pair_adjustment_sequence)); }
inline auto Kerning::pairs_y() const -> List<KerningPair> { return detail::Field<List<KerningPair>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(4, 8, 8)).as(detail::TypeId::pair_adjustment_sequence)); }
inline auto Kerning::forward_sectors_x() const -> List<RelRational> { return detail::Field<List<RelRational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(8, 16, 16)).as(detail::TypeId::rel_rational_sequence)); }
inline auto Kerning::forward_sectors_y() const -> List<RelRational> { return detail::Field<List<RelRational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(12, 24, 24)).as(detail::TypeId::rel_rational_sequence)); }
inline auto Kerning::backward_sectors_x() const -> List<RelRational> { return detail::Field<List<RelRational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(16, 32, 32)).as(detail::TypeId::rel_rational_sequence)); }
inline auto Kerning::backward_sectors_y() const -> List<RelRational> { return detail::Field<List<RelRational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(20, 40, 40)).as(detail::TypeId::rel_rational_sequence)); }
inline auto Kerning::properties() const -> List<Property> { return detail::Field<List<Property>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(24, 48, 48)).as(detail::TypeId::property_list)); }
inline auto KerningTable::kerning() const -> List<Kerning> { return detail::Field<List<Kerning>>::load(detail::Address::of(node()).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::p_adjust_set)); }
inline auto KerningTable::properties() const -> List<Property> { return detail::Field<List<Property>>::load(detail::Address::of(node()).pointed_to(detail::offset(4, 8, 8)).as(detail::TypeId::property_list)); }
inline auto KerningClasses::forward() const -> std::uint32_t { return detail::Field<std::uint32_t>::load(detail::Address::of(node()).embedded(detail::offset(0, 0, 0)).as(detail::TypeId::cardinal)); }
inline auto KerningClasses::backward() const -> std::uint32_t { return detail::Field<std::uint32_t>::load(detail::Address::of(node()).embedded(detail::offset(4, 8, 4)).as(detail::TypeId::cardinal)); }
inline auto Glyph::name() const -> GlobalName { return detail::Field<GlobalName>::load(detail::Address::of(node()).embedded(detail::offset(0, 0, 0)).as(detail::TypeId::global_name)); }
inline auto Glyph::position_x() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::rel_rational)); }
inline auto Glyph::position_y() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(4, 8, 8)).as(detail::TypeId::rel_rational)); }
inline auto Glyph::escapement_x() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(8, 16, 16)).as(detail::TypeId::rel_rational)); }
inline auto Glyph::escapement_y() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(12, 24, 24)).as(detail::TypeId::rel_rational)); }
inline auto Glyph::extents() const -> std::optional<Extents> { return detail::Field<std::optional<Extents>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(16, 32, 32)).as(detail::TypeId::extents)); }
inline auto Glyph::ligature_table() const -> std::optional<LigatureTable> { return detail::Field<std::optional<LigatureTable>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(20, 40, 40)).as(detail::TypeId::ligatures)); }
inline auto Glyph::ligatures() const -> List<Ligature> { return detail::Field<List<Ligature>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(20, 40, 40)).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::ligature_set)); }
inline auto Glyph::kerning_table() const -> std::optional<KerningTable> { return detail::Field<std::optional<KerningTable>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(24, 48, 48)).as(detail::TypeId::p_adjusts)); }
inline auto Glyph::kerning() const -> List<Kerning> { return detail::Field<List<Kerning>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(24, 48, 48)).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::p_adjust_set)); }
inline auto Glyph::kerning_classes() const -> std::optional<KerningClasses> { return detail::Field<std::optional<KerningClasses>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(28, 56, 56)).as(detail::TypeId::c_indicator)); }
inline auto Glyph::space_adjustment() const -> std::optional<SpaceAdjustment> { return detail::Field<std::optional<SpaceAdjustment>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(32, 64, 64)).as(detail::TypeId::e_code)); }
inline auto Glyph::min_escapement_x() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(36, 72, 72)).as(detail::TypeId::rel_rational)); }
inline auto Glyph::min_escapement_y() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(40, 80, 80)).as(detail::TypeId::rel_rational)); }
inline auto Glyph::max_escapement_x() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(44, 88, 88)).as(detail::TypeId::rel_rational)); }
inline auto Glyph::max_escapement_y() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(48, 96, 96)).as(detail::TypeId::rel_rational)); }
inline auto Glyph::properties() const -> List<Property> { return detail::Field<List<Property>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(52, 104, 104)).as(detail::TypeId::property_list)); }
inline auto GlyphTable::glyphs() const -> List<Glyph> { return detail::Field<List<Glyph>>::load(detail::Address::of(node()).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::glyph_property_list_set)); }
inline auto GlyphTable::properties() const -> List<Property> { return detail::Field<List<Property>>::load(detail::Address::of(node()).pointed_to(detail::offset(4, 8, 8)).as(detail::TypeId::property_list)); }
inline auto Mode::name() const -> GlobalName { return detail::Field<GlobalName>::load(detail::Address::of(node()).embedded(detail::offset(0, 0, 0)).as(detail::TypeId::global_name)); }
inline auto Mode::direction() const -> Rational { return detail::Field<Rational>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).embedded(detail::offset(0, 0, 0)).as(detail::TypeId::angle)); }
inline auto Mode::spacing() const -> Spacing { return detail::Field<Spacing>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).embedded(detail::offset(24, 40, 40)).as(detail::TypeId::esc_class_code)); }
inline auto Mode::average_advance_x() const -> RelRational { return detail::Field<RelRational>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).embedded(detail::offset(28, 48, 48)).as(detail::TypeId::rel_rational)); }
inline auto Mode::average_advance_y() const -> RelRational { return detail::Field<RelRational>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).embedded(detail::offset(52, 88, 88)).as(detail::TypeId::rel_rational)); }
inline auto Mode::average_lowercase_advance_x() const -> RelRational { return detail::Field<RelRational>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).embedded(detail::offset(76, 128, 128)).as(detail::TypeId::rel_rational)); }
inline auto Mode::average_lowercase_advance_y() const -> RelRational { return detail::Field<RelRational>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).embedded(detail::offset(100, 168, 168)).as(detail::TypeId::rel_rational)); }
inline auto Mode::average_capital_advance_x() const -> RelRational { return detail::Field<RelRational>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).embedded(detail::offset(124, 208, 208)).as(detail::TypeId::rel_rational)); }
inline auto Mode::average_capital_advance_y() const -> RelRational { return detail::Field<RelRational>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).embedded(detail::offset(148, 248, 248)).as(detail::TypeId::rel_rational)); }
inline auto Mode::tabular_advance_x() const -> RelRational { return detail::Field<RelRational>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).embedded(detail::offset(172, 288, 288)).as(detail::TypeId::rel_rational)); }
inline auto Mode::tabular_advance_y() const -> RelRational { return detail::Field<RelRational>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).embedded(detail::offset(196, 328, 328)).as(detail::TypeId::rel_rational)); }
inline auto Mode::max_extents() const -> MaxExtents { return detail::Field<MaxExtents>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).embedded(detail::offset(220, 368, 368)).as(detail::TypeId::max_extents)); }
inline auto Mode::sector_table() const -> std::optional<SectorTable> { return detail::Field<std::optional<SectorTable>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(332, 552, 552)).as(detail::TypeId::sectors)); }
inline auto Mode::sectors() const -> List<Sector> { return detail::Field<List<Sector>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(332, 552, 552)).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::sector_sequence)); }
inline auto Mode::adjustment_tables() const -> List<AdjustmentTable> { return detail::Field<List<AdjustmentTable>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(336, 560, 560)).as(detail::TypeId::adjusts_set)); }
inline auto Mode::min_adjustment_size() const -> std::optional<Rational> { return detail::Field<std::optional<Rational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(340, 568, 568)).as(detail::TypeId::rational)); }
inline auto Mode::max_adjustment_size() const -> std::optional<Rational> { return detail::Field<std::optional<Rational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(344, 576, 576)).as(detail::TypeId::rational)); }
inline auto Mode::score_table() const -> std::optional<ScoreTable> { return detail::Field<std::optional<ScoreTable>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(348, 584, 584)).as(detail::TypeId::scores)); }
inline auto Mode::scores() const -> List<Score> { return detail::Field<List<Score>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(348, 584, 584)).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::score_set)); }
inline auto Mode::script_table() const -> std::optional<ScriptTable> { return detail::Field<std::optional<ScriptTable>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(352, 592, 592)).as(detail::TypeId::variant_scripts)); }
inline auto Mode::scripts() const -> List<Script> { return detail::Field<List<Script>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(352, 592, 592)).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::vscript_set)); }
inline auto Mode::min_line_spacing() const -> std::optional<LineSpacing> { return detail::Field<std::optional<LineSpacing>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(356, 600, 600)).as(detail::TypeId::alignment_spacing)); }
inline auto Mode::min_anamorphic_scale() const -> std::optional<Rational> { return detail::Field<std::optional<Rational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(360, 608, 608)).as(detail::TypeId::rational)); }
inline auto Mode::max_anamorphic_scale() const -> std::optional<Rational> { return detail::Field<std::optional<Rational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(364, 616, 616)).as(detail::TypeId::rational)); }
inline auto Mode::nominal_alignment() const -> std::optional<GlobalName> { return detail::Field<std::optional<GlobalName>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(368, 624, 624)).as(detail::TypeId::global_name)); }
inline auto Mode::alignment_table() const -> std::optional<AlignmentTable> { return detail::Field<std::optional<AlignmentTable>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(372, 632, 632)).as(detail::TypeId::alignment_modes)); }
inline auto Mode::alignments() const -> List<Alignment> { return detail::Field<List<Alignment>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(372, 632, 632)).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::alignment_set)); }
inline auto Mode::copyfit_table() const -> std::optional<CopyfitTable> { return detail::Field<std::optional<CopyfitTable>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(376, 640, 640)).as(detail::TypeId::copyfits)); }
inline auto Mode::copyfits() const -> List<Copyfit> { return detail::Field<List<Copyfit>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(376, 640, 640)).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::copyfit_set)); }
inline auto Mode::design_word_addition() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(380, 648, 648)).as(detail::TypeId::rel_rational)); }
inline auto Mode::design_word_amplification() const -> std::optional<Rational> { return detail::Field<std::optional<Rational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(384, 656, 656)).as(detail::TypeId::rational)); }
inline auto Mode::min_word_addition() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(388, 664, 664)).as(detail::TypeId::rel_rational)); }
inline auto Mode::min_word_amplification() const -> std::optional<Rational> { return detail::Field<std::optional<Rational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(392, 672, 672)).as(detail::TypeId::rational)); }
inline auto Mode::max_word_addition() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(396, 680, 680)).as(detail::TypeId::rel_rational)); }
inline auto Mode::max_word_amplification() const -> std::optional<Rational> { return detail::Field<std::optional<Rational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(400, 688, 688)).as(detail::TypeId::rational)); }
inline auto Mode::design_letter_addition() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(404, 696, 696)).as(detail::TypeId::rel_rational)); }
inline auto Mode::design_letter_amplification() const -> std::optional<Rational> { return detail::Field<std::optional<Rational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(408, 704, 704)).as(detail::TypeId::rational)); }
inline auto Mode::min_letter_addition() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(412, 712, 712)).as(detail::TypeId::rel_rational)); }
inline auto Mode::min_letter_amplification() const -> std::optional<Rational> { return detail::Field<std::optional<Rational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(416, 720, 720)).as(detail::TypeId::rational)); }
inline auto Mode::max_letter_addition() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(420, 728, 728)).as(detail::TypeId::rel_rational)); }
inline auto Mode::max_letter_amplification() const -> std::optional<Rational> { return detail::Field<std::optional<Rational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(424, 736, 736)).as(detail::TypeId::rational)); }
inline auto Mode::glyph_table() const -> std::optional<GlyphTable> { return detail::Field<std::optional<GlyphTable>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(428, 744, 744)).as(detail::TypeId::glyph_metrics)); }
inline auto Mode::glyphs() const -> List<Glyph> { return detail::Field<List<Glyph>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(428, 744, 744)).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::glyph_property_list_set)); }
inline auto Mode::properties() const -> List<Property> { return detail::Field<List<Property>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(432, 752, 752)).as(detail::TypeId::property_list)); }
inline auto ModeTable::modes() const -> List<Mode> { return detail::Field<List<Mode>>::load(detail::Address::of(node()).embedded(detail::offset(0, 0, 0)).as(detail::TypeId::writing_mode_set)); }
inline auto ModeTable::properties() const -> List<Property> { return detail::Field<List<Property>>::load(detail::Address::of(node()).pointed_to(detail::offset(32, 48, 48)).as(detail::TypeId::property_list)); }
inline auto Shape::kind() const -> Kind { return static_cast<Kind>(detail::Address::of(node()).embedded(detail::offset(12, 24, 24)).chosen()); }
inline auto Shape::direct_reference() const -> std::optional<ObjectIdentifier> { return detail::Field<std::optional<ObjectIdentifier>>::load(detail::Address::of(node()).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::object_identifier)); }
inline auto Shape::indirect_reference() const -> std::optional<long> { return detail::Field<std::optional<long>>::load(detail::Address::of(node()).pointed_to(detail::offset(4, 8, 8)).as(detail::TypeId::native_integer)); }
inline auto Shape::data_value_descriptor() const -> std::optional<std::string_view> { return detail::Field<std::optional<std::string_view>>::load(detail::Address::of(node()).pointed_to(detail::offset(8, 16, 16)).as(detail::TypeId::objectdescriptor)); }
inline auto Shape::single_asn1_type() const -> std::optional<Bytes> { return detail::Field<std::optional<Bytes>>::load(detail::Address::of(node()).embedded(detail::offset(12, 24, 24)).if_chosen(0).embedded(detail::offset(4, 8, 8)).as(detail::TypeId::any)); }
inline auto Shape::octet_aligned() const -> std::optional<Bytes> { return detail::Field<std::optional<Bytes>>::load(detail::Address::of(node()).embedded(detail::offset(12, 24, 24)).if_chosen(1).embedded(detail::offset(4, 8, 8)).as(detail::TypeId::octet_string)); }
inline auto Shape::arbitrary() const -> std::optional<Bits> { return detail::Field<std::optional<Bits>>::load(detail::Address::of(node()).embedded(detail::offset(12, 24, 24)).if_chosen(2).embedded(detail::offset(4, 8, 8)).as(detail::TypeId::bit_string)); }
inline auto FontResource::prefixes() const& -> List<NamePrefix> { return detail::Field<List<NamePrefix>>::load(detail::Address::of(node()).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::name_prefix_set)); }
inline auto FontResource::name() const& -> GlobalName { return detail::Field<GlobalName>::load(detail::Address::of(node()).embedded(detail::offset(4, 8, 8)).as(detail::TypeId::global_name)); }
inline auto FontResource::description() const& -> Description { return detail::Field<Description>::load(detail::Address::of(node()).embedded(detail::offset(28, 48, 48)).as(detail::TypeId::font_description)); }
inline auto FontResource::mode_table() const& -> ModeTable { return detail::Field<ModeTable>::load(detail::Address::of(node()).embedded(detail::offset(292, 520, 504)).as(detail::TypeId::writing_modes)); }
inline auto FontResource::modes() const& -> List<Mode> { return detail::Field<List<Mode>>::load(detail::Address::of(node()).embedded(detail::offset(292, 520, 504)).embedded(detail::offset(0, 0, 0)).as(detail::TypeId::writing_mode_set)); }
inline auto FontResource::shapes() const& -> List<Shape> { return detail::Field<List<Shape>>::load(detail::Address::of(node()).pointed_to(detail::offset(348, 608, 592)).as(detail::TypeId::glyph_shapes)); }
inline auto FontResource::properties() const& -> List<Property> { return detail::Field<List<Property>>::load(detail::Address::of(node()).pointed_to(detail::offset(352, 616, 600)).as(detail::TypeId::property_list)); }
inline auto ReferenceDescription::data_version() const -> std::optional<DataVersion> { return detail::Field<std::optional<DataVersion>>::load(detail::Address::of(node()).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::data_version)); }
inline auto ReferenceDescription::standard_version() const -> std::optional<std::uint32_t> { return detail::Field<std::optional<std::uint32_t>>::load(detail::Address::of(node()).pointed_to(detail::offset(4, 8, 8)).as(detail::TypeId::cardinal)); }
inline auto ReferenceDescription::data_source() const -> std::optional<GlobalName> { return detail::Field<std::optional<GlobalName>>::load(detail::Address::of(node()).pointed_to(detail::offset(8, 16, 16)).as(detail::TypeId::global_name)); }
inline auto ReferenceDescription::data_copyright() const -> std::optional<Text> { return detail::Field<std::optional<Text>>::load(detail::Address::of(node()).pointed_to(detail::offset(12, 24, 24)).as(detail::TypeId::message)); }
inline auto ReferenceDescription::design_source() const -> std::optional<GlobalName> { return detail::Field<std::optional<GlobalName>>::load(detail::Address::of(node()).pointed_to(detail::offset(16, 32, 32)).as(detail::TypeId::global_name)); }
inline auto ReferenceDescription::design_copyright() const -> std::optional<Text> { return detail::Field<std::optional<Text>>::load(detail::Address::of(node()).pointed_to(detail::offset(20, 40, 40)).as(detail::TypeId::message)); }
inline auto ReferenceDescription::units_per_em() const -> std::uint32_t { return detail::Field<std::optional<std::uint32_t>>::load(detail::Address::of(node()).pointed_to(detail::offset(24, 48, 48)).as(detail::TypeId::cardinal)).value_or(1); }
inline auto ReferenceDescription::typeface() const -> std::optional<Text> { return detail::Field<std::optional<Text>>::load(detail::Address::of(node()).pointed_to(detail::offset(28, 56, 56)).as(detail::TypeId::message)); }
inline auto ReferenceDescription::family() const -> std::optional<Text> { return detail::Field<std::optional<Text>>::load(detail::Address::of(node()).pointed_to(detail::offset(32, 64, 64)).as(detail::TypeId::match_string)); }
inline auto ReferenceDescription::posture() const -> std::optional<Posture> { return detail::Field<std::optional<Posture>>::load(detail::Address::of(node()).pointed_to(detail::offset(36, 72, 72)).as(detail::TypeId::posture_code)); }
inline auto ReferenceDescription::posture_angle() const -> std::optional<Rational> { return detail::Field<std::optional<Rational>>::load(detail::Address::of(node()).pointed_to(detail::offset(40, 80, 80)).as(detail::TypeId::angle)); }
inline auto ReferenceDescription::weight() const -> std::optional<Weight> { return detail::Field<std::optional<Weight>>::load(detail::Address::of(node()).pointed_to(detail::offset(44, 88, 88)).as(detail::TypeId::weight_code)); }
inline auto ReferenceDescription::width() const -> std::optional<Width> { return detail::Field<std::optional<Width>>::load(detail::Address::of(node()).pointed_to(detail::offset(48, 96, 96)).as(detail::TypeId::width_code)); }
inline auto ReferenceDescription::complement() const -> std::optional<GlyphComplement> { return detail::Field<std::optional<GlyphComplement>>::load(detail::Address::of(node()).pointed_to(detail::offset(52, 104, 104)).as(detail::TypeId::glyph_complement)); }
inline auto ReferenceDescription::nominal_mode() const -> std::optional<GlobalName> { return detail::Field<std::optional<GlobalName>>::load(detail::Address::of(node()).pointed_to(detail::offset(56, 112, 112)).as(detail::TypeId::global_name)); }
inline auto ReferenceDescription::design_size() const -> std::optional<Rational> { return detail::Field<std::optional<Rational>>::load(detail::Address::of(node()).pointed_to(detail::offset(60, 120, 120)).as(detail::TypeId::rational)); }
inline auto ReferenceDescription::min_size() const -> std::optional<Rational> { return detail::Field<std::optional<Rational>>::load(detail::Address::of(node()).pointed_to(detail::offset(64, 128, 128)).as(detail::TypeId::rational)); }
inline auto ReferenceDescription::max_size() const -> std::optional<Rational> { return detail::Field<std::optional<Rational>>::load(detail::Address::of(node()).pointed_to(detail::offset(68, 136, 136)).as(detail::TypeId::rational)); }
inline auto ReferenceDescription::cap_height() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).pointed_to(detail::offset(72, 144, 144)).as(detail::TypeId::rel_rational)); }
inline auto ReferenceDescription::x_height() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).pointed_to(detail::offset(76, 152, 152)).as(detail::TypeId::rel_rational)); }
inline auto ReferenceDescription::design_group() const -> std::optional<DesignGroup> { return detail::Field<std::optional<DesignGroup>>::load(detail::Address::of(node()).pointed_to(detail::offset(80, 160, 160)).as(detail::TypeId::design_group)); }
inline auto ReferenceDescription::structure() const -> std::optional<Structure> { return detail::Field<std::optional<Structure>>::load(detail::Address::of(node()).pointed_to(detail::offset(84, 168, 168)).as(detail::TypeId::structure_code)); }
inline auto ReferenceDescription::min_feature_size() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).pointed_to(detail::offset(88, 176, 176)).as(detail::TypeId::rel_rational)); }
inline auto ReferenceDescription::cap_stem_width() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).pointed_to(detail::offset(92, 184, 184)).as(detail::TypeId::rel_rational)); }
inline auto ReferenceDescription::lowercase_stem_width() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).pointed_to(detail::offset(96, 192, 192)).as(detail::TypeId::rel_rational)); }
inline auto ReferenceDescription::properties() const -> List<Property> { return detail::Field<List<Property>>::load(detail::Address::of(node()).pointed_to(detail::offset(100, 200, 200)).as(detail::TypeId::property_list)); }
inline auto ReferenceMode::name() const -> GlobalName { return detail::Field<GlobalName>::load(detail::Address::of(node()).embedded(detail::offset(0, 0, 0)).as(detail::TypeId::global_name)); }
inline auto ReferenceMode::direction() const -> std::optional<Rational> { return detail::Field<std::optional<Rational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::angle)); }
inline auto ReferenceMode::spacing() const -> std::optional<Spacing> { return detail::Field<std::optional<Spacing>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(4, 8, 8)).as(detail::TypeId::esc_class_code)); }
inline auto ReferenceMode::average_advance_x() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(8, 16, 16)).as(detail::TypeId::rel_rational)); }
inline auto ReferenceMode::average_advance_y() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(12, 24, 24)).as(detail::TypeId::rel_rational)); }
inline auto ReferenceMode::average_lowercase_advance_x() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(16, 32, 32)).as(detail::TypeId::rel_rational)); }
inline auto ReferenceMode::average_lowercase_advance_y() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(20, 40, 40)).as(detail::TypeId::rel_rational)); }
inline auto ReferenceMode::average_capital_advance_x() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(24, 48, 48)).as(detail::TypeId::rel_rational)); }
inline auto ReferenceMode::average_capital_advance_y() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(28, 56, 56)).as(detail::TypeId::rel_rational)); }
inline auto ReferenceMode::tabular_advance_x() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(32, 64, 64)).as(detail::TypeId::rel_rational)); }
inline auto ReferenceMode::tabular_advance_y() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(36, 72, 72)).as(detail::TypeId::rel_rational)); }
inline auto ReferenceMode::max_extents() const -> std::optional<MaxExtents> { return detail::Field<std::optional<MaxExtents>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(40, 80, 80)).as(detail::TypeId::max_extents)); }
inline auto ReferenceMode::sector_table() const -> std::optional<SectorTable> { return detail::Field<std::optional<SectorTable>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(44, 88, 88)).as(detail::TypeId::sectors)); }
inline auto ReferenceMode::sectors() const -> List<Sector> { return detail::Field<List<Sector>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(44, 88, 88)).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::sector_sequence)); }
inline auto ReferenceMode::adjustment_tables() const -> List<AdjustmentTable> { return detail::Field<List<AdjustmentTable>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(48, 96, 96)).as(detail::TypeId::adjusts_set)); }
inline auto ReferenceMode::min_adjustment_size() const -> std::optional<Rational> { return detail::Field<std::optional<Rational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(52, 104, 104)).as(detail::TypeId::rational)); }
inline auto ReferenceMode::max_adjustment_size() const -> std::optional<Rational> { return detail::Field<std::optional<Rational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(56, 112, 112)).as(detail::TypeId::rational)); }
inline auto ReferenceMode::score_table() const -> std::optional<ScoreTable> { return detail::Field<std::optional<ScoreTable>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(60, 120, 120)).as(detail::TypeId::scores)); }
inline auto ReferenceMode::scores() const -> List<Score> { return detail::Field<List<Score>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(60, 120, 120)).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::score_set)); }
inline auto ReferenceMode::script_table() const -> std::optional<ScriptTable> { return detail::Field<std::optional<ScriptTable>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(64, 128, 128)).as(detail::TypeId::variant_scripts)); }
inline auto ReferenceMode::scripts() const -> List<Script> { return detail::Field<List<Script>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(64, 128, 128)).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::vscript_set)); }
inline auto ReferenceMode::min_line_spacing() const -> std::optional<LineSpacing> { return detail::Field<std::optional<LineSpacing>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(68, 136, 136)).as(detail::TypeId::alignment_spacing)); }
inline auto ReferenceMode::min_anamorphic_scale() const -> std::optional<Rational> { return detail::Field<std::optional<Rational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(72, 144, 144)).as(detail::TypeId::rational)); }
inline auto ReferenceMode::max_anamorphic_scale() const -> std::optional<Rational> { return detail::Field<std::optional<Rational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(76, 152, 152)).as(detail::TypeId::rational)); }
inline auto ReferenceMode::nominal_alignment() const -> std::optional<GlobalName> { return detail::Field<std::optional<GlobalName>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(80, 160, 160)).as(detail::TypeId::global_name)); }
inline auto ReferenceMode::alignment_table() const -> std::optional<AlignmentTable> { return detail::Field<std::optional<AlignmentTable>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(84, 168, 168)).as(detail::TypeId::alignment_modes)); }
inline auto ReferenceMode::alignments() const -> List<Alignment> { return detail::Field<List<Alignment>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(84, 168, 168)).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::alignment_set)); }
inline auto ReferenceMode::copyfit_table() const -> std::optional<CopyfitTable> { return detail::Field<std::optional<CopyfitTable>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(88, 176, 176)).as(detail::TypeId::copyfits)); }
inline auto ReferenceMode::copyfits() const -> List<Copyfit> { return detail::Field<List<Copyfit>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(88, 176, 176)).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::copyfit_set)); }
inline auto ReferenceMode::design_word_addition() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(92, 184, 184)).as(detail::TypeId::rel_rational)); }
inline auto ReferenceMode::design_word_amplification() const -> std::optional<Rational> { return detail::Field<std::optional<Rational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(96, 192, 192)).as(detail::TypeId::rational)); }
inline auto ReferenceMode::min_word_addition() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(100, 200, 200)).as(detail::TypeId::rel_rational)); }
inline auto ReferenceMode::min_word_amplification() const -> std::optional<Rational> { return detail::Field<std::optional<Rational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(104, 208, 208)).as(detail::TypeId::rational)); }
inline auto ReferenceMode::max_word_addition() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(108, 216, 216)).as(detail::TypeId::rel_rational)); }
inline auto ReferenceMode::max_word_amplification() const -> std::optional<Rational> { return detail::Field<std::optional<Rational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(112, 224, 224)).as(detail::TypeId::rational)); }
inline auto ReferenceMode::design_letter_addition() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(116, 232, 232)).as(detail::TypeId::rel_rational)); }
inline auto ReferenceMode::design_letter_amplification() const -> std::optional<Rational> { return detail::Field<std::optional<Rational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(120, 240, 240)).as(detail::TypeId::rational)); }
inline auto ReferenceMode::min_letter_addition() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(124, 248, 248)).as(detail::TypeId::rel_rational)); }
inline auto ReferenceMode::min_letter_amplification() const -> std::optional<Rational> { return detail::Field<std::optional<Rational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(128, 256, 256)).as(detail::TypeId::rational)); }
inline auto ReferenceMode::max_letter_addition() const -> std::optional<RelRational> { return detail::Field<std::optional<RelRational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(132, 264, 264)).as(detail::TypeId::rel_rational)); }
inline auto ReferenceMode::max_letter_amplification() const -> std::optional<Rational> { return detail::Field<std::optional<Rational>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(136, 272, 272)).as(detail::TypeId::rational)); }
inline auto ReferenceMode::glyph_table() const -> std::optional<GlyphTable> { return detail::Field<std::optional<GlyphTable>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(140, 280, 280)).as(detail::TypeId::glyph_metrics)); }
inline auto ReferenceMode::glyphs() const -> List<Glyph> { return detail::Field<List<Glyph>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(140, 280, 280)).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::glyph_property_list_set)); }
inline auto ReferenceMode::properties() const -> List<Property> { return detail::Field<List<Property>>::load(detail::Address::of(node()).embedded(detail::offset(24, 40, 40)).pointed_to(detail::offset(144, 288, 288)).as(detail::TypeId::property_list)); }
inline auto ReferenceModeTable::modes() const -> List<ReferenceMode> { return detail::Field<List<ReferenceMode>>::load(detail::Address::of(node()).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::reference_writing_mode_set)); }
inline auto ReferenceModeTable::properties() const -> List<Property> { return detail::Field<List<Property>>::load(detail::Address::of(node()).pointed_to(detail::offset(4, 8, 8)).as(detail::TypeId::property_list)); }
inline auto FontReference::prefixes() const& -> List<NamePrefix> { return detail::Field<List<NamePrefix>>::load(detail::Address::of(node()).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::name_prefix_set)); }
inline auto FontReference::name() const& -> std::optional<GlobalName> { return detail::Field<std::optional<GlobalName>>::load(detail::Address::of(node()).pointed_to(detail::offset(4, 8, 8)).as(detail::TypeId::global_name)); }
inline auto FontReference::description() const& -> std::optional<ReferenceDescription> { return detail::Field<std::optional<ReferenceDescription>>::load(detail::Address::of(node()).pointed_to(detail::offset(8, 16, 16)).as(detail::TypeId::reference_description)); }
inline auto FontReference::mode_table() const& -> std::optional<ReferenceModeTable> { return detail::Field<std::optional<ReferenceModeTable>>::load(detail::Address::of(node()).pointed_to(detail::offset(12, 24, 24)).as(detail::TypeId::reference_writing_modes)); }
inline auto FontReference::modes() const& -> List<ReferenceMode> { return detail::Field<List<ReferenceMode>>::load(detail::Address::of(node()).pointed_to(detail::offset(12, 24, 24)).pointed_to(detail::offset(0, 0, 0)).as(detail::TypeId::reference_writing_mode_set)); }
inline auto FontReference::properties() const& -> List<Property> { return detail::Field<List<Property>>::load(detail::Address::of(node()).pointed_to(detail::offset(16, 32, 32)).as(detail::TypeId::property_list)); }

}  // namespace fontwire
