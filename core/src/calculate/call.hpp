#pragma once

#include <span>

#include "calculate/answer.hpp"

namespace seminum::calculator {

/// The arguments of one call, each read as the function asks for it.
class Call {
 public:
  Call(std::vector<Fragment> arguments, const Modulus& modulus)
      : arguments_(std::move(arguments)), modulus_(modulus) {}

  [[nodiscard]] std::size_t size() const { return arguments_.size(); }
  const Fragment& operator[](std::size_t index) const { return arguments_[index]; }

  [[nodiscard]] Rational rational(std::size_t index) const;
  [[nodiscard]] Integer integer(std::size_t index) const;
  /// All the arguments, or the items of the only one.
  [[nodiscard]] std::vector<Rational> rationals() const;
  [[nodiscard]] std::vector<Integer> integers() const;
  [[nodiscard]] std::vector<Integer> integer_list(std::size_t index) const;
  [[nodiscard]] bool has_variable() const;
  /// Over the rationals, or as residues of `modulus()`. All must be in the same variable.
  std::vector<Rational> polynomial(std::size_t index);
  [[nodiscard]] VariableKey variable() const { return variable_ == 0 ? letter_x : variable_; }

  /// The `mod m` after the call. Unless a function asks for it, it applies to the result.
  const Modulus& modulus();
  [[nodiscard]] bool has_used_modulus() const { return has_used_modulus_; }

 private:
  std::vector<Fragment> arguments_;
  Modulus modulus_;
  bool has_used_modulus_ = false;
  VariableKey variable_ = 0;
};

Rational read_number(const Fragment& fragment);
Integer read_whole_number(const Fragment& fragment);

inline constexpr std::size_t any_number = 255;

struct Function {
  /// Parted by spaces. The first is the library's own.
  const char* names;
  std::uint8_t least_arguments;
  std::uint8_t most_arguments;
  Answer (*run)(Call&);
};

std::span<const Function> number_functions();
std::span<const Function> polynomial_functions();
std::span<const Function> matrix_functions();

/// The function of this name, in any case and with or without underscores.
const Function* find_function(std::string_view name);
/// Refuses a name that is none, and suggests the nearest.
[[noreturn]] void refuse_name(const Fragment& typed, std::size_t begin, std::size_t end);

/// As `2^3 * 3^2 * 5`. A denominator gives negative exponents.
Answer factored_number(const Rational& number);

}  // namespace seminum::calculator
