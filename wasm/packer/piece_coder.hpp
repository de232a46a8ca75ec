#pragma once

#include <cstdint>

#include "buffer.hpp"
#include "code_model.hpp"
#include "text_model.hpp"

namespace seminum::packer {

/// All that a piece inherits from its ancestors. All zeros is the empty state, so it needs no bytes in the
/// module.
struct Model {
  static constexpr std::uint32_t most_functions = 1 << 14;

  Predictor predictor;
  TextModel text;
  Word latest_counts[32];
  Buffer<1 << 13> types;
  Arity arities[1 << 10];
  /// By the number of a function: its type plus 1, or 0 before it has been named.
  std::uint16_t function_types[most_functions];
  std::uint32_t form_count;
  /// They lie in the text's history.
  const Form* forms[1 << 12];
  /// Last, since it ends with a history that is mostly unused.
  CodeModel code;
};

inline Model model;

/// Asks for the words of one piece in the order that scripts/pack/words.mjs gives them, and writes the
/// module. Functions are numbered through all pieces, and types and forms through the ancestors, so that what
/// is learnt of one holds in the next piece too. Imports and exports of functions, sizes and locals follow
/// from the code.
class PieceCoder {
 public:
  Writer& code() {
    repeat(Count::types, &PieceCoder::code_type);
    first_function_ = next_function_ = count(Count::first_function);
    shared_imports_ = count(Count::shared_imports);
    next_function_ += count(Count::host_imports);
    latest_ = {};
    latest_.function = first_function_;
    repeat(Count::elements, &PieceCoder::code_element_segment);
    latest_.end = 0;
    repeat(Count::segments, &PieceCoder::code_data_segment);
    repeat(Count::forms, &PieceCoder::code_form);
    repeat(Count::functions, &PieceCoder::code_function);
    code_entries(imports_);
    code_entries(exports_);

    constexpr std::uint8_t header[] = {0, 'a', 's', 'm', 1, 0, 0, 0};
    module_.size = 0;
    module_.bytes(header, sizeof header);
    const Writer types = model.types;
    constexpr std::uint8_t ids[] = {1, 2, 3, 7, 9, 10, 11};
    const std::uint8_t* id = ids;
    for (Writer* section : std::initializer_list<Writer*>{&model.types, &imports_, &functions_, &exports_,
                                                          &elements_, &code_, &data_}) {
      module_.byte(*id++);
      module_.take(*section);
    }
    static_cast<Writer&>(model.types) = types;
    return module_;
  }

 private:
  /// What a number outside the instructions is for.
  enum class Count : std::uint8_t {
    types,
    values,
    first_function,
    shared_imports,
    host_imports,
    elements,
    slot_gap,
    slots,
    element,
    segments,
    address_gap,
    text,
    forms,
    form,
    functions,
    function_type,
    is_exported,
    local_type,
    import_step,
    function_step,
    start_step,
    entries,
    entry_bytes
  };

  [[gnu::noinline]] static std::int32_t count(Count purpose, std::uint32_t hint = 0) {
    const auto own = static_cast<std::uint32_t>(purpose);
    Word& latest = model.latest_counts[own];
    latest = model.predictor.code(Predictor::Kind::count, counts, {own, own + latest, own + 32 * hint});
    return counts.value_of(latest);
  }

  /// A difference, with its sign in the lowest bit.
  [[gnu::noinline]] static std::int32_t step(Count purpose) {
    const std::int32_t folded = count(purpose);
    return folded >> 1 ^ -(folded & 1);
  }

  [[gnu::always_inline]] void repeat(Count purpose, void (PieceCoder::*code_one)()) {
    for (std::int32_t left = count(purpose); left > 0; --left) (this->*code_one)();
  }

  /// Returns their count, and `model.text.end()` is where they end.
  [[gnu::noinline]] static std::int32_t code_bytes(Count purpose) {
    const std::int32_t length = count(purpose);
    for (std::int32_t left = length; left > 0; --left)
      model.text.code(model.predictor, static_cast<std::uint32_t>(purpose));
    return length;
  }

  [[gnu::noinline]] static std::int32_t code_sized(Count purpose, Writer& out) {
    const std::int32_t length = code_bytes(purpose);
    out.number(length);
    out.bytes(model.text.end() - length, length);
    return length;
  }

  [[gnu::noinline]] static void code_entries(Writer& section) {
    section.count += count(Count::entries);
    const std::int32_t length = code_bytes(Count::entry_bytes);
    section.bytes(model.text.end() - length, length);
  }

  void code_type() {
    model.types.byte(0x60);
    model.arities[model.types.count++] = {static_cast<std::uint8_t>(code_sized(Count::values, model.types)),
                                          static_cast<std::uint8_t>(code_sized(Count::values, model.types))};
  }

  [[gnu::noinline]] void begin_segment(Count gap, Writer& section) {
    ++section.count;
    section.byte(0);
    section.byte(0x41);
    section.number(latest_.end += count(gap));
    section.byte(0x0b);
  }

  void code_element_segment() {
    begin_segment(Count::slot_gap, elements_);
    std::int32_t left = count(Count::slots);
    elements_.number(left);
    for (latest_.end += left; left > 0; --left) elements_.number(latest_.element += step(Count::element));
  }

  /// A string may start after each zero. The code names most of them in order.
  void code_data_segment() {
    begin_segment(Count::address_gap, data_);
    const std::int32_t length = code_sized(Count::text, data_);
    const std::uint8_t* text = model.text.end() - length;
    for (std::int32_t index = 0; index < length; ++index, ++latest_.end)
      if (index == 0 || (text[index] != 0 && text[index - 1] == 0)) starts_[latest_.starts++] = latest_.end;
  }

  [[gnu::noinline]] void code_form() {
    model.forms[model.form_count++] = reinterpret_cast<const Form*>(model.text.end());
    code_bytes(Count::form);
  }

  [[gnu::noinline]] static std::int32_t type_of(std::int32_t function) {
    std::uint16_t& type = model.function_types[function];
    if (type == 0) type = static_cast<std::uint16_t>(1 + count(Count::function_type, model.code.height()));
    return type - 1;
  }

  /// The name by which pieces share a function is its number in radix 36.
  [[gnu::noinline]] static void write_shared(Writer& section, std::int32_t function, std::int32_t index) {
    ++section.count;
    section.byte(function < 36 ? 1 : function < 36 * 36 ? 2 : 3);
    for (std::int32_t unit = 36 * 36; unit > 0; unit /= 36) {
      const std::int32_t digit = function / unit % 36;
      if (function >= unit || unit == 1) section.byte(digit + (digit < 10 ? '0' : 'a' - 10));
    }
    section.byte(0);
    section.number(index);
  }

  /// A function of another piece is imported at its first call.
  std::int32_t index_in_module(std::int32_t function) {
    if (function >= first_function_) return shared_imports_ + function - first_function_;
    std::uint16_t& place = latest_.places[function];
    if (place == 0) {
      imports_.byte(0);
      write_shared(imports_, function, type_of(function));
      place = static_cast<std::uint16_t>(imports_.count);
    }
    return place - 1;
  }

  void code_function() {
    const std::int32_t function = next_function_++;
    const bool was_called = model.function_types[function] != 0;
    const std::int32_t type = type_of(function);
    if (function > latest_.function) latest_.function = function;
    ++functions_.count;
    functions_.number(type);
    if (count(Count::is_exported, was_called ? 1 : 0) != 0)
      write_shared(exports_, function, index_in_module(function));
    locals_ = model.arities[type].pops;
    model.code.begin_function(type, locals_);
    while (model.code.is_in_function()) code_instruction();
    body_.bytes(instructions_.data(), instructions_.size);
    instructions_.size = 0;
    ++code_.count;
    code_.take(body_);
  }

  /// Kept out of line, since engines optimize a function only between its calls.
  [[gnu::noinline]] void code_instruction() {
    Word word = model.code.code_form(model.predictor);
    const std::uint32_t number = word == fresh ? model.form_count : counts.value_of(word);
    if (word == fresh) code_form();
    const Form& form = *model.forms[number];
    instructions_.bytes(&form.length + 1, form.length);
    Arity arity = form.arity;
    std::int32_t value = 0;
    word = 0;
    if (form.operand == Operand::local) {
      word = model.code.code_local(model.predictor, number, locals_);
      if (word == fresh) word = counts.word_of(declare_local());
      value = counts.value_of(word);
    } else if (form.operand == Operand::constant) {
      word = model.code.code_constant(model.predictor, number);
      if (word == fresh) word = constants.word_of(take_start());
      value = constants.value_of(word);
    } else if (form.operand == Operand::callee) {
      word = model.code.code_callee(model.predictor);
      if (word == fresh) word = callees.word_of(latest_.function += step(Count::function_step));
      if (word == fresh_import) word = callees.word_of(latest_.import += step(Count::import_step));
      arity = model.arities[type_of(callees.value_of(word))];
      value = index_in_module(callees.value_of(word));
    } else if (form.operand == Operand::label) {
      word = model.code.code_label(model.predictor, number);
      value = counts.value_of(word);
    }
    if (form.operand != Operand::none) instructions_.number(value);
    model.code.finish(number, form, word, arity);
  }

  /// Locals are numbered in the order of their first use.
  std::int32_t declare_local() {
    ++body_.count;
    body_.byte(1);
    body_.byte(0x7f - count(Count::local_type, model.code.latest_form()));
    return locals_++;
  }

  /// The address of a string that the code has not named before.
  std::int32_t take_start() {
    std::int32_t* start = starts_ + (latest_.start += step(Count::start_step));
    const std::int32_t address = *start;
    __builtin_memmove(start, start + 1, sizeof *start * (--latest_.starts - latest_.start));
    return address;
  }

  std::int32_t first_function_;
  std::int32_t next_function_;
  std::int32_t shared_imports_;
  std::int32_t locals_;
  /// What the steps are taken from.
  struct {
    std::int32_t function;
    std::int32_t import;
    std::int32_t element;
    std::int32_t end;
    std::int32_t start;
    std::int32_t starts;
    /// By the number of a function: its place among the imports, from 1.
    std::uint16_t places[Model::most_functions];
  } latest_;
  std::int32_t starts_[1 << 14];
  Buffer<1 << 15> imports_, functions_, exports_, elements_;
  Buffer<1 << 17> instructions_, body_, data_;
  Buffer<1 << 19> code_, module_;
};

inline PieceCoder piece_coder;

}  // namespace seminum::packer

// JavaScript saves and restores the model, which lies between these two addresses.
[[clang::export_name("model")]] [[gnu::used]] inline void* model_address() {
  return &seminum::packer::model;
}

[[clang::export_name("modelEnd")]] [[gnu::used]] inline const void* model_end() {
  return seminum::packer::model.code.history.end();
}
