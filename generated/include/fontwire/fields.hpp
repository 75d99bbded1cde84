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
  /// objectIdentifier
  std::optional<ObjectIdentifier> identifier() const { return detail::Field<std::optional<ObjectIdentifier>>::load(detail::at<0>(node())); }
  /// ownerNameComponent
  List<std::string_view> components() const { return detail::Field<List<std::string_view>>::load(detail::at<1>(node())); }
  friend bool operator==(const OwnerName& a, const OwnerName& b) { return detail::same_der(a.node(), b.node()); }
};

class OwnerNameEditor : public detail::Editor<OwnerName> {
 public:
  using Editor::Editor;
  OwnerNameEditor& set_identifier(const ObjectIdentifier& value) { detail::set<0>(place(), value); return *this; }
  OwnerNameEditor& clear_identifier() { detail::clear<0>(place()); return *this; }
  OwnerNameEditor& set_components(const List<std::string_view>& value) { detail::set<1>(place(), value); return *this; }
  ValueListEditor<std::string_view> edit_components() { return ValueListEditor<std::string_view>(detail::make<1>(place())); }
  OwnerNameEditor& clear_components() { detail::clear<1>(place()); return *this; }
};

/// Structured-Name
class Name : public detail::View {
 public:
  using View::View;
  /// owner-name
  std::optional<OwnerName> owner() const { return detail::Field<std::optional<OwnerName>>::load(detail::at<0>(node())); }
  /// owner-description
  std::optional<Text> owner_description() const { return detail::Field<std::optional<Text>>::load(detail::at<1>(node())); }
  /// object-name
  List<std::string_view> components() const { return detail::Field<List<std::string_view>>::load(detail::at<2>(node())); }
  /// object-description
  std::optional<Text> object_description() const { return detail::Field<std::optional<Text>>::load(detail::at<3>(node())); }
  friend bool operator==(const Name& a, const Name& b) { return detail::same_der(a.node(), b.node()); }
};

class NameEditor : public detail::Editor<Name> {
 public:
  using Editor::Editor;
  NameEditor& set_owner(const OwnerName& value) { detail::set<0>(place(), value); return *this; }
  OwnerNameEditor edit_owner() { return OwnerNameEditor(detail::make<0>(place())); }
  NameEditor& clear_owner() { detail::clear<0>(place()); return *this; }
  NameEditor& set_owner_description(const Text& value) { detail::set<1>(place(), value); return *this; }
  NameEditor& clear_owner_description() { detail::clear<1>(place()); return *this; }
  NameEditor& set_components(const List<std::string_view>& value) { detail::set<2>(place(), value); return *this; }
  ValueListEditor<std::string_view> edit_components() { return ValueListEditor<std::string_view>(detail::make<2>(place())); }
  NameEditor& clear_components() { detail::clear<2>(place()); return *this; }
  NameEditor& set_object_description(const Text& value) { detail::set<3>(place(), value); return *this; }
  NameEditor& clear_object_description() { detail::clear<3>(place()); return *this; }
};

/// Structured-Name, with the memory it lives in.
class StructuredName : public detail::Owner {
 public:
  static constexpr detail::TypeId type_id = detail::TypeId::structured_name;
  /// A blank value: optional fields absent, required ones zero or empty.
  StructuredName() : Owner(type_id, nullptr) {}
  explicit StructuredName(std::pmr::memory_resource* memory) : Owner(type_id, memory) {}
  operator Name() const { return Name(node()); }
  /// owner-name
  std::optional<OwnerName> owner() const { return detail::Field<std::optional<OwnerName>>::load(detail::at<0>(node())); }
  /// owner-description
  std::optional<Text> owner_description() const { return detail::Field<std::optional<Text>>::load(detail::at<1>(node())); }
  /// object-name
  List<std::string_view> components() const { return detail::Field<List<std::string_view>>::load(detail::at<2>(node())); }
  /// object-description
  std::optional<Text> object_description() const { return detail::Field<std::optional<Text>>::load(detail::at<3>(node())); }
  StructuredName& set_owner(const OwnerName& value) { detail::set<0>(place(), value); return *this; }
  OwnerNameEditor edit_owner() { return OwnerNameEditor(detail::make<0>(place())); }
  StructuredName& clear_owner() { detail::clear<0>(place()); return *this; }
  StructuredName& set_owner_description(const Text& value) { detail::set<1>(place(), value); return *this; }
  StructuredName& clear_owner_description() { detail::clear<1>(place()); return *this; }
  StructuredName& set_components(const List<std::string_view>& value) { detail::set<2>(place(), value); return *this; }
  ValueListEditor<std::string_view> edit_components() { return ValueListEditor<std::string_view>(detail::make<2>(place())); }
  StructuredName& clear_components() { detail::clear<2>(place()); return *this; }
  StructuredName& set_object_description(const Text& value) { detail::set<3>(place(), value); return *this; }
  StructuredName& clear_object_description() { detail::clear<3>(place()); return *this; }
  friend bool operator==(const StructuredName& a, const StructuredName& b) { return detail::same_der(a.node(), b.node()); }
};

/// Name-Prefix
class NamePrefix : public detail::View {
 public:
  using View::View;
  /// index
  std::uint8_t index() const { return detail::Field<std::uint8_t>::load(detail::at<0>(node())); }
  /// prefix
  Name name() const { return detail::Field<Name>::load(detail::at<1>(node())); }
  friend bool operator==(const NamePrefix& a, const NamePrefix& b) { return detail::same_der(a.node(), b.node()); }
};

class NamePrefixEditor : public detail::Editor<NamePrefix> {
 public:
  using Editor::Editor;
  NamePrefixEditor& set_index(const std::uint8_t& value) { detail::set<0>(place(), value); return *this; }
  NamePrefixEditor& set_name(const Name& value) { detail::set<1>(place(), value); return *this; }
  NamePrefixEditor& set_name(const std::string_view& value) { detail::set<1>(place(), value); return *this; }
  NameEditor edit_name() { return NameEditor(detail::make<1>(place())); }
};

/// Global-Name
class GlobalName : public detail::View {
 public:
  using View::View;
  /// prefix-index
  std::optional<std::uint8_t> prefix() const { return detail::Field<std::optional<std::uint8_t>>::load(detail::at<0>(node())); }
  /// name-value
  std::optional<Name> value() const { return detail::Field<std::optional<Name>>::load(detail::at<1>(node())); }
  friend bool operator==(const GlobalName& a, const GlobalName& b) { return detail::same_der(a.node(), b.node()); }
};

class GlobalNameEditor : public detail::Editor<GlobalName> {
 public:
  using Editor::Editor;
  GlobalNameEditor& set_prefix(const std::uint8_t& value) { detail::set<0>(place(), value); return *this; }
  GlobalNameEditor& clear_prefix() { detail::clear<0>(place()); return *this; }
  GlobalNameEditor& set_value(const Name& value) { detail::set<1>(place(), value); return *this; }
  GlobalNameEditor& set_value(const std::string_view& value) { detail::set<1>(place(), value); return *this; }
  NameEditor edit_value() { return NameEditor(detail::make<1>(place())); }
  GlobalNameEditor& clear_value() { detail::clear<1>(place()); return *this; }
};

/// Data-Version
class DataVersion : public detail::View {
 public:
  using View::View;
  /// major
  std::optional<std::uint32_t> major_number() const { return detail::Field<std::optional<std::uint32_t>>::load(detail::at<0>(node())); }
  /// minor
  std::optional<std::uint32_t> minor_number() const { return detail::Field<std::optional<std::uint32_t>>::load(detail::at<1>(node())); }
  /// timestamp
  std::optional<std::string_view> timestamp() const { return detail::Field<std::optional<std::string_view>>::load(detail::at<2>(node())); }
  friend bool operator==(const DataVersion& a, const DataVersion& b) { return detail::same_der(a.node(), b.node()); }
};

class DataVersionEditor : public detail::Editor<DataVersion> {
 public:
  using Editor::Editor;
  DataVersionEditor& set_major_number(const std::uint32_t& value) { detail::set<0>(place(), value); return *this; }
  DataVersionEditor& clear_major_number() { detail::clear<0>(place()); return *this; }
  DataVersionEditor& set_minor_number(const std::uint32_t& value) { detail::set<1>(place(), value); return *this; }
  DataVersionEditor& clear_minor_number() { detail::clear<1>(place()); return *this; }
  DataVersionEditor& set_timestamp(const std::string_view& value) { detail::set<2>(place(), value); return *this; }
  DataVersionEditor& clear_timestamp() { detail::clear<2>(place()); return *this; }
};

/// Proprietary-Data
class ProprietaryData : public detail::View {
 public:
  using View::View;
  /// prop-data-message
  std::optional<Text> message() const { return detail::Field<std::optional<Text>>::load(detail::at<0>(node())); }
  /// prop-data-key
  std::optional<Bytes> key() const { return detail::Field<std::optional<Bytes>>::load(detail::at<1>(node())); }
  /// prop-data
  std::optional<Bytes> data() const { return detail::Field<std::optional<Bytes>>::load(detail::at<2>(node())); }
  friend bool operator==(const ProprietaryData& a, const ProprietaryData& b) { return detail::same_der(a.node(), b.node()); }
};

class ProprietaryDataEditor : public detail::Editor<ProprietaryData> {
 public:
  using Editor::Editor;
  ProprietaryDataEditor& set_message(const Text& value) { detail::set<0>(place(), value); return *this; }
  ProprietaryDataEditor& clear_message() { detail::clear<0>(place()); return *this; }
  ProprietaryDataEditor& set_key(const Bytes& value) { detail::set<1>(place(), value); return *this; }
  ProprietaryDataEditor& clear_key() { detail::clear<1>(place()); return *this; }
  ProprietaryDataEditor& set_data(const Bytes& value) { detail::set<2>(place(), value); return *this; }
  ProprietaryDataEditor& clear_data() { detail::clear<2>(place()); return *this; }
};

/// Value
class Value : public detail::View {
 public:
  using View::View;
  enum class Kind { none, global_name, match_string, message, octets, boolean, integer, cardinal, code, rational, rel_rational, angle, proprietary_data };
  /// Which of the alternatives below is present; none until one is set.
  Kind kind() const { return static_cast<Kind>(detail::chosen(detail::at<>(node()))); }
  /// global-Name
  std::optional<GlobalName> global_name() const { return detail::Field<std::optional<GlobalName>>::load(detail::at<0>(node())); }
  /// match-String
  std::optional<Text> match_string() const { return detail::Field<std::optional<Text>>::load(detail::at<1>(node())); }
  /// message
  std::optional<Text> message() const { return detail::Field<std::optional<Text>>::load(detail::at<2>(node())); }
  /// octetString
  std::optional<Bytes> octets() const { return detail::Field<std::optional<Bytes>>::load(detail::at<3>(node())); }
  /// boolean
  std::optional<bool> boolean() const { return detail::Field<std::optional<bool>>::load(detail::at<4>(node())); }
  /// integer
  std::optional<std::int32_t> integer() const { return detail::Field<std::optional<std::int32_t>>::load(detail::at<5>(node())); }
  /// cardinal
  std::optional<std::uint32_t> cardinal() const { return detail::Field<std::optional<std::uint32_t>>::load(detail::at<6>(node())); }
  /// code
  std::optional<std::uint8_t> code() const { return detail::Field<std::optional<std::uint8_t>>::load(detail::at<7>(node())); }
  /// rational
  std::optional<Rational> rational() const { return detail::Field<std::optional<Rational>>::load(detail::at<8>(node())); }
  /// rel-Rational
  std::optional<RelRational> rel_rational() const { return detail::Field<std::optional<RelRational>>::load(detail::at<9>(node())); }
  /// angle
  std::optional<Rational> angle() const { return detail::Field<std::optional<Rational>>::load(detail::at<10>(node())); }
  /// proprietary-Data
  std::optional<ProprietaryData> proprietary_data() const { return detail::Field<std::optional<ProprietaryData>>::load(detail::at<11>(node())); }
  friend bool operator==(const Value& a, const Value& b) { return detail::same_der(a.node(), b.node()); }
};

class ValueEditor : public detail::Editor<Value> {
 public:
  using Editor::Editor;
  ValueEditor& set_global_name(const GlobalName& value) { detail::set<0>(place(), value); return *this; }
  ValueEditor& set_global_name(const NameText& value) { detail::set<0>(place(), value); return *this; }
  GlobalNameEditor edit_global_name() { return GlobalNameEditor(detail::make<0>(place())); }
  ValueEditor& set_match_string(const Text& value) { detail::set<1>(place(), value); return *this; }
  ValueEditor& set_message(const Text& value) { detail::set<2>(place(), value); return *this; }
  ValueEditor& set_octets(const Bytes& value) { detail::set<3>(place(), value); return *this; }
  ValueEditor& set_boolean(const bool& value) { detail::set<4>(place(), value); return *this; }
  ValueEditor& set_integer(const std::int32_t& value) { detail::set<5>(place(), value); return *this; }
  ValueEditor& set_cardinal(const std::uint32_t& value) { detail::set<6>(place(), value); return *this; }
  ValueEditor& set_code(const std::uint8_t& value) { detail::set<7>(place(), value); return *this; }
  ValueEditor& set_rational(const Rational& value) { detail::set<8>(place(), value); return *this; }
  ValueEditor& set_rel_rational(const RelRational& value) { detail::set<9>(place(), value); return *this; }
  ValueEditor& set_angle(const Rational& value) { detail::set<10>(place(), value); return *this; }
  ValueEditor& set_proprietary_data(const ProprietaryData& value) { detail::set<11>(place(), value); return *this; }
  ProprietaryDataEditor edit_proprietary_data() { return ProprietaryDataEditor(detail::make<11>(place())); }
};

/// Property
class Property : public detail::View {
 public:
  using View::View;
  enum class Kind { none, value, value_list, ordered_value_list, property_list, ordered_property_list };
  /// Which of the alternatives below is present; none until one is set.
  Kind kind() const { return static_cast<Kind>(detail::chosen(detail::at<1>(node()))); }
  /// property-name
  GlobalName name() const { return detail::Field<GlobalName>::load(detail::at<0>(node())); }
  /// value
  std::optional<Value> value() const { return detail::Field<std::optional<Value>>::load(detail::at<1, 0>(node())); }
  /// value-list
  List<Value> value_list() const { return detail::Field<List<Value>>::load(detail::at<1, 1>(node())); }
  /// ordered-value-list
  List<Value> ordered_value_list() const { return detail::Field<List<Value>>::load(detail::at<1, 2>(node())); }
  /// property-list
  List<Property> property_list() const { return detail::Field<List<Property>>::load(detail::at<1, 3>(node())); }
  /// ordered-property-list
  List<Property> ordered_property_list() const { return detail::Field<List<Property>>::load(detail::at<1, 4>(node())); }
  friend bool operator==(const Property& a, const Property& b) { return detail::same_der(a.node(), b.node()); }
};

class PropertyEditor : public detail::Editor<Property> {
 public:
  using Editor::Editor;
  PropertyEditor& set_name(const GlobalName& value) { detail::set<0>(place(), value); return *this; }
  PropertyEditor& set_name(const NameText& value) { detail::set<0>(place(), value); return *this; }
  GlobalNameEditor edit_name() { return GlobalNameEditor(detail::make<0>(place())); }
  PropertyEditor& set_value(const Value& value) { detail::set<1, 0>(place(), value); return *this; }
  ValueEditor edit_value() { return ValueEditor(detail::make<1, 0>(place())); }
  PropertyEditor& set_value_list(const List<Value>& value) { detail::set<1, 1>(place(), value); return *this; }
  ListEditor<ValueEditor> edit_value_list() { return ListEditor<ValueEditor>(detail::make<1, 1>(place())); }
  PropertyEditor& set_ordered_value_list(const List<Value>& value) { detail::set<1, 2>(place(), value); return *this; }
  ListEditor<ValueEditor> edit_ordered_value_list() { return ListEditor<ValueEditor>(detail::make<1, 2>(place())); }
  PropertyEditor& set_property_list(const List<Property>& value) { detail::set<1, 3>(place(), value); return *this; }
  ListEditor<PropertyEditor> edit_property_list() { return ListEditor<PropertyEditor>(detail::make<1, 3>(place())); }
  PropertyEditor& set_ordered_property_list(const List<Property>& value) { detail::set<1, 4>(place(), value); return *this; }
  ListEditor<PropertyEditor> edit_ordered_property_list() { return ListEditor<PropertyEditor>(detail::make<1, 4>(place())); }
};

/// Glyph-Complement
class GlyphComplement : public detail::View {
 public:
  using View::View;
  /// numglyphs
  std::optional<std::uint32_t> glyph_count() const { return detail::Field<std::optional<std::uint32_t>>::load(detail::at<0>(node())); }
  /// incglyphcols
  List<GlobalName> included_collections() const { return detail::Field<List<GlobalName>>::load(detail::at<1>(node())); }
  /// excglyphcols
  List<GlobalName> excluded_collections() const { return detail::Field<List<GlobalName>>::load(detail::at<2>(node())); }
  /// incglyphs
  List<GlobalName> included_glyphs() const { return detail::Field<List<GlobalName>>::load(detail::at<3>(node())); }
  /// excglyphs
  List<GlobalName> excluded_glyphs() const { return detail::Field<List<GlobalName>>::load(detail::at<4>(node())); }
  /// non-iso-properties
  List<Property> properties() const { return detail::Field<List<Property>>::load(detail::at<5>(node())); }
  friend bool operator==(const GlyphComplement& a, const GlyphComplement& b) { return detail::same_der(a.node(), b.node()); }
};

class GlyphComplementEditor : public detail::Editor<GlyphComplement> {
 public:
  using Editor::Editor;
  GlyphComplementEditor& set_glyph_count(const std::uint32_t& value) { detail::set<0>(place(), value); return *this; }
  GlyphComplementEditor& clear_glyph_count() { detail::clear<0>(place()); return *this; }
  GlyphComplementEditor& set_included_collections(const List<GlobalName>& value) { detail::set<1>(place(), value); return *this; }
  ListEditor<GlobalNameEditor> edit_included_collections() { return ListEditor<GlobalNameEditor>(detail::make<1>(place())); }
  GlyphComplementEditor& clear_included_collections() { detail::clear<1>(place()); return *this; }
  GlyphComplementEditor& set_excluded_collections(const List<GlobalName>& value) { detail::set<2>(place(), value); return *this; }
  ListEditor<GlobalNameEditor> edit_excluded_collections() { return ListEditor<GlobalNameEditor>(detail::make<2>(place())); }
  GlyphComplementEditor& clear_excluded_collections() { detail::clear<2>(place()); return *this; }
  GlyphComplementEditor& set_included_glyphs(const List<GlobalName>& value) { detail::set<3>(place(), value); return *this; }
  ListEditor<GlobalNameEditor> edit_included_glyphs() { return ListEditor<GlobalNameEditor>(detail::make<3>(place())); }
  GlyphComplementEditor& clear_included_glyphs() { detail::clear<3>(place()); return *this; }
  GlyphComplementEditor& set_excluded_glyphs(const List<GlobalName>& value) { detail::set<4>(place(), value); return *this; }
  ListEditor<GlobalNameEditor> edit_excluded_glyphs() { return ListEditor<GlobalNameEditor>(detail::make<4>(place())); }
  GlyphComplementEditor& clear_excluded_glyphs() { detail::clear<4>(place()); return *this; }
  GlyphComplementEditor& set_properties(const List<Property>& value) { detail::set<5>(place(), value); return *this; }
  ListEditor<PropertyEditor> edit_properties() { return ListEditor<PropertyEditor>(detail::make<5>(place())); }
  GlyphComplementEditor& clear_properties() { detail::clear<5>(place()); return *this; }
};

/// Design-Group
class DesignGroup : public detail::View {
 public:
  using View::View;
  /// group-code
  std::uint8_t group() const { return detail::Field<std::uint8_t>::load(detail::at<0>(node())); }
  /// subgroup-code
  std::uint8_t subgroup() const { return detail::Field<std::uint8_t>::load(detail::at<1>(node())); }
  /// specific-group-code
  std::uint8_t specific_group() const { return detail::Field<std::uint8_t>::load(detail::at<2>(node())); }
  friend bool operator==(const DesignGroup& a, const DesignGroup& b) { return detail::same_der(a.node(), b.node()); }
};

class DesignGroupEditor : public detail::Editor<DesignGroup> {
 public:
  using Editor::Editor;
  DesignGroupEditor& set_group(const std::uint8_t& value) { detail::set<0>(place(), value); return *this; }
  DesignGroupEditor& set_subgroup(const std::uint8_t& value) { detail::set<1>(place(), value); return *this; }
  DesignGroupEditor& set_specific_group(const std::uint8_t& value) { detail::set<2>(place(), value); return *this; }
};

/// Font-Description
class Description : public detail::View {
 public:
  using View::View;
  /// dataversion
  std::optional<DataVersion> data_version() const { return detail::Field<std::optional<DataVersion>>::load(detail::at<0>(node())); }
  /// Standardversion
  std::uint32_t standard_version() const { return detail::Field<std::uint32_t>::load(detail::at<1>(node())); }
  /// datasource
  std::optional<GlobalName> data_source() const { return detail::Field<std::optional<GlobalName>>::load(detail::at<2>(node())); }
  /// datacopyright
  std::optional<Text> data_copyright() const { return detail::Field<std::optional<Text>>::load(detail::at<3>(node())); }
  /// dsnsource
  GlobalName design_source() const { return detail::Field<GlobalName>::load(detail::at<4>(node())); }
  /// dsncopyright
  std::optional<Text> design_copyright() const { return detail::Field<std::optional<Text>>::load(detail::at<5>(node())); }
  /// relunits
  std::uint32_t units_per_em() const { return detail::Field<std::optional<std::uint32_t>>::load(detail::at<6>(node())).value_or(1); }
  /// typeface
  std::optional<Text> typeface() const { return detail::Field<std::optional<Text>>::load(detail::at<7>(node())); }
  /// fontfamily
  std::optional<Text> family() const { return detail::Field<std::optional<Text>>::load(detail::at<8>(node())); }
  /// posture
  Posture posture() const { return detail::Field<Posture>::load(detail::at<9>(node())); }
  /// postureangle
  std::optional<Rational> posture_angle() const { return detail::Field<std::optional<Rational>>::load(detail::at<10>(node())); }
  /// weight
  Weight weight() const { return detail::Field<Weight>::load(detail::at<11>(node())); }
  /// propwidth
  Width width() const { return detail::Field<Width>::load(detail::at<12>(node())); }
  /// glyphcomp
  GlyphComplement complement() const { return detail::Field<GlyphComplement>::load(detail::at<13>(node())); }
  /// nomwrmode
  std::optional<GlobalName> nominal_mode() const { return detail::Field<std::optional<GlobalName>>::load(detail::at<14>(node())); }
  /// dsnsize
  Rational design_size() const { return detail::Field<Rational>::load(detail::at<15>(node())); }
  /// minsize
  Rational min_size() const { return detail::Field<Rational>::load(detail::at<16>(node())); }
  /// maxsize
  Rational max_size() const { return detail::Field<Rational>::load(detail::at<17>(node())); }
  /// capheight
  std::optional<RelRational> cap_height() const { return detail::Field<std::optional<RelRational>>::load(detail::at<18>(node())); }
  /// lcheight
  std::optional<RelRational> x_height() const { return detail::Field<std::optional<RelRational>>::load(detail::at<19>(node())); }
  /// dsngroup
  DesignGroup design_group() const { return detail::Field<DesignGroup>::load(detail::at<20>(node())); }
  /// structure
  Structure structure() const { return detail::Field<Structure>::load(detail::at<21>(node())); }
  /// minfeatsz
  std::optional<RelRational> min_feature_size() const { return detail::Field<std::optional<RelRational>>::load(detail::at<22>(node())); }
  /// nomcapstemwidth
  std::optional<RelRational> cap_stem_width() const { return detail::Field<std::optional<RelRational>>::load(detail::at<23>(node())); }
  /// nomlcstemwidth
  std::optional<RelRational> lowercase_stem_width() const { return detail::Field<std::optional<RelRational>>::load(detail::at<24>(node())); }
  /// non-iso-properties
  List<Property> properties() const { return detail::Field<List<Property>>::load(detail::at<25>(node())); }
  friend bool operator==(const Description& a, const Description& b) { return detail::same_der(a.node(), b.node()); }
};

class DescriptionEditor : public detail::Editor<Description> {
 public:
  using Editor::Editor;
  DescriptionEditor& set_data_version(const DataVersion& value) { detail::set<0>(place(), value); return *this; }
  DataVersionEditor edit_data_version() { return DataVersionEditor(detail::make<0>(place())); }
  DescriptionEditor& clear_data_version() { detail::clear<0>(place()); return *this; }
  DescriptionEditor& set_standard_version(const std::uint32_t& value) { detail::set<1>(place(), value); return *this; }
  DescriptionEditor& set_data_source(const GlobalName& value) { detail::set<2>(place(), value); return *this; }
  DescriptionEditor& set_data_source(const NameText& value) { detail::set<2>(place(), value); return *this; }
  GlobalNameEditor edit_data_source() { return GlobalNameEditor(detail::make<2>(place())); }
  DescriptionEditor& clear_data_source() { detail::clear<2>(place()); return *this; }
  DescriptionEditor& set_data_copyright(const Text& value) { detail::set<3>(place(), value); return *this; }
  DescriptionEditor& clear_data_copyright() { detail::clear<3>(place()); return *this; }
  DescriptionEditor& set_design_source(const GlobalName& value) { detail::set<4>(place(), value); return *this; }
  DescriptionEditor& set_design_source(const NameText& value) { detail::set<4>(place(), value); return *this; }
  GlobalNameEditor edit_design_source() { return GlobalNameEditor(detail::make<4>(place())); }
  DescriptionEditor& set_design_copyright(const Text& value) { detail::set<5>(place(), value); return *this; }
  DescriptionEditor& clear_design_copyright() { detail::clear<5>(place()); return *this; }
  DescriptionEditor& set_units_per_em(const std::uint32_t& value) { detail::set<6>(place(), value); return *this; }
  DescriptionEditor& clear_units_per_em() { detail::clear<6>(place()); return *this; }
  DescriptionEditor& set_typeface(const Text& value) { detail::set<7>(place(), value); return *this; }
  DescriptionEditor& clear_typeface() { detail::clear<7>(place()); return *this; }
  DescriptionEditor& set_family(const Text& value) { detail::set<8>(place(), value); return *this; }
  DescriptionEditor& clear_family() { detail::clear<8>(place()); return *this; }
  DescriptionEditor& set_posture(const Posture& value) { detail::set<9>(place(), value); return *this; }
  DescriptionEditor& set_posture_angle(const Rational& value) { detail::set<10>(place(), value); return *this; }
  DescriptionEditor& clear_posture_angle() { detail::clear<10>(place()); return *this; }
  DescriptionEditor& set_weight(const Weight& value) { detail::set<11>(place(), value); return *this; }
  DescriptionEditor& set_width(const Width& value) { detail::set<12>(place(), value); return *this; }
  DescriptionEditor& set_complement(const GlyphComplement& value) { detail::set<13>(place(), value); return *this; }
  GlyphComplementEditor edit_complement() { return GlyphComplementEditor(detail::make<13>(place())); }
  DescriptionEditor& set_nominal_mode(const GlobalName& value) { detail::set<14>(place(), value); return *this; }
  DescriptionEditor& set_nominal_mode(const NameText& value) { detail::set<14>(place(), value); return *this; }
  GlobalNameEditor edit_nominal_mode() { return GlobalNameEditor(detail::make<14>(place())); }
  DescriptionEditor& clear_nominal_mode() { detail::clear<14>(place()); return *this; }
  DescriptionEditor& set_design_size(const Rational& value) { detail::set<15>(place(), value); return *this; }
  DescriptionEditor& set_min_size(const Rational& value) { detail::set<16>(place(), value); return *this; }
  DescriptionEditor& set_max_size(const Rational& value) { detail::set<17>(place(), value); return *this; }
  DescriptionEditor& set_cap_height(const RelRational& value) { detail::set<18>(place(), value); return *this; }
  DescriptionEditor& clear_cap_height() { detail::clear<18>(place()); return *this; }
  DescriptionEditor& set_x_height(const RelRational& value) { detail::set<19>(place(), value); return *this; }
  DescriptionEditor& clear_x_height() { detail::clear<19>(place()); return *this; }
  DescriptionEditor& set_design_group(const DesignGroup& value) { detail::set<20>(place(), value); return *this; }
  DesignGroupEditor edit_design_group() { return DesignGroupEditor(detail::make<20>(place())); }
  DescriptionEditor& set_structure(const Structure& value) { detail::set<21>(place(), value); return *this; }
  DescriptionEditor& set_min_feature_size(const RelRational& value) { detail::set<22>(place(), value); return *this; }
  DescriptionEditor& clear_min_feature_size() { detail::clear<22>(place()); return *this; }
  DescriptionEditor& set_cap_stem_width(const RelRational& value) { detail::set<23>(place(), value); return *this; }
  DescriptionEditor& clear_cap_stem_width() { detail::clear<23>(place()); return *this; }
  DescriptionEditor& set_lowercase_stem_width(const RelRational& value) { detail::set<24>(place(), value); return *this; }
  DescriptionEditor& clear_lowercase_stem_width() { detail::clear<24>(place()); return *this; }
  DescriptionEditor& set_properties(const List<Property>& value) { detail::set<25>(place(), value); return *this; }
  ListEditor<PropertyEditor> edit_properties() { return ListEditor<PropertyEditor>(detail::make<25>(place())); }
  DescriptionEditor& clear_properties() { detail::clear<25>(place()); return *this; }
};

/// Max-Extents
class MaxExtents : public detail::View {
 public:
  using View::View;
  /// max-minx
  RelRational min_x() const { return detail::Field<RelRational>::load(detail::at<0>(node())); }
  /// max-miny
  RelRational min_y() const { return detail::Field<RelRational>::load(detail::at<1>(node())); }
  /// max-maxx
  RelRational max_x() const { return detail::Field<RelRational>::load(detail::at<2>(node())); }
  /// max-maxy
  RelRational max_y() const { return detail::Field<RelRational>::load(detail::at<3>(node())); }
  friend bool operator==(const MaxExtents& a, const MaxExtents& b) { return detail::same_der(a.node(), b.node()); }
};

class MaxExtentsEditor : public detail::Editor<MaxExtents> {
 public:
  using Editor::Editor;
  MaxExtentsEditor& set_min_x(const RelRational& value) { detail::set<0>(place(), value); return *this; }
  MaxExtentsEditor& set_min_y(const RelRational& value) { detail::set<1>(place(), value); return *this; }
  MaxExtentsEditor& set_max_x(const RelRational& value) { detail::set<2>(place(), value); return *this; }
  MaxExtentsEditor& set_max_y(const RelRational& value) { detail::set<3>(place(), value); return *this; }
};

/// Sector
class Sector : public detail::View {
 public:
  using View::View;
  /// sector-left
  RelRational left() const { return detail::Field<RelRational>::load(detail::at<0>(node())); }
  /// sector-right
  RelRational right() const { return detail::Field<RelRational>::load(detail::at<1>(node())); }
  friend bool operator==(const Sector& a, const Sector& b) { return detail::same_der(a.node(), b.node()); }
};

class SectorEditor : public detail::Editor<Sector> {
 public:
  using Editor::Editor;
  SectorEditor& set_left(const RelRational& value) { detail::set<0>(place(), value); return *this; }
  SectorEditor& set_right(const RelRational& value) { detail::set<1>(place(), value); return *this; }
};

/// Sectors
class SectorTable : public detail::View {
 public:
  using View::View;
  /// sector
  List<Sector> sectors() const { return detail::Field<List<Sector>>::load(detail::at<0>(node())); }
  /// non-iso-properties
  List<Property> properties() const { return detail::Field<List<Property>>::load(detail::at<1>(node())); }
  friend bool operator==(const SectorTable& a, const SectorTable& b) { return detail::same_der(a.node(), b.node()); }
};

class SectorTableEditor : public detail::Editor<SectorTable> {
 public:
  using Editor::Editor;
  SectorTableEditor& set_sectors(const List<Sector>& value) { detail::set<0>(place(), value); return *this; }
  ListEditor<SectorEditor> edit_sectors() { return ListEditor<SectorEditor>(detail::make<0>(place())); }
  SectorTableEditor& clear_sectors() { detail::clear<0>(place()); return *this; }
  SectorTableEditor& set_properties(const List<Property>& value) { detail::set<1>(place(), value); return *this; }
  ListEditor<PropertyEditor> edit_properties() { return ListEditor<PropertyEditor>(detail::make<1>(place())); }
  SectorTableEditor& clear_properties() { detail::clear<1>(place()); return *this; }
};

/// CPEA-Properties
class ClassKerning : public detail::View {
 public:
  using View::View;
  /// ncpeaforwd
  std::optional<std::uint32_t> forward_count() const { return detail::Field<std::optional<std::uint32_t>>::load(detail::at<0>(node())); }
  /// ncpeabackwd
  std::optional<std::uint32_t> backward_count() const { return detail::Field<std::optional<std::uint32_t>>::load(detail::at<1>(node())); }
  /// cpeax
  List<RelRational> x() const { return detail::Field<List<RelRational>>::load(detail::at<2>(node())); }
  /// cpeay
  List<RelRational> y() const { return detail::Field<List<RelRational>>::load(detail::at<3>(node())); }
  /// non-iso-properties
  List<Property> properties() const { return detail::Field<List<Property>>::load(detail::at<4>(node())); }
  friend bool operator==(const ClassKerning& a, const ClassKerning& b) { return detail::same_der(a.node(), b.node()); }
};

class ClassKerningEditor : public detail::Editor<ClassKerning> {
 public:
  using Editor::Editor;
  ClassKerningEditor& set_forward_count(const std::uint32_t& value) { detail::set<0>(place(), value); return *this; }
  ClassKerningEditor& clear_forward_count() { detail::clear<0>(place()); return *this; }
  ClassKerningEditor& set_backward_count(const std::uint32_t& value) { detail::set<1>(place(), value); return *this; }
  ClassKerningEditor& clear_backward_count() { detail::clear<1>(place()); return *this; }
  ClassKerningEditor& set_x(const List<RelRational>& value) { detail::set<2>(place(), value); return *this; }
  ValueListEditor<RelRational> edit_x() { return ValueListEditor<RelRational>(detail::make<2>(place())); }
  ClassKerningEditor& clear_x() { detail::clear<2>(place()); return *this; }
  ClassKerningEditor& set_y(const List<RelRational>& value) { detail::set<3>(place(), value); return *this; }
  ValueListEditor<RelRational> edit_y() { return ValueListEditor<RelRational>(detail::make<3>(place())); }
  ClassKerningEditor& clear_y() { detail::clear<3>(place()); return *this; }
  ClassKerningEditor& set_properties(const List<Property>& value) { detail::set<4>(place(), value); return *this; }
  ListEditor<PropertyEditor> edit_properties() { return ListEditor<PropertyEditor>(detail::make<4>(place())); }
  ClassKerningEditor& clear_properties() { detail::clear<4>(place()); return *this; }
};

/// SEC-Range
class ScalePoint : public detail::View {
 public:
  using View::View;
  /// rational
  Rational size() const { return detail::Field<Rational>::load(detail::at<0>(node())); }
  /// rel-rational
  RelRational amount() const { return detail::Field<RelRational>::load(detail::at<1>(node())); }
  friend bool operator==(const ScalePoint& a, const ScalePoint& b) { return detail::same_der(a.node(), b.node()); }
};

class ScalePointEditor : public detail::Editor<ScalePoint> {
 public:
  using Editor::Editor;
  ScalePointEditor& set_size(const Rational& value) { detail::set<0>(place(), value); return *this; }
  ScalePointEditor& set_amount(const RelRational& value) { detail::set<1>(place(), value); return *this; }
};

/// SEC-Properties
class ScaleCorrection : public detail::View {
 public:
  using View::View;
  /// secx
  List<ScalePoint> x() const { return detail::Field<List<ScalePoint>>::load(detail::at<0>(node())); }
  /// secy
  List<ScalePoint> y() const { return detail::Field<List<ScalePoint>>::load(detail::at<1>(node())); }
  /// non-iso-properties
  List<Property> properties() const { return detail::Field<List<Property>>::load(detail::at<2>(node())); }
  friend bool operator==(const ScaleCorrection& a, const ScaleCorrection& b) { return detail::same_der(a.node(), b.node()); }
};

class ScaleCorrectionEditor : public detail::Editor<ScaleCorrection> {
 public:
  using Editor::Editor;
  ScaleCorrectionEditor& set_x(const List<ScalePoint>& value) { detail::set<0>(place(), value); return *this; }
  ListEditor<ScalePointEditor> edit_x() { return ListEditor<ScalePointEditor>(detail::make<0>(place())); }
  ScaleCorrectionEditor& clear_x() { detail::clear<0>(place()); return *this; }
  ScaleCorrectionEditor& set_y(const List<ScalePoint>& value) { detail::set<1>(place(), value); return *this; }
  ListEditor<ScalePointEditor> edit_y() { return ListEditor<ScalePointEditor>(detail::make<1>(place())); }
  ScaleCorrectionEditor& clear_y() { detail::clear<1>(place()); return *this; }
  ScaleCorrectionEditor& set_properties(const List<Property>& value) { detail::set<2>(place(), value); return *this; }
  ListEditor<PropertyEditor> edit_properties() { return ListEditor<PropertyEditor>(detail::make<2>(place())); }
  ScaleCorrectionEditor& clear_properties() { detail::clear<2>(place()); return *this; }
};

/// Adjust
class Adjustment : public detail::View {
 public:
  using View::View;
  /// escadjname
  GlobalName name() const { return detail::Field<GlobalName>::load(detail::at<0>(node())); }
  /// cpea
  std::optional<ClassKerning> class_kerning() const { return detail::Field<std::optional<ClassKerning>>::load(detail::at<1, 0>(node())); }
  /// sec
  std::optional<ScaleCorrection> scale_correction() const { return detail::Field<std::optional<ScaleCorrection>>::load(detail::at<1, 1>(node())); }
  /// non-iso-properties
  List<Property> properties() const { return detail::Field<List<Property>>::load(detail::at<1, 2>(node())); }
  friend bool operator==(const Adjustment& a, const Adjustment& b) { return detail::same_der(a.node(), b.node()); }
};

class AdjustmentEditor : public detail::Editor<Adjustment> {
 public:
  using Editor::Editor;
  AdjustmentEditor& set_name(const GlobalName& value) { detail::set<0>(place(), value); return *this; }
  AdjustmentEditor& set_name(const NameText& value) { detail::set<0>(place(), value); return *this; }
  GlobalNameEditor edit_name() { return GlobalNameEditor(detail::make<0>(place())); }
  AdjustmentEditor& set_class_kerning(const ClassKerning& value) { detail::set<1, 0>(place(), value); return *this; }
  ClassKerningEditor edit_class_kerning() { return ClassKerningEditor(detail::make<1, 0>(place())); }
  AdjustmentEditor& clear_class_kerning() { detail::clear<1, 0>(place()); return *this; }
  AdjustmentEditor& set_scale_correction(const ScaleCorrection& value) { detail::set<1, 1>(place(), value); return *this; }
  ScaleCorrectionEditor edit_scale_correction() { return ScaleCorrectionEditor(detail::make<1, 1>(place())); }
  AdjustmentEditor& clear_scale_correction() { detail::clear<1, 1>(place()); return *this; }
  AdjustmentEditor& set_properties(const List<Property>& value) { detail::set<1, 2>(place(), value); return *this; }
  ListEditor<PropertyEditor> edit_properties() { return ListEditor<PropertyEditor>(detail::make<1, 2>(place())); }
  AdjustmentEditor& clear_properties() { detail::clear<1, 2>(place()); return *this; }
};

/// Adjusts
class AdjustmentTable : public detail::View {
 public:
  using View::View;
  /// adjust
  List<Adjustment> adjustments() const { return detail::Field<List<Adjustment>>::load(detail::at<0>(node())); }
  /// non-iso-properties
  List<Property> properties() const { return detail::Field<List<Property>>::load(detail::at<1>(node())); }
  friend bool operator==(const AdjustmentTable& a, const AdjustmentTable& b) { return detail::same_der(a.node(), b.node()); }
};

class AdjustmentTableEditor : public detail::Editor<AdjustmentTable> {
 public:
  using Editor::Editor;
  AdjustmentTableEditor& set_adjustments(const List<Adjustment>& value) { detail::set<0>(place(), value); return *this; }
  ListEditor<AdjustmentEditor> edit_adjustments() { return ListEditor<AdjustmentEditor>(detail::make<0>(place())); }
  AdjustmentTableEditor& set_properties(const List<Property>& value) { detail::set<1>(place(), value); return *this; }
  ListEditor<PropertyEditor> edit_properties() { return ListEditor<PropertyEditor>(detail::make<1>(place())); }
  AdjustmentTableEditor& clear_properties() { detail::clear<1>(place()); return *this; }
};

/// Score
class Score : public detail::View {
 public:
  using View::View;
  /// scorename
  GlobalName name() const { return detail::Field<GlobalName>::load(detail::at<0>(node())); }
  /// scoreoffsetx
  std::optional<RelRational> offset_x() const { return detail::Field<std::optional<RelRational>>::load(detail::at<1, 0>(node())); }
  /// scoreoffsety
  std::optional<RelRational> offset_y() const { return detail::Field<std::optional<RelRational>>::load(detail::at<1, 1>(node())); }
  /// scorethick
  std::optional<RelRational> thickness() const { return detail::Field<std::optional<RelRational>>::load(detail::at<1, 2>(node())); }
  /// non-iso-properties
  List<Property> properties() const { return detail::Field<List<Property>>::load(detail::at<1, 3>(node())); }
  friend bool operator==(const Score& a, const Score& b) { return detail::same_der(a.node(), b.node()); }
};

class ScoreEditor : public detail::Editor<Score> {
 public:
  using Editor::Editor;
  ScoreEditor& set_name(const GlobalName& value) { detail::set<0>(place(), value); return *this; }
  ScoreEditor& set_name(const NameText& value) { detail::set<0>(place(), value); return *this; }
  GlobalNameEditor edit_name() { return GlobalNameEditor(detail::make<0>(place())); }
  ScoreEditor& set_offset_x(const RelRational& value) { detail::set<1, 0>(place(), value); return *this; }
  ScoreEditor& clear_offset_x() { detail::clear<1, 0>(place()); return *this; }
  ScoreEditor& set_offset_y(const RelRational& value) { detail::set<1, 1>(place(), value); return *this; }
  ScoreEditor& clear_offset_y() { detail::clear<1, 1>(place()); return *this; }
  ScoreEditor& set_thickness(const RelRational& value) { detail::set<1, 2>(place(), value); return *this; }
  ScoreEditor& clear_thickness() { detail::clear<1, 2>(place()); return *this; }
  ScoreEditor& set_properties(const List<Property>& value) { detail::set<1, 3>(place(), value); return *this; }
  ListEditor<PropertyEditor> edit_properties() { return ListEditor<PropertyEditor>(detail::make<1, 3>(place())); }
  ScoreEditor& clear_properties() { detail::clear<1, 3>(place()); return *this; }
};

/// Scores
class ScoreTable : public detail::View {
 public:
  using View::View;
  /// Score
  List<Score> scores() const { return detail::Field<List<Score>>::load(detail::at<0>(node())); }
  /// non-iso-properties
  List<Property> properties() const { return detail::Field<List<Property>>::load(detail::at<1>(node())); }
  friend bool operator==(const ScoreTable& a, const ScoreTable& b) { return detail::same_der(a.node(), b.node()); }
};

class ScoreTableEditor : public detail::Editor<ScoreTable> {
 public:
  using Editor::Editor;
  ScoreTableEditor& set_scores(const List<Score>& value) { detail::set<0>(place(), value); return *this; }
  ListEditor<ScoreEditor> edit_scores() { return ListEditor<ScoreEditor>(detail::make<0>(place())); }
  ScoreTableEditor& clear_scores() { detail::clear<0>(place()); return *this; }
  ScoreTableEditor& set_properties(const List<Property>& value) { detail::set<1>(place(), value); return *this; }
  ListEditor<PropertyEditor> edit_properties() { return ListEditor<PropertyEditor>(detail::make<1>(place())); }
  ScoreTableEditor& clear_properties() { detail::clear<1>(place()); return *this; }
};

/// Vscript
class Script : public detail::View {
 public:
  using View::View;
  /// vsname
  GlobalName name() const { return detail::Field<GlobalName>::load(detail::at<0>(node())); }
  /// vsoffsetx
  std::optional<RelRational> offset_x() const { return detail::Field<std::optional<RelRational>>::load(detail::at<1, 0>(node())); }
  /// vsoffsety
  std::optional<RelRational> offset_y() const { return detail::Field<std::optional<RelRational>>::load(detail::at<1, 1>(node())); }
  /// vsscalex
  std::optional<Rational> scale_x() const { return detail::Field<std::optional<Rational>>::load(detail::at<1, 2>(node())); }
  /// vsscaley
  std::optional<Rational> scale_y() const { return detail::Field<std::optional<Rational>>::load(detail::at<1, 3>(node())); }
  /// non-iso-properties
  List<Property> properties() const { return detail::Field<List<Property>>::load(detail::at<1, 4>(node())); }
  friend bool operator==(const Script& a, const Script& b) { return detail::same_der(a.node(), b.node()); }
};

class ScriptEditor : public detail::Editor<Script> {
 public:
  using Editor::Editor;
  ScriptEditor& set_name(const GlobalName& value) { detail::set<0>(place(), value); return *this; }
  ScriptEditor& set_name(const NameText& value) { detail::set<0>(place(), value); return *this; }
  GlobalNameEditor edit_name() { return GlobalNameEditor(detail::make<0>(place())); }
  ScriptEditor& set_offset_x(const RelRational& value) { detail::set<1, 0>(place(), value); return *this; }
  ScriptEditor& clear_offset_x() { detail::clear<1, 0>(place()); return *this; }
  ScriptEditor& set_offset_y(const RelRational& value) { detail::set<1, 1>(place(), value); return *this; }
  ScriptEditor& clear_offset_y() { detail::clear<1, 1>(place()); return *this; }
  ScriptEditor& set_scale_x(const Rational& value) { detail::set<1, 2>(place(), value); return *this; }
  ScriptEditor& clear_scale_x() { detail::clear<1, 2>(place()); return *this; }
  ScriptEditor& set_scale_y(const Rational& value) { detail::set<1, 3>(place(), value); return *this; }
  ScriptEditor& clear_scale_y() { detail::clear<1, 3>(place()); return *this; }
  ScriptEditor& set_properties(const List<Property>& value) { detail::set<1, 4>(place(), value); return *this; }
  ListEditor<PropertyEditor> edit_properties() { return ListEditor<PropertyEditor>(detail::make<1, 4>(place())); }
  ScriptEditor& clear_properties() { detail::clear<1, 4>(place()); return *this; }
};

/// Variant-Scripts
class ScriptTable : public detail::View {
 public:
  using View::View;
  /// vscript
  List<Script> scripts() const { return detail::Field<List<Script>>::load(detail::at<0>(node())); }
  /// non-iso-properties
  List<Property> properties() const { return detail::Field<List<Property>>::load(detail::at<1>(node())); }
  friend bool operator==(const ScriptTable& a, const ScriptTable& b) { return detail::same_der(a.node(), b.node()); }
};

class ScriptTableEditor : public detail::Editor<ScriptTable> {
 public:
  using Editor::Editor;
  ScriptTableEditor& set_scripts(const List<Script>& value) { detail::set<0>(place(), value); return *this; }
  ListEditor<ScriptEditor> edit_scripts() { return ListEditor<ScriptEditor>(detail::make<0>(place())); }
  ScriptTableEditor& clear_scripts() { detail::clear<0>(place()); return *this; }
  ScriptTableEditor& set_properties(const List<Property>& value) { detail::set<1>(place(), value); return *this; }
  ListEditor<PropertyEditor> edit_properties() { return ListEditor<PropertyEditor>(detail::make<1>(place())); }
  ScriptTableEditor& clear_properties() { detail::clear<1>(place()); return *this; }
};

/// Alignment-Spacing
class LineSpacing : public detail::View {
 public:
  using View::View;
  /// minlinesp-left
  RelRational left() const { return detail::Field<RelRational>::load(detail::at<0>(node())); }
  /// minlinesp-right
  RelRational right() const { return detail::Field<RelRational>::load(detail::at<1>(node())); }
  friend bool operator==(const LineSpacing& a, const LineSpacing& b) { return detail::same_der(a.node(), b.node()); }
};

class LineSpacingEditor : public detail::Editor<LineSpacing> {
 public:
  using Editor::Editor;
  LineSpacingEditor& set_left(const RelRational& value) { detail::set<0>(place(), value); return *this; }
  LineSpacingEditor& set_right(const RelRational& value) { detail::set<1>(place(), value); return *this; }
};

/// Alignment
class Alignment : public detail::View {
 public:
  using View::View;
  /// alignname
  GlobalName name() const { return detail::Field<GlobalName>::load(detail::at<0>(node())); }
  /// alignoffsetx
  std::optional<RelRational> offset_x() const { return detail::Field<std::optional<RelRational>>::load(detail::at<1, 0>(node())); }
  /// alignoffsety
  std::optional<RelRational> offset_y() const { return detail::Field<std::optional<RelRational>>::load(detail::at<1, 1>(node())); }
  /// alignscalex
  std::optional<Rational> scale_x() const { return detail::Field<std::optional<Rational>>::load(detail::at<1, 2>(node())); }
  /// alignscaley
  std::optional<Rational> scale_y() const { return detail::Field<std::optional<Rational>>::load(detail::at<1, 3>(node())); }
  /// non-iso-properties
  List<Property> properties() const { return detail::Field<List<Property>>::load(detail::at<1, 4>(node())); }
  friend bool operator==(const Alignment& a, const Alignment& b) { return detail::same_der(a.node(), b.node()); }
};

class AlignmentEditor : public detail::Editor<Alignment> {
 public:
  using Editor::Editor;
  AlignmentEditor& set_name(const GlobalName& value) { detail::set<0>(place(), value); return *this; }
  AlignmentEditor& set_name(const NameText& value) { detail::set<0>(place(), value); return *this; }
  GlobalNameEditor edit_name() { return GlobalNameEditor(detail::make<0>(place())); }
  AlignmentEditor& set_offset_x(const RelRational& value) { detail::set<1, 0>(place(), value); return *this; }
  AlignmentEditor& clear_offset_x() { detail::clear<1, 0>(place()); return *this; }
  AlignmentEditor& set_offset_y(const RelRational& value) { detail::set<1, 1>(place(), value); return *this; }
  AlignmentEditor& clear_offset_y() { detail::clear<1, 1>(place()); return *this; }
  AlignmentEditor& set_scale_x(const Rational& value) { detail::set<1, 2>(place(), value); return *this; }
  AlignmentEditor& clear_scale_x() { detail::clear<1, 2>(place()); return *this; }
  AlignmentEditor& set_scale_y(const Rational& value) { detail::set<1, 3>(place(), value); return *this; }
  AlignmentEditor& clear_scale_y() { detail::clear<1, 3>(place()); return *this; }
  AlignmentEditor& set_properties(const List<Property>& value) { detail::set<1, 4>(place(), value); return *this; }
  ListEditor<PropertyEditor> edit_properties() { return ListEditor<PropertyEditor>(detail::make<1, 4>(place())); }
  AlignmentEditor& clear_properties() { detail::clear<1, 4>(place()); return *this; }
};

/// Alignment-Modes
class AlignmentTable : public detail::View {
 public:
  using View::View;
  /// align
  List<Alignment> alignments() const { return detail::Field<List<Alignment>>::load(detail::at<0>(node())); }
  /// non-iso-properties
  List<Property> properties() const { return detail::Field<List<Property>>::load(detail::at<1>(node())); }
  friend bool operator==(const AlignmentTable& a, const AlignmentTable& b) { return detail::same_der(a.node(), b.node()); }
};

class AlignmentTableEditor : public detail::Editor<AlignmentTable> {
 public:
  using Editor::Editor;
  AlignmentTableEditor& set_alignments(const List<Alignment>& value) { detail::set<0>(place(), value); return *this; }
  ListEditor<AlignmentEditor> edit_alignments() { return ListEditor<AlignmentEditor>(detail::make<0>(place())); }
  AlignmentTableEditor& clear_alignments() { detail::clear<0>(place()); return *this; }
  AlignmentTableEditor& set_properties(const List<Property>& value) { detail::set<1>(place(), value); return *this; }
  ListEditor<PropertyEditor> edit_properties() { return ListEditor<PropertyEditor>(detail::make<1>(place())); }
  AlignmentTableEditor& clear_properties() { detail::clear<1>(place()); return *this; }
};

/// Copyfit
class Copyfit : public detail::View {
 public:
  using View::View;
  /// copyfitname
  GlobalName name() const { return detail::Field<GlobalName>::load(detail::at<0>(node())); }
  /// copyfitmeasure
  std::optional<Rational> measure() const { return detail::Field<std::optional<Rational>>::load(detail::at<1, 0>(node())); }
  /// non-iso-properties
  List<Property> properties() const { return detail::Field<List<Property>>::load(detail::at<1, 1>(node())); }
  friend bool operator==(const Copyfit& a, const Copyfit& b) { return detail::same_der(a.node(), b.node()); }
};

class CopyfitEditor : public detail::Editor<Copyfit> {
 public:
  using Editor::Editor;
  CopyfitEditor& set_name(const GlobalName& value) { detail::set<0>(place(), value); return *this; }
  CopyfitEditor& set_name(const NameText& value) { detail::set<0>(place(), value); return *this; }
  GlobalNameEditor edit_name() { return GlobalNameEditor(detail::make<0>(place())); }
  CopyfitEditor& set_measure(const Rational& value) { detail::set<1, 0>(place(), value); return *this; }
  CopyfitEditor& clear_measure() { detail::clear<1, 0>(place()); return *this; }
  CopyfitEditor& set_properties(const List<Property>& value) { detail::set<1, 1>(place(), value); return *this; }
  ListEditor<PropertyEditor> edit_properties() { return ListEditor<PropertyEditor>(detail::make<1, 1>(place())); }
  CopyfitEditor& clear_properties() { detail::clear<1, 1>(place()); return *this; }
};

/// Copyfits
class CopyfitTable : public detail::View {
 public:
  using View::View;
  /// copyfit
  List<Copyfit> copyfits() const { return detail::Field<List<Copyfit>>::load(detail::at<0>(node())); }
  /// non-iso-properties
  List<Property> properties() const { return detail::Field<List<Property>>::load(detail::at<1>(node())); }
  friend bool operator==(const CopyfitTable& a, const CopyfitTable& b) { return detail::same_der(a.node(), b.node()); }
};

class CopyfitTableEditor : public detail::Editor<CopyfitTable> {
 public:
  using Editor::Editor;
  CopyfitTableEditor& set_copyfits(const List<Copyfit>& value) { detail::set<0>(place(), value); return *this; }
  ListEditor<CopyfitEditor> edit_copyfits() { return ListEditor<CopyfitEditor>(detail::make<0>(place())); }
  CopyfitTableEditor& clear_copyfits() { detail::clear<0>(place()); return *this; }
  CopyfitTableEditor& set_properties(const List<Property>& value) { detail::set<1>(place(), value); return *this; }
  ListEditor<PropertyEditor> edit_properties() { return ListEditor<PropertyEditor>(detail::make<1>(place())); }
  CopyfitTableEditor& clear_properties() { detail::clear<1>(place()); return *this; }
};

/// Extents
class Extents : public detail::View {
 public:
  using View::View;
  /// minx
  std::optional<RelRational> min_x() const { return detail::Field<std::optional<RelRational>>::load(detail::at<0>(node())); }
  /// miny
  std::optional<RelRational> min_y() const { return detail::Field<std::optional<RelRational>>::load(detail::at<1>(node())); }
  /// maxx
  std::optional<RelRational> max_x() const { return detail::Field<std::optional<RelRational>>::load(detail::at<2>(node())); }
  /// maxy
  std::optional<RelRational> max_y() const { return detail::Field<std::optional<RelRational>>::load(detail::at<3>(node())); }
  friend bool operator==(const Extents& a, const Extents& b) { return detail::same_der(a.node(), b.node()); }
};

class ExtentsEditor : public detail::Editor<Extents> {
 public:
  using Editor::Editor;
  ExtentsEditor& set_min_x(const RelRational& value) { detail::set<0>(place(), value); return *this; }
  ExtentsEditor& clear_min_x() { detail::clear<0>(place()); return *this; }
  ExtentsEditor& set_min_y(const RelRational& value) { detail::set<1>(place(), value); return *this; }
  ExtentsEditor& clear_min_y() { detail::clear<1>(place()); return *this; }
  ExtentsEditor& set_max_x(const RelRational& value) { detail::set<2>(place(), value); return *this; }
  ExtentsEditor& clear_max_x() { detail::clear<2>(place()); return *this; }
  ExtentsEditor& set_max_y(const RelRational& value) { detail::set<3>(place(), value); return *this; }
  ExtentsEditor& clear_max_y() { detail::clear<3>(place()); return *this; }
};

/// Ligature
class Ligature : public detail::View {
 public:
  using View::View;
  /// lgn
  GlobalName name() const { return detail::Field<GlobalName>::load(detail::at<0>(node())); }
  /// lgsn
  List<GlobalName> successors() const { return detail::Field<List<GlobalName>>::load(detail::at<1>(node())); }
  friend bool operator==(const Ligature& a, const Ligature& b) { return detail::same_der(a.node(), b.node()); }
};

class LigatureEditor : public detail::Editor<Ligature> {
 public:
  using Editor::Editor;
  LigatureEditor& set_name(const GlobalName& value) { detail::set<0>(place(), value); return *this; }
  LigatureEditor& set_name(const NameText& value) { detail::set<0>(place(), value); return *this; }
  GlobalNameEditor edit_name() { return GlobalNameEditor(detail::make<0>(place())); }
  LigatureEditor& set_successors(const List<GlobalName>& value) { detail::set<1>(place(), value); return *this; }
  ListEditor<GlobalNameEditor> edit_successors() { return ListEditor<GlobalNameEditor>(detail::make<1>(place())); }
};

/// Ligatures
class LigatureTable : public detail::View {
 public:
  using View::View;
  /// lg
  List<Ligature> ligatures() const { return detail::Field<List<Ligature>>::load(detail::at<0>(node())); }
  /// non-iso-properties
  List<Property> properties() const { return detail::Field<List<Property>>::load(detail::at<1>(node())); }
  friend bool operator==(const LigatureTable& a, const LigatureTable& b) { return detail::same_der(a.node(), b.node()); }
};

class LigatureTableEditor : public detail::Editor<LigatureTable> {
 public:
  using Editor::Editor;
  LigatureTableEditor& set_ligatures(const List<Ligature>& value) { detail::set<0>(place(), value); return *this; }
  ListEditor<LigatureEditor> edit_ligatures() { return ListEditor<LigatureEditor>(detail::make<0>(place())); }
  LigatureTableEditor& clear_ligatures() { detail::clear<0>(place()); return *this; }
  LigatureTableEditor& set_properties(const List<Property>& value) { detail::set<1>(place(), value); return *this; }
  ListEditor<PropertyEditor> edit_properties() { return ListEditor<PropertyEditor>(detail::make<1>(place())); }
  LigatureTableEditor& clear_properties() { detail::clear<1>(place()); return *this; }
};

/// Pair-Adjustment
class KerningPair : public detail::View {
 public:
  using View::View;
  /// global-name
  GlobalName successor() const { return detail::Field<GlobalName>::load(detail::at<0>(node())); }
  /// rel-rational
  RelRational amount() const { return detail::Field<RelRational>::load(detail::at<1>(node())); }
  friend bool operator==(const KerningPair& a, const KerningPair& b) { return detail::same_der(a.node(), b.node()); }
};

class KerningPairEditor : public detail::Editor<KerningPair> {
 public:
  using Editor::Editor;
  KerningPairEditor& set_successor(const GlobalName& value) { detail::set<0>(place(), value); return *this; }
  KerningPairEditor& set_successor(const NameText& value) { detail::set<0>(place(), value); return *this; }
  GlobalNameEditor edit_successor() { return GlobalNameEditor(detail::make<0>(place())); }
  KerningPairEditor& set_amount(const RelRational& value) { detail::set<1>(place(), value); return *this; }
};

/// P-Adjust
class Kerning : public detail::View {
 public:
  using View::View;
  /// pean
  GlobalName name() const { return detail::Field<GlobalName>::load(detail::at<0>(node())); }
  /// peax
  List<KerningPair> pairs_x() const { return detail::Field<List<KerningPair>>::load(detail::at<1, 0>(node())); }
  /// peay
  List<KerningPair> pairs_y() const { return detail::Field<List<KerningPair>>::load(detail::at<1, 1>(node())); }
  /// speaforwdx
  List<RelRational> forward_sectors_x() const { return detail::Field<List<RelRational>>::load(detail::at<1, 2>(node())); }
  /// speaforwdy
  List<RelRational> forward_sectors_y() const { return detail::Field<List<RelRational>>::load(detail::at<1, 3>(node())); }
  /// speabackwdx
  List<RelRational> backward_sectors_x() const { return detail::Field<List<RelRational>>::load(detail::at<1, 4>(node())); }
  /// speabackwdy
  List<RelRational> backward_sectors_y() const { return detail::Field<List<RelRational>>::load(detail::at<1, 5>(node())); }
  /// non-iso-properties
  List<Property> properties() const { return detail::Field<List<Property>>::load(detail::at<1, 6>(node())); }
  friend bool operator==(const Kerning& a, const Kerning& b) { return detail::same_der(a.node(), b.node()); }
};

class KerningEditor : public detail::Editor<Kerning> {
 public:
  using Editor::Editor;
  KerningEditor& set_name(const GlobalName& value) { detail::set<0>(place(), value); return *this; }
  KerningEditor& set_name(const NameText& value) { detail::set<0>(place(), value); return *this; }
  GlobalNameEditor edit_name() { return GlobalNameEditor(detail::make<0>(place())); }
  KerningEditor& set_pairs_x(const List<KerningPair>& value) { detail::set<1, 0>(place(), value); return *this; }
  ListEditor<KerningPairEditor> edit_pairs_x() { return ListEditor<KerningPairEditor>(detail::make<1, 0>(place())); }
  KerningEditor& clear_pairs_x() { detail::clear<1, 0>(place()); return *this; }
  KerningEditor& set_pairs_y(const List<KerningPair>& value) { detail::set<1, 1>(place(), value); return *this; }
  ListEditor<KerningPairEditor> edit_pairs_y() { return ListEditor<KerningPairEditor>(detail::make<1, 1>(place())); }
  KerningEditor& clear_pairs_y() { detail::clear<1, 1>(place()); return *this; }
  KerningEditor& set_forward_sectors_x(const List<RelRational>& value) { detail::set<1, 2>(place(), value); return *this; }
  ValueListEditor<RelRational> edit_forward_sectors_x() { return ValueListEditor<RelRational>(detail::make<1, 2>(place())); }
  KerningEditor& clear_forward_sectors_x() { detail::clear<1, 2>(place()); return *this; }
  KerningEditor& set_forward_sectors_y(const List<RelRational>& value) { detail::set<1, 3>(place(), value); return *this; }
  ValueListEditor<RelRational> edit_forward_sectors_y() { return ValueListEditor<RelRational>(detail::make<1, 3>(place())); }
  KerningEditor& clear_forward_sectors_y() { detail::clear<1, 3>(place()); return *this; }
  KerningEditor& set_backward_sectors_x(const List<RelRational>& value) { detail::set<1, 4>(place(), value); return *this; }
  ValueListEditor<RelRational> edit_backward_sectors_x() { return ValueListEditor<RelRational>(detail::make<1, 4>(place())); }
  KerningEditor& clear_backward_sectors_x() { detail::clear<1, 4>(place()); return *this; }
  KerningEditor& set_backward_sectors_y(const List<RelRational>& value) { detail::set<1, 5>(place(), value); return *this; }
  ValueListEditor<RelRational> edit_backward_sectors_y() { return ValueListEditor<RelRational>(detail::make<1, 5>(place())); }
  KerningEditor& clear_backward_sectors_y() { detail::clear<1, 5>(place()); return *this; }
  KerningEditor& set_properties(const List<Property>& value) { detail::set<1, 6>(place(), value); return *this; }
  ListEditor<PropertyEditor> edit_properties() { return ListEditor<PropertyEditor>(detail::make<1, 6>(place())); }
  KerningEditor& clear_properties() { detail::clear<1, 6>(place()); return *this; }
};

/// P-Adjusts
class KerningTable : public detail::View {
 public:
  using View::View;
  /// pea
  List<Kerning> kerning() const { return detail::Field<List<Kerning>>::load(detail::at<0>(node())); }
  /// non-iso-properties
  List<Property> properties() const { return detail::Field<List<Property>>::load(detail::at<1>(node())); }
  friend bool operator==(const KerningTable& a, const KerningTable& b) { return detail::same_der(a.node(), b.node()); }
};

class KerningTableEditor : public detail::Editor<KerningTable> {
 public:
  using Editor::Editor;
  KerningTableEditor& set_kerning(const List<Kerning>& value) { detail::set<0>(place(), value); return *this; }
  ListEditor<KerningEditor> edit_kerning() { return ListEditor<KerningEditor>(detail::make<0>(place())); }
  KerningTableEditor& clear_kerning() { detail::clear<0>(place()); return *this; }
  KerningTableEditor& set_properties(const List<Property>& value) { detail::set<1>(place(), value); return *this; }
  ListEditor<PropertyEditor> edit_properties() { return ListEditor<PropertyEditor>(detail::make<1>(place())); }
  KerningTableEditor& clear_properties() { detail::clear<1>(place()); return *this; }
};

/// C-Indicator
class KerningClasses : public detail::View {
 public:
  using View::View;
  /// c-forward
  std::uint32_t forward() const { return detail::Field<std::uint32_t>::load(detail::at<0>(node())); }
  /// c-backward
  std::uint32_t backward() const { return detail::Field<std::uint32_t>::load(detail::at<1>(node())); }
  friend bool operator==(const KerningClasses& a, const KerningClasses& b) { return detail::same_der(a.node(), b.node()); }
};

class KerningClassesEditor : public detail::Editor<KerningClasses> {
 public:
  using Editor::Editor;
  KerningClassesEditor& set_forward(const std::uint32_t& value) { detail::set<0>(place(), value); return *this; }
  KerningClassesEditor& set_backward(const std::uint32_t& value) { detail::set<1>(place(), value); return *this; }
};

/// Glyph-Property-List
class Glyph : public detail::View {
 public:
  using View::View;
  /// gname
  GlobalName name() const { return detail::Field<GlobalName>::load(detail::at<0>(node())); }
  /// px
  std::optional<RelRational> position_x() const { return detail::Field<std::optional<RelRational>>::load(detail::at<1, 0>(node())); }
  /// py
  std::optional<RelRational> position_y() const { return detail::Field<std::optional<RelRational>>::load(detail::at<1, 1>(node())); }
  /// ex
  std::optional<RelRational> escapement_x() const { return detail::Field<std::optional<RelRational>>::load(detail::at<1, 2>(node())); }
  /// ey
  std::optional<RelRational> escapement_y() const { return detail::Field<std::optional<RelRational>>::load(detail::at<1, 3>(node())); }
  /// ext
  std::optional<Extents> extents() const { return detail::Field<std::optional<Extents>>::load(detail::at<1, 4>(node())); }
  /// lgs
  std::optional<LigatureTable> ligature_table() const { return detail::Field<std::optional<LigatureTable>>::load(detail::at<1, 5>(node())); }
  /// lg
  List<Ligature> ligatures() const { return detail::Field<List<Ligature>>::load(detail::at<1, 5, 0>(node())); }
  /// peas
  std::optional<KerningTable> kerning_table() const { return detail::Field<std::optional<KerningTable>>::load(detail::at<1, 6>(node())); }
  /// pea
  List<Kerning> kerning() const { return detail::Field<List<Kerning>>::load(detail::at<1, 6, 0>(node())); }
  /// cpeai
  std::optional<KerningClasses> kerning_classes() const { return detail::Field<std::optional<KerningClasses>>::load(detail::at<1, 7>(node())); }
  /// eai
  std::optional<SpaceAdjustment> space_adjustment() const { return detail::Field<std::optional<SpaceAdjustment>>::load(detail::at<1, 8>(node())); }
  /// minex
  std::optional<RelRational> min_escapement_x() const { return detail::Field<std::optional<RelRational>>::load(detail::at<1, 9>(node())); }
  /// miney
  std::optional<RelRational> min_escapement_y() const { return detail::Field<std::optional<RelRational>>::load(detail::at<1, 10>(node())); }
  /// maxex
  std::optional<RelRational> max_escapement_x() const { return detail::Field<std::optional<RelRational>>::load(detail::at<1, 11>(node())); }
  /// maxey
  std::optional<RelRational> max_escapement_y() const { return detail::Field<std::optional<RelRational>>::load(detail::at<1, 12>(node())); }
  /// non-iso-properties
  List<Property> properties() const { return detail::Field<List<Property>>::load(detail::at<1, 13>(node())); }
  friend bool operator==(const Glyph& a, const Glyph& b) { return detail::same_der(a.node(), b.node()); }
};

class GlyphEditor : public detail::Editor<Glyph> {
 public:
  using Editor::Editor;
  GlyphEditor& set_name(const GlobalName& value) { detail::set<0>(place(), value); return *this; }
  GlyphEditor& set_name(const NameText& value) { detail::set<0>(place(), value); return *this; }
  GlobalNameEditor edit_name() { return GlobalNameEditor(detail::make<0>(place())); }
  GlyphEditor& set_position_x(const RelRational& value) { detail::set<1, 0>(place(), value); return *this; }
  GlyphEditor& clear_position_x() { detail::clear<1, 0>(place()); return *this; }
  GlyphEditor& set_position_y(const RelRational& value) { detail::set<1, 1>(place(), value); return *this; }
  GlyphEditor& clear_position_y() { detail::clear<1, 1>(place()); return *this; }
  GlyphEditor& set_escapement_x(const RelRational& value) { detail::set<1, 2>(place(), value); return *this; }
  GlyphEditor& clear_escapement_x() { detail::clear<1, 2>(place()); return *this; }
  GlyphEditor& set_escapement_y(const RelRational& value) { detail::set<1, 3>(place(), value); return *this; }
  GlyphEditor& clear_escapement_y() { detail::clear<1, 3>(place()); return *this; }
  GlyphEditor& set_extents(const Extents& value) { detail::set<1, 4>(place(), value); return *this; }
  ExtentsEditor edit_extents() { return ExtentsEditor(detail::make<1, 4>(place())); }
  GlyphEditor& clear_extents() { detail::clear<1, 4>(place()); return *this; }
  GlyphEditor& set_ligature_table(const LigatureTable& value) { detail::set<1, 5>(place(), value); return *this; }
  LigatureTableEditor edit_ligature_table() { return LigatureTableEditor(detail::make<1, 5>(place())); }
  GlyphEditor& clear_ligature_table() { detail::clear<1, 5>(place()); return *this; }
  GlyphEditor& set_ligatures(const List<Ligature>& value) { detail::set<1, 5, 0>(place(), value); return *this; }
  ListEditor<LigatureEditor> edit_ligatures() { return ListEditor<LigatureEditor>(detail::make<1, 5, 0>(place())); }
  GlyphEditor& set_kerning_table(const KerningTable& value) { detail::set<1, 6>(place(), value); return *this; }
  KerningTableEditor edit_kerning_table() { return KerningTableEditor(detail::make<1, 6>(place())); }
  GlyphEditor& clear_kerning_table() { detail::clear<1, 6>(place()); return *this; }
  GlyphEditor& set_kerning(const List<Kerning>& value) { detail::set<1, 6, 0>(place(), value); return *this; }
  ListEditor<KerningEditor> edit_kerning() { return ListEditor<KerningEditor>(detail::make<1, 6, 0>(place())); }
  GlyphEditor& set_kerning_classes(const KerningClasses& value) { detail::set<1, 7>(place(), value); return *this; }
  KerningClassesEditor edit_kerning_classes() { return KerningClassesEditor(detail::make<1, 7>(place())); }
  GlyphEditor& clear_kerning_classes() { detail::clear<1, 7>(place()); return *this; }
  GlyphEditor& set_space_adjustment(const SpaceAdjustment& value) { detail::set<1, 8>(place(), value); return *this; }
  GlyphEditor& clear_space_adjustment() { detail::clear<1, 8>(place()); return *this; }
  GlyphEditor& set_min_escapement_x(const RelRational& value) { detail::set<1, 9>(place(), value); return *this; }
  GlyphEditor& clear_min_escapement_x() { detail::clear<1, 9>(place()); return *this; }
  GlyphEditor& set_min_escapement_y(const RelRational& value) { detail::set<1, 10>(place(), value); return *this; }
  GlyphEditor& clear_min_escapement_y() { detail::clear<1, 10>(place()); return *this; }
  GlyphEditor& set_max_escapement_x(const RelRational& value) { detail::set<1, 11>(place(), value); return *this; }
  GlyphEditor& clear_max_escapement_x() { detail::clear<1, 11>(place()); return *this; }
  GlyphEditor& set_max_escapement_y(const RelRational& value) { detail::set<1, 12>(place(), value); return *this; }
  GlyphEditor& clear_max_escapement_y() { detail::clear<1, 12>(place()); return *this; }
  GlyphEditor& set_properties(const List<Property>& value) { detail::set<1, 13>(place(), value); return *this; }
  ListEditor<PropertyEditor> edit_properties() { return ListEditor<PropertyEditor>(detail::make<1, 13>(place())); }
  GlyphEditor& clear_properties() { detail::clear<1, 13>(place()); return *this; }
};

/// Glyph-Metrics
class GlyphTable : public detail::View {
 public:
  using View::View;
  /// gmetric
  List<Glyph> glyphs() const { return detail::Field<List<Glyph>>::load(detail::at<0>(node())); }
  /// non-iso-properties
  List<Property> properties() const { return detail::Field<List<Property>>::load(detail::at<1>(node())); }
  friend bool operator==(const GlyphTable& a, const GlyphTable& b) { return detail::same_der(a.node(), b.node()); }
};

class GlyphTableEditor : public detail::Editor<GlyphTable> {
 public:
  using Editor::Editor;
  GlyphTableEditor& set_glyphs(const List<Glyph>& value) { detail::set<0>(place(), value); return *this; }
  ListEditor<GlyphEditor> edit_glyphs() { return ListEditor<GlyphEditor>(detail::make<0>(place())); }
  GlyphTableEditor& clear_glyphs() { detail::clear<0>(place()); return *this; }
  GlyphTableEditor& set_properties(const List<Property>& value) { detail::set<1>(place(), value); return *this; }
  ListEditor<PropertyEditor> edit_properties() { return ListEditor<PropertyEditor>(detail::make<1>(place())); }
  GlyphTableEditor& clear_properties() { detail::clear<1>(place()); return *this; }
};

/// Writing-Mode
class Mode : public detail::View {
 public:
  using View::View;
  /// wrmodename
  GlobalName name() const { return detail::Field<GlobalName>::load(detail::at<0>(node())); }
  /// nomescdir
  Rational direction() const { return detail::Field<Rational>::load(detail::at<1, 0>(node())); }
  /// escclass
  Spacing spacing() const { return detail::Field<Spacing>::load(detail::at<1, 1>(node())); }
  /// avgescx
  RelRational average_advance_x() const { return detail::Field<RelRational>::load(detail::at<1, 2>(node())); }
  /// avgescy
  RelRational average_advance_y() const { return detail::Field<RelRational>::load(detail::at<1, 3>(node())); }
  /// avglcescx
  RelRational average_lowercase_advance_x() const { return detail::Field<RelRational>::load(detail::at<1, 4>(node())); }
  /// avglcescy
  RelRational average_lowercase_advance_y() const { return detail::Field<RelRational>::load(detail::at<1, 5>(node())); }
  /// avgcapescx
  RelRational average_capital_advance_x() const { return detail::Field<RelRational>::load(detail::at<1, 6>(node())); }
  /// avgcapescy
  RelRational average_capital_advance_y() const { return detail::Field<RelRational>::load(detail::at<1, 7>(node())); }
  /// tabescx
  RelRational tabular_advance_x() const { return detail::Field<RelRational>::load(detail::at<1, 8>(node())); }
  /// tabescy
  RelRational tabular_advance_y() const { return detail::Field<RelRational>::load(detail::at<1, 9>(node())); }
  /// maxfontext
  MaxExtents max_extents() const { return detail::Field<MaxExtents>::load(detail::at<1, 10>(node())); }
  /// sectors
  std::optional<SectorTable> sector_table() const { return detail::Field<std::optional<SectorTable>>::load(detail::at<1, 11>(node())); }
  /// sector
  List<Sector> sectors() const { return detail::Field<List<Sector>>::load(detail::at<1, 11, 0>(node())); }
  /// escadjs
  List<AdjustmentTable> adjustment_tables() const { return detail::Field<List<AdjustmentTable>>::load(detail::at<1, 12>(node())); }
  /// minescadjsze
  std::optional<Rational> min_adjustment_size() const { return detail::Field<std::optional<Rational>>::load(detail::at<1, 13>(node())); }
  /// maxescadjsze
  std::optional<Rational> max_adjustment_size() const { return detail::Field<std::optional<Rational>>::load(detail::at<1, 14>(node())); }
  /// scores
  std::optional<ScoreTable> score_table() const { return detail::Field<std::optional<ScoreTable>>::load(detail::at<1, 15>(node())); }
  /// Score
  List<Score> scores() const { return detail::Field<List<Score>>::load(detail::at<1, 15, 0>(node())); }
  /// vscripts
  std::optional<ScriptTable> script_table() const { return detail::Field<std::optional<ScriptTable>>::load(detail::at<1, 16>(node())); }
  /// vscript
  List<Script> scripts() const { return detail::Field<List<Script>>::load(detail::at<1, 16, 0>(node())); }
  /// minlinesp
  std::optional<LineSpacing> min_line_spacing() const { return detail::Field<std::optional<LineSpacing>>::load(detail::at<1, 17>(node())); }
  /// minanascale
  std::optional<Rational> min_anamorphic_scale() const { return detail::Field<std::optional<Rational>>::load(detail::at<1, 18>(node())); }
  /// maxanascale
  std::optional<Rational> max_anamorphic_scale() const { return detail::Field<std::optional<Rational>>::load(detail::at<1, 19>(node())); }
  /// nomalign
  std::optional<GlobalName> nominal_alignment() const { return detail::Field<std::optional<GlobalName>>::load(detail::at<1, 20>(node())); }
  /// alignmodes
  std::optional<AlignmentTable> alignment_table() const { return detail::Field<std::optional<AlignmentTable>>::load(detail::at<1, 21>(node())); }
  /// align
  List<Alignment> alignments() const { return detail::Field<List<Alignment>>::load(detail::at<1, 21, 0>(node())); }
  /// copyfits
  std::optional<CopyfitTable> copyfit_table() const { return detail::Field<std::optional<CopyfitTable>>::load(detail::at<1, 22>(node())); }
  /// copyfit
  List<Copyfit> copyfits() const { return detail::Field<List<Copyfit>>::load(detail::at<1, 22, 0>(node())); }
  /// dsnwordadd
  std::optional<RelRational> design_word_addition() const { return detail::Field<std::optional<RelRational>>::load(detail::at<1, 23>(node())); }
  /// dsnwordampl
  std::optional<Rational> design_word_amplification() const { return detail::Field<std::optional<Rational>>::load(detail::at<1, 24>(node())); }
  /// minwordadd
  std::optional<RelRational> min_word_addition() const { return detail::Field<std::optional<RelRational>>::load(detail::at<1, 25>(node())); }
  /// minwordampl
  std::optional<Rational> min_word_amplification() const { return detail::Field<std::optional<Rational>>::load(detail::at<1, 26>(node())); }
  /// maxwordadd
  std::optional<RelRational> max_word_addition() const { return detail::Field<std::optional<RelRational>>::load(detail::at<1, 27>(node())); }
  /// maxwordampl
  std::optional<Rational> max_word_amplification() const { return detail::Field<std::optional<Rational>>::load(detail::at<1, 28>(node())); }
  /// dsnletteradd
  std::optional<RelRational> design_letter_addition() const { return detail::Field<std::optional<RelRational>>::load(detail::at<1, 29>(node())); }
  /// dsnletterampl
  std::optional<Rational> design_letter_amplification() const { return detail::Field<std::optional<Rational>>::load(detail::at<1, 30>(node())); }
  /// minletteradd
  std::optional<RelRational> min_letter_addition() const { return detail::Field<std::optional<RelRational>>::load(detail::at<1, 31>(node())); }
  /// minletterampl
  std::optional<Rational> min_letter_amplification() const { return detail::Field<std::optional<Rational>>::load(detail::at<1, 32>(node())); }
  /// maxletteradd
  std::optional<RelRational> max_letter_addition() const { return detail::Field<std::optional<RelRational>>::load(detail::at<1, 33>(node())); }
  /// maxletterampl
  std::optional<Rational> max_letter_amplification() const { return detail::Field<std::optional<Rational>>::load(detail::at<1, 34>(node())); }
  /// glyphmetrics
  std::optional<GlyphTable> glyph_table() const { return detail::Field<std::optional<GlyphTable>>::load(detail::at<1, 35>(node())); }
  /// gmetric
  List<Glyph> glyphs() const { return detail::Field<List<Glyph>>::load(detail::at<1, 35, 0>(node())); }
  /// non-iso-properties
  List<Property> properties() const { return detail::Field<List<Property>>::load(detail::at<1, 36>(node())); }
  friend bool operator==(const Mode& a, const Mode& b) { return detail::same_der(a.node(), b.node()); }
};

class ModeEditor : public detail::Editor<Mode> {
 public:
  using Editor::Editor;
  ModeEditor& set_name(const GlobalName& value) { detail::set<0>(place(), value); return *this; }
  ModeEditor& set_name(const NameText& value) { detail::set<0>(place(), value); return *this; }
  GlobalNameEditor edit_name() { return GlobalNameEditor(detail::make<0>(place())); }
  ModeEditor& set_direction(const Rational& value) { detail::set<1, 0>(place(), value); return *this; }
  ModeEditor& set_spacing(const Spacing& value) { detail::set<1, 1>(place(), value); return *this; }
  ModeEditor& set_average_advance_x(const RelRational& value) { detail::set<1, 2>(place(), value); return *this; }
  ModeEditor& set_average_advance_y(const RelRational& value) { detail::set<1, 3>(place(), value); return *this; }
  ModeEditor& set_average_lowercase_advance_x(const RelRational& value) { detail::set<1, 4>(place(), value); return *this; }
  ModeEditor& set_average_lowercase_advance_y(const RelRational& value) { detail::set<1, 5>(place(), value); return *this; }
  ModeEditor& set_average_capital_advance_x(const RelRational& value) { detail::set<1, 6>(place(), value); return *this; }
  ModeEditor& set_average_capital_advance_y(const RelRational& value) { detail::set<1, 7>(place(), value); return *this; }
  ModeEditor& set_tabular_advance_x(const RelRational& value) { detail::set<1, 8>(place(), value); return *this; }
  ModeEditor& set_tabular_advance_y(const RelRational& value) { detail::set<1, 9>(place(), value); return *this; }
  ModeEditor& set_max_extents(const MaxExtents& value) { detail::set<1, 10>(place(), value); return *this; }
  MaxExtentsEditor edit_max_extents() { return MaxExtentsEditor(detail::make<1, 10>(place())); }
  ModeEditor& set_sector_table(const SectorTable& value) { detail::set<1, 11>(place(), value); return *this; }
  SectorTableEditor edit_sector_table() { return SectorTableEditor(detail::make<1, 11>(place())); }
  ModeEditor& clear_sector_table() { detail::clear<1, 11>(place()); return *this; }
  ModeEditor& set_sectors(const List<Sector>& value) { detail::set<1, 11, 0>(place(), value); return *this; }
  ListEditor<SectorEditor> edit_sectors() { return ListEditor<SectorEditor>(detail::make<1, 11, 0>(place())); }
  ModeEditor& set_adjustment_tables(const List<AdjustmentTable>& value) { detail::set<1, 12>(place(), value); return *this; }
  ListEditor<AdjustmentTableEditor> edit_adjustment_tables() { return ListEditor<AdjustmentTableEditor>(detail::make<1, 12>(place())); }
  ModeEditor& clear_adjustment_tables() { detail::clear<1, 12>(place()); return *this; }
  ModeEditor& set_min_adjustment_size(const Rational& value) { detail::set<1, 13>(place(), value); return *this; }
  ModeEditor& clear_min_adjustment_size() { detail::clear<1, 13>(place()); return *this; }
  ModeEditor& set_max_adjustment_size(const Rational& value) { detail::set<1, 14>(place(), value); return *this; }
  ModeEditor& clear_max_adjustment_size() { detail::clear<1, 14>(place()); return *this; }
  ModeEditor& set_score_table(const ScoreTable& value) { detail::set<1, 15>(place(), value); return *this; }
  ScoreTableEditor edit_score_table() { return ScoreTableEditor(detail::make<1, 15>(place())); }
  ModeEditor& clear_score_table() { detail::clear<1, 15>(place()); return *this; }
  ModeEditor& set_scores(const List<Score>& value) { detail::set<1, 15, 0>(place(), value); return *this; }
  ListEditor<ScoreEditor> edit_scores() { return ListEditor<ScoreEditor>(detail::make<1, 15, 0>(place())); }
  ModeEditor& set_script_table(const ScriptTable& value) { detail::set<1, 16>(place(), value); return *this; }
  ScriptTableEditor edit_script_table() { return ScriptTableEditor(detail::make<1, 16>(place())); }
  ModeEditor& clear_script_table() { detail::clear<1, 16>(place()); return *this; }
  ModeEditor& set_scripts(const List<Script>& value) { detail::set<1, 16, 0>(place(), value); return *this; }
  ListEditor<ScriptEditor> edit_scripts() { return ListEditor<ScriptEditor>(detail::make<1, 16, 0>(place())); }
  ModeEditor& set_min_line_spacing(const LineSpacing& value) { detail::set<1, 17>(place(), value); return *this; }
  LineSpacingEditor edit_min_line_spacing() { return LineSpacingEditor(detail::make<1, 17>(place())); }
  ModeEditor& clear_min_line_spacing() { detail::clear<1, 17>(place()); return *this; }
  ModeEditor& set_min_anamorphic_scale(const Rational& value) { detail::set<1, 18>(place(), value); return *this; }
  ModeEditor& clear_min_anamorphic_scale() { detail::clear<1, 18>(place()); return *this; }
  ModeEditor& set_max_anamorphic_scale(const Rational& value) { detail::set<1, 19>(place(), value); return *this; }
  ModeEditor& clear_max_anamorphic_scale() { detail::clear<1, 19>(place()); return *this; }
  ModeEditor& set_nominal_alignment(const GlobalName& value) { detail::set<1, 20>(place(), value); return *this; }
  ModeEditor& set_nominal_alignment(const NameText& value) { detail::set<1, 20>(place(), value); return *this; }
  GlobalNameEditor edit_nominal_alignment() { return GlobalNameEditor(detail::make<1, 20>(place())); }
  ModeEditor& clear_nominal_alignment() { detail::clear<1, 20>(place()); return *this; }
  ModeEditor& set_alignment_table(const AlignmentTable& value) { detail::set<1, 21>(place(), value); return *this; }
  AlignmentTableEditor edit_alignment_table() { return AlignmentTableEditor(detail::make<1, 21>(place())); }
  ModeEditor& clear_alignment_table() { detail::clear<1, 21>(place()); return *this; }
  ModeEditor& set_alignments(const List<Alignment>& value) { detail::set<1, 21, 0>(place(), value); return *this; }
  ListEditor<AlignmentEditor> edit_alignments() { return ListEditor<AlignmentEditor>(detail::make<1, 21, 0>(place())); }
  ModeEditor& set_copyfit_table(const CopyfitTable& value) { detail::set<1, 22>(place(), value); return *this; }
  CopyfitTableEditor edit_copyfit_table() { return CopyfitTableEditor(detail::make<1, 22>(place())); }
  ModeEditor& clear_copyfit_table() { detail::clear<1, 22>(place()); return *this; }
  ModeEditor& set_copyfits(const List<Copyfit>& value) { detail::set<1, 22, 0>(place(), value); return *this; }
  ListEditor<CopyfitEditor> edit_copyfits() { return ListEditor<CopyfitEditor>(detail::make<1, 22, 0>(place())); }
  ModeEditor& set_design_word_addition(const RelRational& value) { detail::set<1, 23>(place(), value); return *this; }
  ModeEditor& clear_design_word_addition() { detail::clear<1, 23>(place()); return *this; }
  ModeEditor& set_design_word_amplification(const Rational& value) { detail::set<1, 24>(place(), value); return *this; }
  ModeEditor& clear_design_word_amplification() { detail::clear<1, 24>(place()); return *this; }
  ModeEditor& set_min_word_addition(const RelRational& value) { detail::set<1, 25>(place(), value); return *this; }
  ModeEditor& clear_min_word_addition() { detail::clear<1, 25>(place()); return *this; }
  ModeEditor& set_min_word_amplification(const Rational& value) { detail::set<1, 26>(place(), value); return *this; }
  ModeEditor& clear_min_word_amplification() { detail::clear<1, 26>(place()); return *this; }
  ModeEditor& set_max_word_addition(const RelRational& value) { detail::set<1, 27>(place(), value); return *this; }
  ModeEditor& clear_max_word_addition() { detail::clear<1, 27>(place()); return *this; }
  ModeEditor& set_max_word_amplification(const Rational& value) { detail::set<1, 28>(place(), value); return *this; }
  ModeEditor& clear_max_word_amplification() { detail::clear<1, 28>(place()); return *this; }
  ModeEditor& set_design_letter_addition(const RelRational& value) { detail::set<1, 29>(place(), value); return *this; }
  ModeEditor& clear_design_letter_addition() { detail::clear<1, 29>(place()); return *this; }
  ModeEditor& set_design_letter_amplification(const Rational& value) { detail::set<1, 30>(place(), value); return *this; }
  ModeEditor& clear_design_letter_amplification() { detail::clear<1, 30>(place()); return *this; }
  ModeEditor& set_min_letter_addition(const RelRational& value) { detail::set<1, 31>(place(), value); return *this; }
  ModeEditor& clear_min_letter_addition() { detail::clear<1, 31>(place()); return *this; }
  ModeEditor& set_min_letter_amplification(const Rational& value) { detail::set<1, 32>(place(), value); return *this; }
  ModeEditor& clear_min_letter_amplification() { detail::clear<1, 32>(place()); return *this; }
  ModeEditor& set_max_letter_addition(const RelRational& value) { detail::set<1, 33>(place(), value); return *this; }
  ModeEditor& clear_max_letter_addition() { detail::clear<1, 33>(place()); return *this; }
  ModeEditor& set_max_letter_amplification(const Rational& value) { detail::set<1, 34>(place(), value); return *this; }
  ModeEditor& clear_max_letter_amplification() { detail::clear<1, 34>(place()); return *this; }
  ModeEditor& set_glyph_table(const GlyphTable& value) { detail::set<1, 35>(place(), value); return *this; }
  GlyphTableEditor edit_glyph_table() { return GlyphTableEditor(detail::make<1, 35>(place())); }
  ModeEditor& clear_glyph_table() { detail::clear<1, 35>(place()); return *this; }
  ModeEditor& set_glyphs(const List<Glyph>& value) { detail::set<1, 35, 0>(place(), value); return *this; }
  ListEditor<GlyphEditor> edit_glyphs() { return ListEditor<GlyphEditor>(detail::make<1, 35, 0>(place())); }
  ModeEditor& set_properties(const List<Property>& value) { detail::set<1, 36>(place(), value); return *this; }
  ListEditor<PropertyEditor> edit_properties() { return ListEditor<PropertyEditor>(detail::make<1, 36>(place())); }
  ModeEditor& clear_properties() { detail::clear<1, 36>(place()); return *this; }
};

/// Writing-Modes
class ModeTable : public detail::View {
 public:
  using View::View;
  /// wrmode
  List<Mode> modes() const { return detail::Field<List<Mode>>::load(detail::at<0>(node())); }
  /// non-iso-properties
  List<Property> properties() const { return detail::Field<List<Property>>::load(detail::at<1>(node())); }
  friend bool operator==(const ModeTable& a, const ModeTable& b) { return detail::same_der(a.node(), b.node()); }
};

class ModeTableEditor : public detail::Editor<ModeTable> {
 public:
  using Editor::Editor;
  ModeTableEditor& set_modes(const List<Mode>& value) { detail::set<0>(place(), value); return *this; }
  ListEditor<ModeEditor> edit_modes() { return ListEditor<ModeEditor>(detail::make<0>(place())); }
  ModeTableEditor& set_properties(const List<Property>& value) { detail::set<1>(place(), value); return *this; }
  ListEditor<PropertyEditor> edit_properties() { return ListEditor<PropertyEditor>(detail::make<1>(place())); }
  ModeTableEditor& clear_properties() { detail::clear<1>(place()); return *this; }
};

/// Glyph-Shape
class Shape : public detail::View {
 public:
  using View::View;
  enum class Kind { none, single_asn1_type, octet_aligned, arbitrary };
  /// Which of the alternatives below is present; none until one is set.
  Kind kind() const { return static_cast<Kind>(detail::chosen(detail::at<3>(node()))); }
  /// direct-reference
  std::optional<ObjectIdentifier> direct_reference() const { return detail::Field<std::optional<ObjectIdentifier>>::load(detail::at<0>(node())); }
  /// indirect-reference
  std::optional<long> indirect_reference() const { return detail::Field<std::optional<long>>::load(detail::at<1>(node())); }
  /// data-value-descriptor
  std::optional<std::string_view> data_value_descriptor() const { return detail::Field<std::optional<std::string_view>>::load(detail::at<2>(node())); }
  /// single-ASN1-type
  std::optional<Bytes> single_asn1_type() const { return detail::Field<std::optional<Bytes>>::load(detail::at<3, 0>(node())); }
  /// octet-aligned
  std::optional<Bytes> octet_aligned() const { return detail::Field<std::optional<Bytes>>::load(detail::at<3, 1>(node())); }
  /// arbitrary
  std::optional<Bits> arbitrary() const { return detail::Field<std::optional<Bits>>::load(detail::at<3, 2>(node())); }
  friend bool operator==(const Shape& a, const Shape& b) { return detail::same_der(a.node(), b.node()); }
};

class ShapeEditor : public detail::Editor<Shape> {
 public:
  using Editor::Editor;
  ShapeEditor& set_direct_reference(const ObjectIdentifier& value) { detail::set<0>(place(), value); return *this; }
  ShapeEditor& clear_direct_reference() { detail::clear<0>(place()); return *this; }
  ShapeEditor& set_indirect_reference(const long& value) { detail::set<1>(place(), value); return *this; }
  ShapeEditor& clear_indirect_reference() { detail::clear<1>(place()); return *this; }
  ShapeEditor& set_data_value_descriptor(const std::string_view& value) { detail::set<2>(place(), value); return *this; }
  ShapeEditor& clear_data_value_descriptor() { detail::clear<2>(place()); return *this; }
  ShapeEditor& set_single_asn1_type(const Bytes& value) { detail::set<3, 0>(place(), value); return *this; }
  ShapeEditor& set_octet_aligned(const Bytes& value) { detail::set<3, 1>(place(), value); return *this; }
  ShapeEditor& set_arbitrary(const Bits& value) { detail::set<3, 2>(place(), value); return *this; }
};

/// Font-Resource, with the memory it lives in.
class FontResource : public detail::Owner {
 public:
  static constexpr detail::TypeId type_id = detail::TypeId::font_resource;
  /// A blank value: optional fields absent, required ones zero or empty.
  FontResource() : Owner(type_id, nullptr) {}
  explicit FontResource(std::pmr::memory_resource* memory) : Owner(type_id, memory) {}
  /// name-prefixes
  List<NamePrefix> prefixes() const { return detail::Field<List<NamePrefix>>::load(detail::at<0>(node())); }
  /// fontname
  GlobalName name() const { return detail::Field<GlobalName>::load(detail::at<1>(node())); }
  /// fontdescription
  Description description() const { return detail::Field<Description>::load(detail::at<2>(node())); }
  /// wrmodes
  ModeTable mode_table() const { return detail::Field<ModeTable>::load(detail::at<3>(node())); }
  /// wrmode
  List<Mode> modes() const { return detail::Field<List<Mode>>::load(detail::at<3, 0>(node())); }
  /// shapes
  List<Shape> shapes() const { return detail::Field<List<Shape>>::load(detail::at<4>(node())); }
  /// non-iso-properties
  List<Property> properties() const { return detail::Field<List<Property>>::load(detail::at<5>(node())); }
  FontResource& set_prefixes(const List<NamePrefix>& value) { detail::set<0>(place(), value); return *this; }
  ListEditor<NamePrefixEditor> edit_prefixes() { return ListEditor<NamePrefixEditor>(detail::make<0>(place())); }
  FontResource& clear_prefixes() { detail::clear<0>(place()); return *this; }
  FontResource& set_name(const GlobalName& value) { detail::set<1>(place(), value); return *this; }
  FontResource& set_name(const NameText& value) { detail::set<1>(place(), value); return *this; }
  GlobalNameEditor edit_name() { return GlobalNameEditor(detail::make<1>(place())); }
  FontResource& set_description(const Description& value) { detail::set<2>(place(), value); return *this; }
  DescriptionEditor edit_description() { return DescriptionEditor(detail::make<2>(place())); }
  FontResource& set_mode_table(const ModeTable& value) { detail::set<3>(place(), value); return *this; }
  ModeTableEditor edit_mode_table() { return ModeTableEditor(detail::make<3>(place())); }
  FontResource& set_modes(const List<Mode>& value) { detail::set<3, 0>(place(), value); return *this; }
  ListEditor<ModeEditor> edit_modes() { return ListEditor<ModeEditor>(detail::make<3, 0>(place())); }
  FontResource& set_shapes(const List<Shape>& value) { detail::set<4>(place(), value); return *this; }
  ListEditor<ShapeEditor> edit_shapes() { return ListEditor<ShapeEditor>(detail::make<4>(place())); }
  FontResource& clear_shapes() { detail::clear<4>(place()); return *this; }
  FontResource& set_properties(const List<Property>& value) { detail::set<5>(place(), value); return *this; }
  ListEditor<PropertyEditor> edit_properties() { return ListEditor<PropertyEditor>(detail::make<5>(place())); }
  FontResource& clear_properties() { detail::clear<5>(place()); return *this; }
  friend bool operator==(const FontResource& a, const FontResource& b) { return detail::same_der(a.node(), b.node()); }
};

/// Reference-Description
class ReferenceDescription : public detail::View {
 public:
  using View::View;
  /// dataversion
  std::optional<DataVersion> data_version() const { return detail::Field<std::optional<DataVersion>>::load(detail::at<0>(node())); }
  /// Standardversion
  std::optional<std::uint32_t> standard_version() const { return detail::Field<std::optional<std::uint32_t>>::load(detail::at<1>(node())); }
  /// datasource
  std::optional<GlobalName> data_source() const { return detail::Field<std::optional<GlobalName>>::load(detail::at<2>(node())); }
  /// datacopyright
  std::optional<Text> data_copyright() const { return detail::Field<std::optional<Text>>::load(detail::at<3>(node())); }
  /// dsnsource
  std::optional<GlobalName> design_source() const { return detail::Field<std::optional<GlobalName>>::load(detail::at<4>(node())); }
  /// dsncopyright
  std::optional<Text> design_copyright() const { return detail::Field<std::optional<Text>>::load(detail::at<5>(node())); }
  /// relunits
  std::uint32_t units_per_em() const { return detail::Field<std::optional<std::uint32_t>>::load(detail::at<6>(node())).value_or(1); }
  /// typeface
  std::optional<Text> typeface() const { return detail::Field<std::optional<Text>>::load(detail::at<7>(node())); }
  /// fontfamily
  std::optional<Text> family() const { return detail::Field<std::optional<Text>>::load(detail::at<8>(node())); }
  /// posture
  std::optional<Posture> posture() const { return detail::Field<std::optional<Posture>>::load(detail::at<9>(node())); }
  /// postureangle
  std::optional<Rational> posture_angle() const { return detail::Field<std::optional<Rational>>::load(detail::at<10>(node())); }
  /// weight
  std::optional<Weight> weight() const { return detail::Field<std::optional<Weight>>::load(detail::at<11>(node())); }
  /// propwidth
  std::optional<Width> width() const { return detail::Field<std::optional<Width>>::load(detail::at<12>(node())); }
  /// glyphcomp
  std::optional<GlyphComplement> complement() const { return detail::Field<std::optional<GlyphComplement>>::load(detail::at<13>(node())); }
  /// nomwrmode
  std::optional<GlobalName> nominal_mode() const { return detail::Field<std::optional<GlobalName>>::load(detail::at<14>(node())); }
  /// dsnsize
  std::optional<Rational> design_size() const { return detail::Field<std::optional<Rational>>::load(detail::at<15>(node())); }
  /// minsize
  std::optional<Rational> min_size() const { return detail::Field<std::optional<Rational>>::load(detail::at<16>(node())); }
  /// maxsize
  std::optional<Rational> max_size() const { return detail::Field<std::optional<Rational>>::load(detail::at<17>(node())); }
  /// capheight
  std::optional<RelRational> cap_height() const { return detail::Field<std::optional<RelRational>>::load(detail::at<18>(node())); }
  /// lcheight
  std::optional<RelRational> x_height() const { return detail::Field<std::optional<RelRational>>::load(detail::at<19>(node())); }
  /// dsngroup
  std::optional<DesignGroup> design_group() const { return detail::Field<std::optional<DesignGroup>>::load(detail::at<20>(node())); }
  /// structure
  std::optional<Structure> structure() const { return detail::Field<std::optional<Structure>>::load(detail::at<21>(node())); }
  /// minfeatsz
  std::optional<RelRational> min_feature_size() const { return detail::Field<std::optional<RelRational>>::load(detail::at<22>(node())); }
  /// nomcapstemwidth
  std::optional<RelRational> cap_stem_width() const { return detail::Field<std::optional<RelRational>>::load(detail::at<23>(node())); }
  /// nomlcstemwidth
  std::optional<RelRational> lowercase_stem_width() const { return detail::Field<std::optional<RelRational>>::load(detail::at<24>(node())); }
  /// non-iso-properties
  List<Property> properties() const { return detail::Field<List<Property>>::load(detail::at<25>(node())); }
  friend bool operator==(const ReferenceDescription& a, const ReferenceDescription& b) { return detail::same_der(a.node(), b.node()); }
};

class ReferenceDescriptionEditor : public detail::Editor<ReferenceDescription> {
 public:
  using Editor::Editor;
  ReferenceDescriptionEditor& set_data_version(const DataVersion& value) { detail::set<0>(place(), value); return *this; }
  DataVersionEditor edit_data_version() { return DataVersionEditor(detail::make<0>(place())); }
  ReferenceDescriptionEditor& clear_data_version() { detail::clear<0>(place()); return *this; }
  ReferenceDescriptionEditor& set_standard_version(const std::uint32_t& value) { detail::set<1>(place(), value); return *this; }
  ReferenceDescriptionEditor& clear_standard_version() { detail::clear<1>(place()); return *this; }
  ReferenceDescriptionEditor& set_data_source(const GlobalName& value) { detail::set<2>(place(), value); return *this; }
  ReferenceDescriptionEditor& set_data_source(const NameText& value) { detail::set<2>(place(), value); return *this; }
  GlobalNameEditor edit_data_source() { return GlobalNameEditor(detail::make<2>(place())); }
  ReferenceDescriptionEditor& clear_data_source() { detail::clear<2>(place()); return *this; }
  ReferenceDescriptionEditor& set_data_copyright(const Text& value) { detail::set<3>(place(), value); return *this; }
  ReferenceDescriptionEditor& clear_data_copyright() { detail::clear<3>(place()); return *this; }
  ReferenceDescriptionEditor& set_design_source(const GlobalName& value) { detail::set<4>(place(), value); return *this; }
  ReferenceDescriptionEditor& set_design_source(const NameText& value) { detail::set<4>(place(), value); return *this; }
  GlobalNameEditor edit_design_source() { return GlobalNameEditor(detail::make<4>(place())); }
  ReferenceDescriptionEditor& clear_design_source() { detail::clear<4>(place()); return *this; }
  ReferenceDescriptionEditor& set_design_copyright(const Text& value) { detail::set<5>(place(), value); return *this; }
  ReferenceDescriptionEditor& clear_design_copyright() { detail::clear<5>(place()); return *this; }
  ReferenceDescriptionEditor& set_units_per_em(const std::uint32_t& value) { detail::set<6>(place(), value); return *this; }
  ReferenceDescriptionEditor& clear_units_per_em() { detail::clear<6>(place()); return *this; }
  ReferenceDescriptionEditor& set_typeface(const Text& value) { detail::set<7>(place(), value); return *this; }
  ReferenceDescriptionEditor& clear_typeface() { detail::clear<7>(place()); return *this; }
  ReferenceDescriptionEditor& set_family(const Text& value) { detail::set<8>(place(), value); return *this; }
  ReferenceDescriptionEditor& clear_family() { detail::clear<8>(place()); return *this; }
  ReferenceDescriptionEditor& set_posture(const Posture& value) { detail::set<9>(place(), value); return *this; }
  ReferenceDescriptionEditor& clear_posture() { detail::clear<9>(place()); return *this; }
  ReferenceDescriptionEditor& set_posture_angle(const Rational& value) { detail::set<10>(place(), value); return *this; }
  ReferenceDescriptionEditor& clear_posture_angle() { detail::clear<10>(place()); return *this; }
  ReferenceDescriptionEditor& set_weight(const Weight& value) { detail::set<11>(place(), value); return *this; }
  ReferenceDescriptionEditor& clear_weight() { detail::clear<11>(place()); return *this; }
  ReferenceDescriptionEditor& set_width(const Width& value) { detail::set<12>(place(), value); return *this; }
  ReferenceDescriptionEditor& clear_width() { detail::clear<12>(place()); return *this; }
  ReferenceDescriptionEditor& set_complement(const GlyphComplement& value) { detail::set<13>(place(), value); return *this; }
  GlyphComplementEditor edit_complement() { return GlyphComplementEditor(detail::make<13>(place())); }
  ReferenceDescriptionEditor& clear_complement() { detail::clear<13>(place()); return *this; }
  ReferenceDescriptionEditor& set_nominal_mode(const GlobalName& value) { detail::set<14>(place(), value); return *this; }
  ReferenceDescriptionEditor& set_nominal_mode(const NameText& value) { detail::set<14>(place(), value); return *this; }
  GlobalNameEditor edit_nominal_mode() { return GlobalNameEditor(detail::make<14>(place())); }
  ReferenceDescriptionEditor& clear_nominal_mode() { detail::clear<14>(place()); return *this; }
  ReferenceDescriptionEditor& set_design_size(const Rational& value) { detail::set<15>(place(), value); return *this; }
  ReferenceDescriptionEditor& clear_design_size() { detail::clear<15>(place()); return *this; }
  ReferenceDescriptionEditor& set_min_size(const Rational& value) { detail::set<16>(place(), value); return *this; }
  ReferenceDescriptionEditor& clear_min_size() { detail::clear<16>(place()); return *this; }
  ReferenceDescriptionEditor& set_max_size(const Rational& value) { detail::set<17>(place(), value); return *this; }
  ReferenceDescriptionEditor& clear_max_size() { detail::clear<17>(place()); return *this; }
  ReferenceDescriptionEditor& set_cap_height(const RelRational& value) { detail::set<18>(place(), value); return *this; }
  ReferenceDescriptionEditor& clear_cap_height() { detail::clear<18>(place()); return *this; }
  ReferenceDescriptionEditor& set_x_height(const RelRational& value) { detail::set<19>(place(), value); return *this; }
  ReferenceDescriptionEditor& clear_x_height() { detail::clear<19>(place()); return *this; }
  ReferenceDescriptionEditor& set_design_group(const DesignGroup& value) { detail::set<20>(place(), value); return *this; }
  DesignGroupEditor edit_design_group() { return DesignGroupEditor(detail::make<20>(place())); }
  ReferenceDescriptionEditor& clear_design_group() { detail::clear<20>(place()); return *this; }
  ReferenceDescriptionEditor& set_structure(const Structure& value) { detail::set<21>(place(), value); return *this; }
  ReferenceDescriptionEditor& clear_structure() { detail::clear<21>(place()); return *this; }
  ReferenceDescriptionEditor& set_min_feature_size(const RelRational& value) { detail::set<22>(place(), value); return *this; }
  ReferenceDescriptionEditor& clear_min_feature_size() { detail::clear<22>(place()); return *this; }
  ReferenceDescriptionEditor& set_cap_stem_width(const RelRational& value) { detail::set<23>(place(), value); return *this; }
  ReferenceDescriptionEditor& clear_cap_stem_width() { detail::clear<23>(place()); return *this; }
  ReferenceDescriptionEditor& set_lowercase_stem_width(const RelRational& value) { detail::set<24>(place(), value); return *this; }
  ReferenceDescriptionEditor& clear_lowercase_stem_width() { detail::clear<24>(place()); return *this; }
  ReferenceDescriptionEditor& set_properties(const List<Property>& value) { detail::set<25>(place(), value); return *this; }
  ListEditor<PropertyEditor> edit_properties() { return ListEditor<PropertyEditor>(detail::make<25>(place())); }
  ReferenceDescriptionEditor& clear_properties() { detail::clear<25>(place()); return *this; }
};

/// Reference-Writing-Mode
class ReferenceMode : public detail::View {
 public:
  using View::View;
  /// wrmodename
  GlobalName name() const { return detail::Field<GlobalName>::load(detail::at<0>(node())); }
  /// nomescdir
  std::optional<Rational> direction() const { return detail::Field<std::optional<Rational>>::load(detail::at<1, 0>(node())); }
  /// escclass
  std::optional<Spacing> spacing() const { return detail::Field<std::optional<Spacing>>::load(detail::at<1, 1>(node())); }
  /// avgescx
  std::optional<RelRational> average_advance_x() const { return detail::Field<std::optional<RelRational>>::load(detail::at<1, 2>(node())); }
  /// avgescy
  std::optional<RelRational> average_advance_y() const { return detail::Field<std::optional<RelRational>>::load(detail::at<1, 3>(node())); }
  /// avglcescx
  std::optional<RelRational> average_lowercase_advance_x() const { return detail::Field<std::optional<RelRational>>::load(detail::at<1, 4>(node())); }
  /// avglcescy
  std::optional<RelRational> average_lowercase_advance_y() const { return detail::Field<std::optional<RelRational>>::load(detail::at<1, 5>(node())); }
  /// avgcapescx
  std::optional<RelRational> average_capital_advance_x() const { return detail::Field<std::optional<RelRational>>::load(detail::at<1, 6>(node())); }
  /// avgcapescy
  std::optional<RelRational> average_capital_advance_y() const { return detail::Field<std::optional<RelRational>>::load(detail::at<1, 7>(node())); }
  /// tabescx
  std::optional<RelRational> tabular_advance_x() const { return detail::Field<std::optional<RelRational>>::load(detail::at<1, 8>(node())); }
  /// tabescy
  std::optional<RelRational> tabular_advance_y() const { return detail::Field<std::optional<RelRational>>::load(detail::at<1, 9>(node())); }
  /// maxfontext
  std::optional<MaxExtents> max_extents() const { return detail::Field<std::optional<MaxExtents>>::load(detail::at<1, 10>(node())); }
  /// sectors
  std::optional<SectorTable> sector_table() const { return detail::Field<std::optional<SectorTable>>::load(detail::at<1, 11>(node())); }
  /// sector
  List<Sector> sectors() const { return detail::Field<List<Sector>>::load(detail::at<1, 11, 0>(node())); }
  /// escadjs
  List<AdjustmentTable> adjustment_tables() const { return detail::Field<List<AdjustmentTable>>::load(detail::at<1, 12>(node())); }
  /// minescadjsze
  std::optional<Rational> min_adjustment_size() const { return detail::Field<std::optional<Rational>>::load(detail::at<1, 13>(node())); }
  /// maxescadjsze
  std::optional<Rational> max_adjustment_size() const { return detail::Field<std::optional<Rational>>::load(detail::at<1, 14>(node())); }
  /// scores
  std::optional<ScoreTable> score_table() const { return detail::Field<std::optional<ScoreTable>>::load(detail::at<1, 15>(node())); }
  /// Score
  List<Score> scores() const { return detail::Field<List<Score>>::load(detail::at<1, 15, 0>(node())); }
  /// vscripts
  std::optional<ScriptTable> script_table() const { return detail::Field<std::optional<ScriptTable>>::load(detail::at<1, 16>(node())); }
  /// vscript
  List<Script> scripts() const { return detail::Field<List<Script>>::load(detail::at<1, 16, 0>(node())); }
  /// minlinesp
  std::optional<LineSpacing> min_line_spacing() const { return detail::Field<std::optional<LineSpacing>>::load(detail::at<1, 17>(node())); }
  /// minanascale
  std::optional<Rational> min_anamorphic_scale() const { return detail::Field<std::optional<Rational>>::load(detail::at<1, 18>(node())); }
  /// maxanascale
  std::optional<Rational> max_anamorphic_scale() const { return detail::Field<std::optional<Rational>>::load(detail::at<1, 19>(node())); }
  /// nomalign
  std::optional<GlobalName> nominal_alignment() const { return detail::Field<std::optional<GlobalName>>::load(detail::at<1, 20>(node())); }
  /// alignmodes
  std::optional<AlignmentTable> alignment_table() const { return detail::Field<std::optional<AlignmentTable>>::load(detail::at<1, 21>(node())); }
  /// align
  List<Alignment> alignments() const { return detail::Field<List<Alignment>>::load(detail::at<1, 21, 0>(node())); }
  /// copyfits
  std::optional<CopyfitTable> copyfit_table() const { return detail::Field<std::optional<CopyfitTable>>::load(detail::at<1, 22>(node())); }
  /// copyfit
  List<Copyfit> copyfits() const { return detail::Field<List<Copyfit>>::load(detail::at<1, 22, 0>(node())); }
  /// dsnwordadd
  std::optional<RelRational> design_word_addition() const { return detail::Field<std::optional<RelRational>>::load(detail::at<1, 23>(node())); }
  /// dsnwordampl
  std::optional<Rational> design_word_amplification() const { return detail::Field<std::optional<Rational>>::load(detail::at<1, 24>(node())); }
  /// minwordadd
  std::optional<RelRational> min_word_addition() const { return detail::Field<std::optional<RelRational>>::load(detail::at<1, 25>(node())); }
  /// minwordampl
  std::optional<Rational> min_word_amplification() const { return detail::Field<std::optional<Rational>>::load(detail::at<1, 26>(node())); }
  /// maxwordadd
  std::optional<RelRational> max_word_addition() const { return detail::Field<std::optional<RelRational>>::load(detail::at<1, 27>(node())); }
  /// maxwordampl
  std::optional<Rational> max_word_amplification() const { return detail::Field<std::optional<Rational>>::load(detail::at<1, 28>(node())); }
  /// dsnletteradd
  std::optional<RelRational> design_letter_addition() const { return detail::Field<std::optional<RelRational>>::load(detail::at<1, 29>(node())); }
  /// dsnletterampl
  std::optional<Rational> design_letter_amplification() const { return detail::Field<std::optional<Rational>>::load(detail::at<1, 30>(node())); }
  /// minletteradd
  std::optional<RelRational> min_letter_addition() const { return detail::Field<std::optional<RelRational>>::load(detail::at<1, 31>(node())); }
  /// minletterampl
  std::optional<Rational> min_letter_amplification() const { return detail::Field<std::optional<Rational>>::load(detail::at<1, 32>(node())); }
  /// maxletteradd
  std::optional<RelRational> max_letter_addition() const { return detail::Field<std::optional<RelRational>>::load(detail::at<1, 33>(node())); }
  /// maxletterampl
  std::optional<Rational> max_letter_amplification() const { return detail::Field<std::optional<Rational>>::load(detail::at<1, 34>(node())); }
  /// glyphmetrics
  std::optional<GlyphTable> glyph_table() const { return detail::Field<std::optional<GlyphTable>>::load(detail::at<1, 35>(node())); }
  /// gmetric
  List<Glyph> glyphs() const { return detail::Field<List<Glyph>>::load(detail::at<1, 35, 0>(node())); }
  /// non-iso-properties
  List<Property> properties() const { return detail::Field<List<Property>>::load(detail::at<1, 36>(node())); }
  friend bool operator==(const ReferenceMode& a, const ReferenceMode& b) { return detail::same_der(a.node(), b.node()); }
};

class ReferenceModeEditor : public detail::Editor<ReferenceMode> {
 public:
  using Editor::Editor;
  ReferenceModeEditor& set_name(const GlobalName& value) { detail::set<0>(place(), value); return *this; }
  ReferenceModeEditor& set_name(const NameText& value) { detail::set<0>(place(), value); return *this; }
  GlobalNameEditor edit_name() { return GlobalNameEditor(detail::make<0>(place())); }
  ReferenceModeEditor& set_direction(const Rational& value) { detail::set<1, 0>(place(), value); return *this; }
  ReferenceModeEditor& clear_direction() { detail::clear<1, 0>(place()); return *this; }
  ReferenceModeEditor& set_spacing(const Spacing& value) { detail::set<1, 1>(place(), value); return *this; }
  ReferenceModeEditor& clear_spacing() { detail::clear<1, 1>(place()); return *this; }
  ReferenceModeEditor& set_average_advance_x(const RelRational& value) { detail::set<1, 2>(place(), value); return *this; }
  ReferenceModeEditor& clear_average_advance_x() { detail::clear<1, 2>(place()); return *this; }
  ReferenceModeEditor& set_average_advance_y(const RelRational& value) { detail::set<1, 3>(place(), value); return *this; }
  ReferenceModeEditor& clear_average_advance_y() { detail::clear<1, 3>(place()); return *this; }
  ReferenceModeEditor& set_average_lowercase_advance_x(const RelRational& value) { detail::set<1, 4>(place(), value); return *this; }
  ReferenceModeEditor& clear_average_lowercase_advance_x() { detail::clear<1, 4>(place()); return *this; }
  ReferenceModeEditor& set_average_lowercase_advance_y(const RelRational& value) { detail::set<1, 5>(place(), value); return *this; }
  ReferenceModeEditor& clear_average_lowercase_advance_y() { detail::clear<1, 5>(place()); return *this; }
  ReferenceModeEditor& set_average_capital_advance_x(const RelRational& value) { detail::set<1, 6>(place(), value); return *this; }
  ReferenceModeEditor& clear_average_capital_advance_x() { detail::clear<1, 6>(place()); return *this; }
  ReferenceModeEditor& set_average_capital_advance_y(const RelRational& value) { detail::set<1, 7>(place(), value); return *this; }
  ReferenceModeEditor& clear_average_capital_advance_y() { detail::clear<1, 7>(place()); return *this; }
  ReferenceModeEditor& set_tabular_advance_x(const RelRational& value) { detail::set<1, 8>(place(), value); return *this; }
  ReferenceModeEditor& clear_tabular_advance_x() { detail::clear<1, 8>(place()); return *this; }
  ReferenceModeEditor& set_tabular_advance_y(const RelRational& value) { detail::set<1, 9>(place(), value); return *this; }
  ReferenceModeEditor& clear_tabular_advance_y() { detail::clear<1, 9>(place()); return *this; }
  ReferenceModeEditor& set_max_extents(const MaxExtents& value) { detail::set<1, 10>(place(), value); return *this; }
  MaxExtentsEditor edit_max_extents() { return MaxExtentsEditor(detail::make<1, 10>(place())); }
  ReferenceModeEditor& clear_max_extents() { detail::clear<1, 10>(place()); return *this; }
  ReferenceModeEditor& set_sector_table(const SectorTable& value) { detail::set<1, 11>(place(), value); return *this; }
  SectorTableEditor edit_sector_table() { return SectorTableEditor(detail::make<1, 11>(place())); }
  ReferenceModeEditor& clear_sector_table() { detail::clear<1, 11>(place()); return *this; }
  ReferenceModeEditor& set_sectors(const List<Sector>& value) { detail::set<1, 11, 0>(place(), value); return *this; }
  ListEditor<SectorEditor> edit_sectors() { return ListEditor<SectorEditor>(detail::make<1, 11, 0>(place())); }
  ReferenceModeEditor& set_adjustment_tables(const List<AdjustmentTable>& value) { detail::set<1, 12>(place(), value); return *this; }
  ListEditor<AdjustmentTableEditor> edit_adjustment_tables() { return ListEditor<AdjustmentTableEditor>(detail::make<1, 12>(place())); }
  ReferenceModeEditor& clear_adjustment_tables() { detail::clear<1, 12>(place()); return *this; }
  ReferenceModeEditor& set_min_adjustment_size(const Rational& value) { detail::set<1, 13>(place(), value); return *this; }
  ReferenceModeEditor& clear_min_adjustment_size() { detail::clear<1, 13>(place()); return *this; }
  ReferenceModeEditor& set_max_adjustment_size(const Rational& value) { detail::set<1, 14>(place(), value); return *this; }
  ReferenceModeEditor& clear_max_adjustment_size() { detail::clear<1, 14>(place()); return *this; }
  ReferenceModeEditor& set_score_table(const ScoreTable& value) { detail::set<1, 15>(place(), value); return *this; }
  ScoreTableEditor edit_score_table() { return ScoreTableEditor(detail::make<1, 15>(place())); }
  ReferenceModeEditor& clear_score_table() { detail::clear<1, 15>(place()); return *this; }
  ReferenceModeEditor& set_scores(const List<Score>& value) { detail::set<1, 15, 0>(place(), value); return *this; }
  ListEditor<ScoreEditor> edit_scores() { return ListEditor<ScoreEditor>(detail::make<1, 15, 0>(place())); }
  ReferenceModeEditor& set_script_table(const ScriptTable& value) { detail::set<1, 16>(place(), value); return *this; }
  ScriptTableEditor edit_script_table() { return ScriptTableEditor(detail::make<1, 16>(place())); }
  ReferenceModeEditor& clear_script_table() { detail::clear<1, 16>(place()); return *this; }
  ReferenceModeEditor& set_scripts(const List<Script>& value) { detail::set<1, 16, 0>(place(), value); return *this; }
  ListEditor<ScriptEditor> edit_scripts() { return ListEditor<ScriptEditor>(detail::make<1, 16, 0>(place())); }
  ReferenceModeEditor& set_min_line_spacing(const LineSpacing& value) { detail::set<1, 17>(place(), value); return *this; }
  LineSpacingEditor edit_min_line_spacing() { return LineSpacingEditor(detail::make<1, 17>(place())); }
  ReferenceModeEditor& clear_min_line_spacing() { detail::clear<1, 17>(place()); return *this; }
  ReferenceModeEditor& set_min_anamorphic_scale(const Rational& value) { detail::set<1, 18>(place(), value); return *this; }
  ReferenceModeEditor& clear_min_anamorphic_scale() { detail::clear<1, 18>(place()); return *this; }
  ReferenceModeEditor& set_max_anamorphic_scale(const Rational& value) { detail::set<1, 19>(place(), value); return *this; }
  ReferenceModeEditor& clear_max_anamorphic_scale() { detail::clear<1, 19>(place()); return *this; }
  ReferenceModeEditor& set_nominal_alignment(const GlobalName& value) { detail::set<1, 20>(place(), value); return *this; }
  ReferenceModeEditor& set_nominal_alignment(const NameText& value) { detail::set<1, 20>(place(), value); return *this; }
  GlobalNameEditor edit_nominal_alignment() { return GlobalNameEditor(detail::make<1, 20>(place())); }
  ReferenceModeEditor& clear_nominal_alignment() { detail::clear<1, 20>(place()); return *this; }
  ReferenceModeEditor& set_alignment_table(const AlignmentTable& value) { detail::set<1, 21>(place(), value); return *this; }
  AlignmentTableEditor edit_alignment_table() { return AlignmentTableEditor(detail::make<1, 21>(place())); }
  ReferenceModeEditor& clear_alignment_table() { detail::clear<1, 21>(place()); return *this; }
  ReferenceModeEditor& set_alignments(const List<Alignment>& value) { detail::set<1, 21, 0>(place(), value); return *this; }
  ListEditor<AlignmentEditor> edit_alignments() { return ListEditor<AlignmentEditor>(detail::make<1, 21, 0>(place())); }
  ReferenceModeEditor& set_copyfit_table(const CopyfitTable& value) { detail::set<1, 22>(place(), value); return *this; }
  CopyfitTableEditor edit_copyfit_table() { return CopyfitTableEditor(detail::make<1, 22>(place())); }
  ReferenceModeEditor& clear_copyfit_table() { detail::clear<1, 22>(place()); return *this; }
  ReferenceModeEditor& set_copyfits(const List<Copyfit>& value) { detail::set<1, 22, 0>(place(), value); return *this; }
  ListEditor<CopyfitEditor> edit_copyfits() { return ListEditor<CopyfitEditor>(detail::make<1, 22, 0>(place())); }
  ReferenceModeEditor& set_design_word_addition(const RelRational& value) { detail::set<1, 23>(place(), value); return *this; }
  ReferenceModeEditor& clear_design_word_addition() { detail::clear<1, 23>(place()); return *this; }
  ReferenceModeEditor& set_design_word_amplification(const Rational& value) { detail::set<1, 24>(place(), value); return *this; }
  ReferenceModeEditor& clear_design_word_amplification() { detail::clear<1, 24>(place()); return *this; }
  ReferenceModeEditor& set_min_word_addition(const RelRational& value) { detail::set<1, 25>(place(), value); return *this; }
  ReferenceModeEditor& clear_min_word_addition() { detail::clear<1, 25>(place()); return *this; }
  ReferenceModeEditor& set_min_word_amplification(const Rational& value) { detail::set<1, 26>(place(), value); return *this; }
  ReferenceModeEditor& clear_min_word_amplification() { detail::clear<1, 26>(place()); return *this; }
  ReferenceModeEditor& set_max_word_addition(const RelRational& value) { detail::set<1, 27>(place(), value); return *this; }
  ReferenceModeEditor& clear_max_word_addition() { detail::clear<1, 27>(place()); return *this; }
  ReferenceModeEditor& set_max_word_amplification(const Rational& value) { detail::set<1, 28>(place(), value); return *this; }
  ReferenceModeEditor& clear_max_word_amplification() { detail::clear<1, 28>(place()); return *this; }
  ReferenceModeEditor& set_design_letter_addition(const RelRational& value) { detail::set<1, 29>(place(), value); return *this; }
  ReferenceModeEditor& clear_design_letter_addition() { detail::clear<1, 29>(place()); return *this; }
  ReferenceModeEditor& set_design_letter_amplification(const Rational& value) { detail::set<1, 30>(place(), value); return *this; }
  ReferenceModeEditor& clear_design_letter_amplification() { detail::clear<1, 30>(place()); return *this; }
  ReferenceModeEditor& set_min_letter_addition(const RelRational& value) { detail::set<1, 31>(place(), value); return *this; }
  ReferenceModeEditor& clear_min_letter_addition() { detail::clear<1, 31>(place()); return *this; }
  ReferenceModeEditor& set_min_letter_amplification(const Rational& value) { detail::set<1, 32>(place(), value); return *this; }
  ReferenceModeEditor& clear_min_letter_amplification() { detail::clear<1, 32>(place()); return *this; }
  ReferenceModeEditor& set_max_letter_addition(const RelRational& value) { detail::set<1, 33>(place(), value); return *this; }
  ReferenceModeEditor& clear_max_letter_addition() { detail::clear<1, 33>(place()); return *this; }
  ReferenceModeEditor& set_max_letter_amplification(const Rational& value) { detail::set<1, 34>(place(), value); return *this; }
  ReferenceModeEditor& clear_max_letter_amplification() { detail::clear<1, 34>(place()); return *this; }
  ReferenceModeEditor& set_glyph_table(const GlyphTable& value) { detail::set<1, 35>(place(), value); return *this; }
  GlyphTableEditor edit_glyph_table() { return GlyphTableEditor(detail::make<1, 35>(place())); }
  ReferenceModeEditor& clear_glyph_table() { detail::clear<1, 35>(place()); return *this; }
  ReferenceModeEditor& set_glyphs(const List<Glyph>& value) { detail::set<1, 35, 0>(place(), value); return *this; }
  ListEditor<GlyphEditor> edit_glyphs() { return ListEditor<GlyphEditor>(detail::make<1, 35, 0>(place())); }
  ReferenceModeEditor& set_properties(const List<Property>& value) { detail::set<1, 36>(place(), value); return *this; }
  ListEditor<PropertyEditor> edit_properties() { return ListEditor<PropertyEditor>(detail::make<1, 36>(place())); }
  ReferenceModeEditor& clear_properties() { detail::clear<1, 36>(place()); return *this; }
};

/// Reference-Writing-Modes
class ReferenceModeTable : public detail::View {
 public:
  using View::View;
  /// wrmode
  List<ReferenceMode> modes() const { return detail::Field<List<ReferenceMode>>::load(detail::at<0>(node())); }
  /// non-iso-properties
  List<Property> properties() const { return detail::Field<List<Property>>::load(detail::at<1>(node())); }
  friend bool operator==(const ReferenceModeTable& a, const ReferenceModeTable& b) { return detail::same_der(a.node(), b.node()); }
};

class ReferenceModeTableEditor : public detail::Editor<ReferenceModeTable> {
 public:
  using Editor::Editor;
  ReferenceModeTableEditor& set_modes(const List<ReferenceMode>& value) { detail::set<0>(place(), value); return *this; }
  ListEditor<ReferenceModeEditor> edit_modes() { return ListEditor<ReferenceModeEditor>(detail::make<0>(place())); }
  ReferenceModeTableEditor& clear_modes() { detail::clear<0>(place()); return *this; }
  ReferenceModeTableEditor& set_properties(const List<Property>& value) { detail::set<1>(place(), value); return *this; }
  ListEditor<PropertyEditor> edit_properties() { return ListEditor<PropertyEditor>(detail::make<1>(place())); }
  ReferenceModeTableEditor& clear_properties() { detail::clear<1>(place()); return *this; }
};

/// Font-Attribute-Set, with the memory it lives in.
class FontReference : public detail::Owner {
 public:
  static constexpr detail::TypeId type_id = detail::TypeId::font_attribute_set;
  /// A blank value: optional fields absent, required ones zero or empty.
  FontReference() : Owner(type_id, nullptr) {}
  explicit FontReference(std::pmr::memory_resource* memory) : Owner(type_id, memory) {}
  /// name-prefixes
  List<NamePrefix> prefixes() const { return detail::Field<List<NamePrefix>>::load(detail::at<0>(node())); }
  /// fontname
  std::optional<GlobalName> name() const { return detail::Field<std::optional<GlobalName>>::load(detail::at<1>(node())); }
  /// fontdescription
  std::optional<ReferenceDescription> description() const { return detail::Field<std::optional<ReferenceDescription>>::load(detail::at<2>(node())); }
  /// wrmodes
  std::optional<ReferenceModeTable> mode_table() const { return detail::Field<std::optional<ReferenceModeTable>>::load(detail::at<3>(node())); }
  /// wrmode
  List<ReferenceMode> modes() const { return detail::Field<List<ReferenceMode>>::load(detail::at<3, 0>(node())); }
  /// non-iso-properties
  List<Property> properties() const { return detail::Field<List<Property>>::load(detail::at<4>(node())); }
  FontReference& set_prefixes(const List<NamePrefix>& value) { detail::set<0>(place(), value); return *this; }
  ListEditor<NamePrefixEditor> edit_prefixes() { return ListEditor<NamePrefixEditor>(detail::make<0>(place())); }
  FontReference& clear_prefixes() { detail::clear<0>(place()); return *this; }
  FontReference& set_name(const GlobalName& value) { detail::set<1>(place(), value); return *this; }
  FontReference& set_name(const NameText& value) { detail::set<1>(place(), value); return *this; }
  GlobalNameEditor edit_name() { return GlobalNameEditor(detail::make<1>(place())); }
  FontReference& clear_name() { detail::clear<1>(place()); return *this; }
  FontReference& set_description(const ReferenceDescription& value) { detail::set<2>(place(), value); return *this; }
  ReferenceDescriptionEditor edit_description() { return ReferenceDescriptionEditor(detail::make<2>(place())); }
  FontReference& clear_description() { detail::clear<2>(place()); return *this; }
  FontReference& set_mode_table(const ReferenceModeTable& value) { detail::set<3>(place(), value); return *this; }
  ReferenceModeTableEditor edit_mode_table() { return ReferenceModeTableEditor(detail::make<3>(place())); }
  FontReference& clear_mode_table() { detail::clear<3>(place()); return *this; }
  FontReference& set_modes(const List<ReferenceMode>& value) { detail::set<3, 0>(place(), value); return *this; }
  ListEditor<ReferenceModeEditor> edit_modes() { return ListEditor<ReferenceModeEditor>(detail::make<3, 0>(place())); }
  FontReference& set_properties(const List<Property>& value) { detail::set<4>(place(), value); return *this; }
  ListEditor<PropertyEditor> edit_properties() { return ListEditor<PropertyEditor>(detail::make<4>(place())); }
  FontReference& clear_properties() { detail::clear<4>(place()); return *this; }
  friend bool operator==(const FontReference& a, const FontReference& b) { return detail::same_der(a.node(), b.node()); }
};

}  // namespace fontwire
