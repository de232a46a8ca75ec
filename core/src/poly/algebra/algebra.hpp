#pragma once

#include "poly/terms.hpp"
#include "seminum/poly/algebra.hpp"

/// What the functions of algebra.hpp and of series.hpp share. A modulus of 0 stands for none.
namespace seminum::poly {

/// Refuses a coefficient of a result over the integers that is a fraction.
void require_whole_coefficient(const Rational& coefficient, std::size_t power);
Poly<Integers> whole_result(const Poly<Rationals>& f);

/// Refuses a value without an inverse modulo m, or among the integers or the rationals, naming its `role`.
void require_unit(const Rational& value, const Integer& modulus, bool is_whole, const char* role);

/// Refuses more terms than fit in so many bits, counted as limits::series_bits says.
void require_terms_within(std::size_t terms, const Integer& modulus, std::uint64_t bits);

/// Refuses a power by squaring, of a polynomial of so many terms, past limits::polynomial_power_work.
void require_power_work(const Integer& exponent, std::size_t terms, const Integer& modulus);

/// The largest divisor of the modulus that is coprime to the value.
Integer coprime_part(const Integer& modulus, const Integer& value);

/// Divides the terms by first, first + 1 and so on, as an integral does.
template <Ring R>
void divide_by_powers(const R& ring, Poly<R>& f, std::size_t first);

/// Refuses an inverse modulo a polynomial, for a common factor of this degree.
[[noreturn]] void refuse_common_factor(std::size_t degree, const Integer& modulus);

}  // namespace seminum::poly
