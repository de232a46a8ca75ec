#pragma once

#include <cstdint>

#include "instruction_history.hpp"
#include "predictor.hpp"

namespace seminum::packer {

/// scripts/pack/instructions.mjs has the same two lists.
enum class Operand : std::uint8_t { none, local, callee, constant, label };
enum class Role : std::uint8_t { plain, opens, divides, closes, assigns };

/// The values that an instruction takes from the stack, and leaves there.
struct Arity {
  std::uint8_t pops;
  std::uint8_t pushes;
};

/// All that is fixed about an instruction: everything but its operand. Its bytes follow.
struct Form {
  Operand operand;
  Role role;
  Arity arity;
  std::uint8_t length;
};

/// The contexts of instructions. It follows the blocks and the operand stack, roughly, since only the
/// compression depends on that. For each instruction call `code_form`, then the method for its operand, then
/// `finish`.
class CodeModel {
 public:
  void begin_function(std::uint32_t type, std::uint32_t params) {
    now_ = {};
    now_.salt = ++functions_ * 0x3779b1;
    now_.forms = now_.instructions[0] = type + 200;
    now_.type = type;
    now_.params = params;
    now_.depth = 1;
  }

  [[nodiscard]] bool is_in_function() const { return now_.depth > 0; }
  [[nodiscard]] std::uint32_t height() const { return now_.height; }
  [[nodiscard]] std::uint32_t latest_form() const { return now_.forms & 0xff; }

  Word code_form(Predictor& predictor) {
    const auto forms = static_cast<std::uint32_t>(now_.forms);
    const std::uint32_t height = now_.height;
    return predictor.code(
        Predictor::Kind::form, counts,
        {forms & 0xff, forms & 0xffff, forms, now_.instructions[0],
         hash(height, top(0).form, top(1).form, top(2).form), hash(height, top(0).shape),
         hash(height, block().form, forms & 0xffff), hash(height, last_use_of(top(0)), forms & 0xff)},
        {history.form_guess(1)});
  }

  Word code_local(Predictor& predictor, std::uint32_t form, std::uint32_t locals) {
    const Word last = now_.locals[0];
    const auto forms = static_cast<std::uint32_t>(now_.forms);
    return predictor.code(
        Predictor::Kind::local, counts,
        {hash(form, now_.instructions[0]), hash(form, last, now_.locals[1]), hash(form, now_.salt),
         hash(form, locals, forms & 0xff), hash(form, now_.type, locals, now_.height)},
        {history.operand_guess(0, form),
         recall(0, hash(form, now_.instructions[0], now_.instructions[1]), form),
         recall(1, history.operand_guess(1, form).word, form),
         {last + (last >> 28 < 12 ? 1 << 28 : 1 << 24), hash(form, forms & 0xffff)}});
  }

  Word code_callee(Predictor& predictor) {
    const std::uint32_t height = now_.height;
    return predictor.code(
        Predictor::Kind::callee, callees,
        {0, height, now_.callee, hash(height, top(0).form, top(1).form), hash(height, last_use_of(top(0))),
         static_cast<std::uint32_t>(now_.forms), hash(height, block().callee), now_.salt},
        {recall(0, hash(height, now_.stack[bottom + (height > 0 ? 1 : 0)].identity), 0)});
  }

  Word code_constant(Predictor& predictor, std::uint32_t form) {
    const auto forms = static_cast<std::uint32_t>(now_.forms);
    return predictor.code(
        Predictor::Kind::constant, constants,
        {form, hash(form, forms & 0xff), hash(form, forms & 0xffffff), hash(form, now_.salt),
         hash(now_.instructions[0], now_.salt), hash(form, now_.operands[form & 63]),
         hash(form, top(0).shape, now_.height), hash(form, now_.constant, forms & 0xffff)},
        {history.operand_guess(0, form)});
  }

  Word code_label(Predictor& predictor, std::uint32_t form) {
    const std::uint32_t depth = now_.depth;
    return predictor.code(
        Predictor::Kind::label, counts,
        {form, hash(form, now_.forms & 0xffff), hash(form, depth),
         hash(form, block().form, now_.blocks[(depth - 1) & 63].form, now_.blocks[(depth - 2) & 63].form)});
  }

  /// `word` is the operand, or 0.
  void finish(std::uint32_t number, const Form& form, Word word, Arity arity) {
    for (Recalled*& recalled : recalled_) {
      if (recalled != nullptr)
        *recalled = {word, recalled->check,
                     static_cast<std::uint8_t>(2 * recalled->hits + (recalled->word == word ? 1 : 0))};
      recalled = nullptr;
    }
    const std::uint32_t instruction = hash(number, word);
    Value value = {number, instruction, instruction};
    if (form.operand == Operand::local) value = use_local(number, form.role, word);
    if (form.operand == Operand::callee) now_.callee = block().callee = word;
    if (form.operand == Operand::constant) now_.constant = word;
    now_.operands[number & 63] = word;

    for (std::uint32_t index = 0; index < arity.pops && now_.height > 0; ++index, --now_.height) {
      if (form.operand == Operand::callee) {
        last_use_of(top(0)) = static_cast<std::uint16_t>(index_of(hash(word, index), 16));
      } else {
        value.shape = hash(value.shape, top(0).shape);
        if (form.operand != Operand::local) value.identity = hash(value.identity, top(0).identity);
      }
    }
    if (arity.pushes > 0 && now_.height < 60) now_.stack[bottom + ++now_.height] = value;

    if (form.role == Role::opens) now_.blocks[++now_.depth & 63].callee = 0;
    if (form.role == Role::opens || form.role == Role::divides) {
      block().form = number;
      now_.height = 0;
    }
    if (form.role == Role::closes) --now_.depth;

    now_.instructions[1] = now_.instructions[0];
    now_.instructions[0] = instruction;
    now_.forms = now_.forms << 8 | (number & 0xff);
    history.add(number, word, now_.forms);
  }

 private:
  /// An expression on the stack. Its shape leaves out the numbers of the locals, so it recurs in other
  /// functions.
  struct Value {
    std::uint32_t form;
    std::uint32_t shape;
    std::uint32_t identity;
  };

  struct Block {
    std::uint32_t form;
    Word callee;
  };

  /// The word that last came in some context of this function, and a bit for each time that it had come
  /// before.
  struct Recalled {
    Word word;
    std::uint16_t check;
    std::uint8_t hits;
  };

  /// Empty values lie below the stack, for `top` to read.
  static constexpr std::uint32_t bottom = 2;
  static constexpr int table_bits = 12;

  const Value& top(std::uint32_t below) { return now_.stack[bottom + now_.height - below]; }
  Block& block() { return now_.blocks[now_.depth & 63]; }

  /// The function that last took this value, and as which argument. A destructor follows from that.
  std::uint16_t& last_use_of(const Value& value) {
    return uses_[index_of(value.identity + now_.salt, table_bits)];
  }

  [[gnu::noinline]] Guess recall(int which, std::uint32_t context, std::uint32_t form) {
    const std::uint32_t key = index_of(hash(context, now_.salt), table_bits + 16);
    Recalled& recalled = *(recalled_[which] = &recollections_[key >> 16]);
    if (recalled.check != (key & 0xffff)) recalled = {~Word{0}, static_cast<std::uint16_t>(key), 0};
    return {recalled.word, hash(form, recalled.hits & 15)};
  }

  /// A local is known by the form that gave it its value, and a parameter by its number.
  Value use_local(std::uint32_t number, Role role, Word word) {
    const std::uint32_t index = counts.value_of(word) & 0xff;
    if (word != now_.locals[0]) now_.locals[1] = now_.locals[0];
    now_.locals[0] = word;
    if (role == Role::assigns) now_.origins[index] = static_cast<std::uint8_t>(top(0).form);
    const std::uint32_t origin = role == Role::assigns ? 0
                                 : index < now_.params ? 256 + index
                                                       : now_.origins[index];
    return {number, hash(number, origin), word + 1};
  }

  /// What is known of the function so far. Lists have the latest first.
  struct {
    std::uint64_t forms;
    std::uint32_t salt;
    std::uint32_t type;
    std::uint32_t params;
    std::uint32_t instructions[2];
    Word locals[2];
    Word callee;
    Word constant;
    Word operands[64];
    std::uint32_t height;
    std::uint32_t depth;
    Value stack[64];
    Block blocks[64];
    std::uint8_t origins[256];
  } now_;
  std::uint32_t functions_;
  Recalled* recalled_[2];
  Recalled recollections_[1 << table_bits];
  std::uint16_t uses_[1 << table_bits];

 public:
  InstructionHistory history;
};

}  // namespace seminum::packer
