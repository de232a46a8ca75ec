#include "base/fail.hpp"
#include "base/tuning.hpp"
#include "poly/arithmetic/divide.hpp"
#include "poly/content.hpp"
#include "seminum/integer/divide.hpp"

namespace seminum::poly {
namespace {

/// Turns the leading terms of a dividend into the quotient, all read from the leading term down.
struct IntegerQuotient {
  /// Given that earlier terms of the quotient have been subtracted from these.
  bool find(std::size_t begin, std::size_t end) {
    if (!by_halves || std::min(end - begin, divisor.size()) < tuning::poly_divide_by_halves)
      return find_one_by_one(begin, end);
    const std::size_t middle = begin + (end - begin) / 2;
    if (!find(begin, middle)) return false;
    const std::size_t reaching = std::min(middle - begin, divisor.size());
    const std::size_t reached = std::min(end - middle, divisor.size());
    add_at(Integers{}, terms, middle,
           mul_slice(Integers{}, slice(terms, middle - reaching, reaching), truncated(divisor, end - begin),
                     reaching, reached),
           true);
    return find(middle, end);
  }

  bool find_one_by_one(std::size_t begin, std::size_t end) {
    for (std::size_t index = begin; index < end; ++index) {
      if (terms[index].is_zero()) continue;
      seminum::Division division = div_mod(terms[index], divisor[0]);
      if (!division.remainder.is_zero()) return false;
      terms[index] = std::move(division.quotient);
      bits += static_cast<double>(terms[index].bit_length());
      require_room(bits, index + 1, terms.size());
      subtract_multiple(Integers{}, terms.data() + index + 1,
                        Terms<Integers>(divisor.data() + 1, std::min(divisor.size(), end - index) - 1),
                        terms[index]);
    }
    return true;
  }

  Poly<Integers> terms;
  Poly<Integers> divisor;
  bool by_halves;
  double bits = 0;
};

}  // namespace

std::optional<Poly<Integers>> divide_integers(Poly<Integers>& f, const Poly<Integers>& g, bool by_halves) {
  if (f.size() < g.size()) return Poly<Integers>();
  const std::size_t count = f.size() - g.size() + 1;
  IntegerQuotient search{reversed(f, f.size(), count), reversed(g, g.size(), std::min(g.size(), count)),
                         by_halves};
  if (!search.find(0, count)) return std::nullopt;
  Poly<Integers> quotient = reversed(search.terms, count, count);
  const std::size_t degree = g.size() - 1;
  const Poly<Integers> product = mul(Integers{}, truncated(quotient, degree), g,
                                     by_halves ? MulAlgorithm::automatic : MulAlgorithm::classical);
  f = sub(Integers{}, truncated(f, degree), truncated(product, degree));
  return quotient;
}

std::optional<Poly<Integers>> divide_exactly(const Poly<Integers>& f, const Poly<Integers>& g) {
  // The quotient by a polynomial that does not divide can be huge, so try modulo a prime first.
  const WordResidues filter(998244353);
  Poly<WordResidues> f_image = reduce(filter, f);
  const Poly<WordResidues> g_image = reduce(filter, g);
  if (!g_image.empty()) divide_in_place(filter, f_image, g_image);
  if (!f_image.empty()) return std::nullopt;
  Poly<Integers> remainder = f;
  std::optional<Poly<Integers>> quotient = divide_integers(remainder, g);
  if (!remainder.empty()) quotient.reset();
  return quotient;
}

void refuse_fractional_quotient(const Integer& leading) {
  fail(ErrorCode::not_invertible,
       "dividing by the leading coefficient {} gives a fraction in the quotient; work over the rationals",
       {leading});
}

}  // namespace seminum::poly
