#include "calculate/matrix_expression.hpp"

#include "calculate/call.hpp"
#include "calculate/in_ring.hpp"
#include "seminum/matrix/multiply.hpp"
#include "seminum/text/matrix.hpp"
#include "text/glyph.hpp"

namespace seminum::calculator {
namespace {

using RationalMatrix = matrix::Matrix<Rational>;

/// Whether the bracket here holds a list or a matrix.
bool is_matrix_at(const Fragment& fragment, std::size_t at) {
  if (fragment[at] != '[') return false;
  const Fragment inner = fragment.part(at + 1, fragment.after(at) - 1);
  if (inner.empty() || inner.find(",;\n") != nowhere) return true;
  if (inner[0] != '[') return false;
  const std::size_t next = inner.skip_spaces(inner.after(0));
  return next == inner.size() || inner[next] == '[';
}

/// Recursive descent over the brackets that hold matrices. What lies between them is read as a number.
class MatrixReader {
 public:
  explicit MatrixReader(const Modulus& modulus) : modulus_(modulus) {}

  [[nodiscard]] bool has_read_list() const { return has_read_list_; }

  RationalMatrix sum(const Fragment& typed) {
    std::optional<RationalMatrix> total;
    for (std::size_t begin = 0, end = 0; begin != nowhere; begin = end) {
      end = typed.next_sign(typed.after(begin));
      const Fragment term = typed.part(begin, end);
      if (!has_matrix(term)) term.refuse(0, "a number and a matrix cannot be added");
      const RationalMatrix value = product(term);
      try {
        total = total ? matrix::add(Rationals{}, *total, value) : value;
      } catch (const Error& error) {
        term.rethrow_work(error);
      }
    }
    return in_ring(modulus_, [&](const auto& ring) -> RationalMatrix {
      return as_rationals(matrix::from_rationals(ring, *total));
    });
  }

 private:
  RationalMatrix literal(const Fragment& typed) {
    RationalMatrix value;
    try {
      value = matrix::parse(typed.text());
    } catch (const Error& error) {
      typed.rethrow_read(error);
    }
    const Fragment inner = typed.part(1, typed.size() - 1);
    if (value.rows() != 1 || inner[0] == '[') return value;
    has_read_list_ = true;
    return matrix::transpose(value);
  }

  /// The bracket at `at` with its power or transpose, which `at` moves past.
  RationalMatrix power(const Fragment& typed, std::size_t& at) {
    const Fragment bracket = typed.part(at, typed.after(at));
    RationalMatrix base =
        is_matrix_at(bracket, 0) ? literal(bracket) : sum(bracket.part(1, bracket.size() - 1));
    at = typed.skip_spaces(typed.after(at));
    const std::size_t begin = typed.skip_spaces(at + 1);
    if (typed[at] == '\'' || (typed[at] == '^' && typed[begin] == 'T')) {
      at = typed[at] == '^' ? begin + 1 : begin;
      has_read_list_ = false;
      return matrix::transpose(base);
    }
    if (typed[at] != '^') return base;
    at = typed.find("*/[", begin);
    const Integer exponent = read_whole_number(typed.part(begin, at));
    return in_ring(modulus_, [&](const auto& ring) -> RationalMatrix {
      return as_rationals(matrix::pow(ring, matrix::from_rationals(ring, base), exponent));
    });
  }

  RationalMatrix product(const Fragment& typed) {
    std::optional<RationalMatrix> value;
    // The numbers, with a 1 in place of each matrix.
    Fragment scale;
    for (std::size_t at = 0; at < typed.size();) {
      const std::size_t end = typed.after(at);
      if (end == at + 1 || !has_matrix(typed.part(at, end))) {
        scale.append(typed, at, end);
        at = end;
        continue;
      }
      const Fragment before = scale.part(0);
      if (text::is_one_of(before[before.size() - 1], "/^"))
        typed.refuse(at, "a matrix can be no divisor and no exponent");
      scale.append("(1)", typed, at);
      const Fragment place = typed.part(at);
      try {
        const RationalMatrix next = power(typed, at);
        value = value ? matrix::mul(Rationals{}, *value, next) : next;
      } catch (const Error& error) {
        place.rethrow_work(error);
      }
    }
    const Rational factor = read_number(scale);
    for (Rational& entry : value->entries()) entry *= factor;
    return *value;
  }

  const Modulus& modulus_;
  bool has_read_list_ = false;
};

}  // namespace

bool has_matrix(const Fragment& fragment) {
  for (std::size_t at = 0; at < fragment.size(); ++at) {
    if (is_matrix_at(fragment, at)) return true;
  }
  return false;
}

RationalMatrix read_matrix(const Fragment& fragment, const Modulus& modulus) {
  if (!has_matrix(fragment)) fragment.refuse(0, "a matrix is needed here, such as [[1, 2], [3, 4]]");
  return MatrixReader(modulus).sum(fragment);
}

Answer matrix_answer(const Fragment& fragment, const Modulus& modulus) {
  MatrixReader reader(modulus);
  const RationalMatrix value = reader.sum(fragment);
  if (!reader.has_read_list() || value.columns() != 1) return answer_of(value);
  return answer_of(std::vector<Rational>(value.entries().begin(), value.entries().end()));
}

}  // namespace seminum::calculator
