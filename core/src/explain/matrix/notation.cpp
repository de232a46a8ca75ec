#include "explain/matrix/notation.hpp"

#include "matrix/shape.hpp"

namespace seminum::explain::matrix {
namespace {

constexpr std::size_t longest_written_row = 24;

void add_sign(std::string& sum, const Rational& factor) {
  if (factor.sign() < 0) {
    sum += sum.empty() ? "-" : " - ";
  } else if (!sum.empty()) {
    sum += " + ";
  }
}

}  // namespace

std::string vector_text(std::span<const Rational> entries) {
  std::string text = "[";
  for (std::size_t index = 0; index < entries.size(); ++index) {
    if (index > 0) text += ", ";
    if (index == longest_written_row) return text + "...]";
    text += CellSource(entries[index]).to_text();
  }
  return text + ']';
}

std::string matrix_text(const Matrix& a) {
  if (a.entries().empty() || std::max(a.rows(), a.columns()) > longest_written_row)
    return message("\"a {} matrix\"", {seminum::matrix::Shape(a)});
  std::string text;
  for (std::size_t row = 0; row < a.rows(); ++row) {
    text += row == 0 ? "[" : ", ";
    text += vector_text(a.row(row));
  }
  return text + ']';
}

std::string matrix_text(const seminum::matrix::Matrix<Integer>& a) {
  return matrix_text(Matrix(a.rows(), a.columns(), as_fractions(a.entries())));
}

std::string block_text(const Matrix& a) {
  constexpr std::size_t most_entries = 64;
  if (a.entries().size() > most_entries) return message("a {} block", {seminum::matrix::Shape(a)});
  std::string text;
  for (std::size_t index = 0; index < a.entries().size(); ++index)
    text += message(index == 0 ? "{}" : index % a.columns() == 0 ? "; {}" : " {}", {a.entries()[index]});
  return a.entries().size() == 1 ? text : message("[{}]", {text});
}

Vector as_fractions(std::span<const Integer> entries) {
  Vector fractions(entries.size());
  for (std::size_t index = 0; index < entries.size(); ++index) fractions[index] = entries[index];
  return fractions;
}

std::string indexed(char letter, std::size_t index) {
  return message("{}_{}", {letter, index + 1});
}

std::string indexed(const char* name, std::size_t row, std::size_t column) {
  return message(std::max(row, column) < 9 ? "{}_{}{}" : "{}_({},{})", {name, row + 1, column + 1});
}

void add_multiple(std::string& sum, const Rational& factor, const std::string& name) {
  add_sign(sum, factor);
  const Rational size = abs(factor);
  if (size != 1 || name.empty()) sum += formula(size.is_integer() || name.empty() ? "{}" : "({})", {size});
  sum += name;
}

void add_scaled(std::string& sum, const Rational& factor, const std::string& value) {
  add_sign(sum, factor);
  const Rational size = abs(factor);
  // The 1 in front only makes `formula` bracket the value as a factor.
  sum += size == 1 ? formula("1 * {}", {value}).substr(4) : formula("{} * {}", {size, value});
}

RingLog::RingLog(Integer modulus_or_zero) : modulus(std::move(modulus_or_zero)) {}
RingLog::~RingLog() = default;

void RingLog::congruence(const char* kind, const char* pattern, std::initializer_list<CellSource> values,
                         std::string_view note) {
  if (!takes_lines()) return;
  std::string whole = pattern;
  if (!modulus.is_zero()) whole += formula(" (mod {})", {modulus});
  line(kind, whole.c_str(), values, note);
}

void RingLog::subtraction(const char* kind, char letter, std::size_t row, std::size_t other,
                          const Rational& factor, std::span<const Rational> before,
                          std::span<const Rational> used, std::span<const Rational> after,
                          std::string_view note) {
  std::string operation = indexed(letter, row);
  add_multiple(operation, -factor, indexed(letter, other));
  std::string numbers = vector_text(before);
  add_scaled(numbers, -factor, vector_text(used));
  congruence(kind, "{} <- {}: {} = {?}", {indexed(letter, row), operation, numbers, vector_text(after)},
             note);
}

}  // namespace seminum::explain::matrix
