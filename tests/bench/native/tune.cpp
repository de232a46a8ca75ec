// Tries each cut-over at a range of values, on work of sizes that span the range. tune.mjs builds this as
// wasm.
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <functional>
#include <memory>
#include <string_view>
#include <vector>

#include "base/tuning.hpp"
#include "integer/crt/word_basis.hpp"
#include "integer/random_integer.hpp"
#include "matrix/images.hpp"
#include "poly/arithmetic/modulus.hpp"
#include "poly/gcd/gcd.hpp"
#include "seminum/seminum.hpp"
#include "transform/fft/mixed_radix.hpp"

namespace {

using namespace seminum;
using Work = std::function<void()>;

struct CutOver {
  const char* name;
  // Constant, but for the build that tune.mjs makes.
  const std::size_t* value;
  std::size_t lowest;
  std::size_t highest;
  Work (*work_of_size)(std::size_t);
};

Random generator(1);

Integer limbs(std::size_t size) {
  return random_bits(generator, size * limb_bits - 1) * 2 + 1;
}

std::vector<std::uint32_t> words(std::size_t size) {
  std::vector<std::uint32_t> terms(size);
  for (std::uint32_t& term : terms) term = generator.below(998244353);
  return terms;
}

std::vector<Integer> coefficients(std::size_t size) {
  std::vector<Integer> terms(size);
  for (Integer& term : terms) term = limbs(2);
  return terms;
}

template <Integer (*operation)(const Integer&, const Integer&), std::size_t longer = 1>
Work on_two(std::size_t size) {
  return [a = limbs(longer * size), b = limbs(size)] { operation(a, b); };
}

template <Integer (*operation)(const Integer&, const Integer&)>
Work on_one(std::size_t size) {
  return [a = limbs(size)] { operation(a, a); };
}

Integer cofactor(const Integer& a, const Integer& b) {
  return xgcd(a, b).x;
}

Work to_text_and_back(std::size_t size) {
  return [a = limbs(size)] { Integer::from_string(a.to_string()); };
}

Work short_power(std::size_t size) {
  return [a = limbs(size), exponent = limbs(2), modulus = limbs(size)] { mod_pow(a, exponent, modulus); };
}

template <poly::MulAlgorithm algorithm, std::size_t longer = 1>
Work word_product(std::size_t size) {
  return [f = words(longer * size), g = words(size)] { poly::mul(WordResidues(998244353), f, g, algorithm); };
}

template <poly::MulAlgorithm algorithm, std::size_t longer = 1>
Work integer_product(std::size_t size) {
  return
      [f = coefficients(longer * size), g = coefficients(size)] { poly::mul(Integers{}, f, g, algorithm); };
}

const WordResidues word_field(998244353);
const WideResidues wide_field((Integer(1) << 61) - 1);
const Residues big_field((Integer(1) << 255) - 19);

template <Ring R>
poly::Poly<R> terms_of(const R& ring, std::size_t size) {
  poly::Poly<R> terms(size);
  for (Element<R>& term : terms) term = ring.from_integer(limbs(8));
  return terms;
}

template <const auto& ring, std::size_t longer = 1>
Work poly_product(std::size_t size) {
  return [f = terms_of(ring, longer * size), g = terms_of(ring, size)] { poly::mul(ring, f, g); };
}

template <const auto& ring, std::size_t longer = 2>
Work poly_division(std::size_t size) {
  return [f = terms_of(ring, longer * size), g = terms_of(ring, size)] { poly::div_rem(ring, f, g); };
}

Work whole_poly_division(std::size_t size) {
  const std::vector<Integer> g = coefficients(size);
  return [f = poly::mul(Integers{}, g, coefficients(size)), g] { poly::div_rem(Integers{}, f, g); };
}

template <const auto& ring>
Work poly_power(std::size_t size) {
  return
      [f = terms_of(ring, size), g = terms_of(ring, size)] { (void)poly::Modulus(ring, g).pow(f, 1 << 20); };
}

template <const auto& ring, std::size_t longer = 1>
Work poly_euclid(std::size_t size) {
  size *= longer;
  return [f = terms_of(ring, size), g = terms_of(ring, size)] { poly::euclid(ring, f, g, false); };
}

Work many_values(std::size_t size) {
  return [f = words(size), xs = words(size)] { poly::evaluate_many(word_field, f, xs); };
}

Work float_convolution(std::size_t size) {
  return [a = std::vector<double>(4 * size, 1), b = std::vector<double>(size, 1)] { convolve(a, b); };
}

Work real_spectrum(std::size_t size) {
  return [signal = std::vector<double>(transform::MixedRadix::fast_length(size), 1)] { fft(signal); };
}

Work one_value(std::size_t size) {
  return [f = coefficients(size), x = limbs(1)] { poly::evaluate(Integers{}, f, x); };
}

Work congruences(std::size_t size) {
  std::vector<Integer> moduli(size);
  for (Integer& modulus : moduli) modulus = next_prime(limbs(2));
  return [residues = coefficients(size), moduli] { crt(residues, moduli); };
}

Work many_residues(std::size_t size) {
  const matrix::Primes primes = matrix::primes_beyond(static_cast<double>(4 * size * limb_bits), 1);
  return [basis = std::make_shared<WordBasis>(primes), n = limbs(4 * size), count = primes.size()] {
    basis->reduce(n, std::vector<std::uint32_t>(count).data());
  };
}

Work small_determinant(std::size_t size) {
  matrix::Matrix<Integer> a(size, size);
  for (Integer& entry : a.entries()) entry = generator.below(256);
  return [a] { matrix::det(Integers{}, a, matrix::DetAlgorithm::crt); };
}

#define CUT_OVER(name, ...) \
  { #name, &tuning::name, __VA_ARGS__ }

const CutOver cut_overs[] = {
    CUT_OVER(mul_karatsuba, 16, 128, on_two < operator*>),
    CUT_OVER(mul_fft, 24, 256, on_two < operator*>),
    CUT_OVER(mul_fft_lopsided, 10, 48, on_two<operator*, 30>),
    CUT_OVER(square_karatsuba, 16, 128, on_one < operator*>),
    CUT_OVER(square_fft, 24, 256, on_one < operator*>),
    CUT_OVER(divide_newton, 40, 600, on_two<operator/, 2>),
    CUT_OVER(radix_split, 6, 100, to_text_and_back),
    CUT_OVER(half_gcd, 60, 1000, on_two<cofactor>),
    CUT_OVER(gcd_by_halves, 150, 2000, on_two<gcd>),
    CUT_OVER(mod_pow_barrett, 100, 1000, short_power),
    CUT_OVER(crt_in_turn, 3, 40, congruences),
    CUT_OVER(remainder_tree, 200, 3000, many_residues),
    CUT_OVER(determinant_by_blocks, 16, 80, small_determinant),
    CUT_OVER(convolve_transform, 8, 100, word_product<poly::MulAlgorithm::automatic>),
    CUT_OVER(convolve_transform_lopsided, 4, 36, word_product<poly::MulAlgorithm::automatic, 30>),
    CUT_OVER(wide_convolve_transform, 30, 200, poly_product<wide_field>),
    CUT_OVER(wide_convolve_transform_lopsided, 10, 80, poly_product<wide_field, 30>),
    CUT_OVER(residue_poly_kronecker, 4, 40, poly_product<big_field>),
    CUT_OVER(word_poly_karatsuba, 32, 500, word_product<poly::MulAlgorithm::karatsuba>),
    CUT_OVER(poly_karatsuba, 4, 64, integer_product<poly::MulAlgorithm::karatsuba>),
    CUT_OVER(poly_kronecker, 2, 16, integer_product<poly::MulAlgorithm::automatic>),
    CUT_OVER(poly_kronecker_lopsided, 1, 8, integer_product<poly::MulAlgorithm::automatic, 30>),
    CUT_OVER(word_poly_divide_newton, 40, 600, poly_division<word_field>),
    CUT_OVER(word_poly_divide_newton_lopsided, 10, 130, poly_division<word_field, 30>),
    CUT_OVER(poly_divide_newton, 16, 128, poly_division<big_field>),
    CUT_OVER(poly_divide_by_halves, 4, 64, whole_poly_division),
    CUT_OVER(word_poly_modulus_newton, 12, 200, poly_power<word_field>),
    CUT_OVER(poly_modulus_newton, 12, 100, poly_power<big_field>),
    CUT_OVER(word_poly_half_gcd, 300, 1600, poly_euclid<word_field, 5>),
    CUT_OVER(poly_half_gcd, 25, 100, poly_euclid<big_field, 5>),
    CUT_OVER(word_poly_gcd_by_halves, 800, 5000, poly_euclid<word_field>),
    CUT_OVER(poly_gcd_by_halves, 100, 400, poly_euclid<big_field>),
    CUT_OVER(wide_poly_divide_newton, 80, 800, poly_division<wide_field>),
    CUT_OVER(wide_poly_divide_newton_lopsided, 15, 150, poly_division<wide_field, 30>),
    CUT_OVER(wide_poly_modulus_newton, 30, 300, poly_power<wide_field>),
    CUT_OVER(wide_poly_half_gcd, 80, 400, poly_euclid<wide_field, 5>),
    CUT_OVER(wide_poly_gcd_by_halves, 300, 1600, poly_euclid<wide_field>),
    CUT_OVER(poly_evaluate_by_halves, 16, 400, one_value),
    CUT_OVER(poly_evaluate_by_tree, 16, 200, many_values),
    CUT_OVER(real_fft_by_halves, 16, 1000, real_spectrum),
    CUT_OVER(float_convolve_fft, 16, 300, float_convolution),
};

double milliseconds(const Work& work, int calls) {
  const auto start = std::chrono::steady_clock::now();
  for (int call = 0; call < calls; ++call) work();
  return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
}

/// A value's score is its mean loss against the best value for each size. Later cut-overs use the winner.
void measure(const CutOver& cut_over) {
  auto& value = const_cast<std::size_t&>(*cut_over.value);
  const std::size_t present = value;
  std::vector<std::size_t> candidates;
  for (std::size_t size = cut_over.lowest; size <= cut_over.highest; size += 1 + size / 5)
    candidates.push_back(size);
  std::vector<double> losses(candidates.size());
  for (const std::size_t size : candidates) {
    const Work work = cut_over.work_of_size(size + size / 8);
    int calls = 1;
    while (milliseconds(work, calls) < 0.3) calls *= 2;
    std::vector<double> times(candidates.size(), 1e9);
    for (int round = 0; round < 5; ++round) {
      for (std::size_t index = 0; index < candidates.size(); ++index) {
        value = candidates[index];
        times[index] = std::min(times[index], milliseconds(work, calls));
      }
    }
    const double best = *std::min_element(times.begin(), times.end());
    for (std::size_t index = 0; index < candidates.size(); ++index) losses[index] += times[index] / best - 1;
  }
  value = candidates[std::min_element(losses.begin(), losses.end()) - losses.begin()];
  std::printf("%s = %zu (now %zu); loss in percent:", cut_over.name, value, present);
  for (std::size_t index = 0; index < candidates.size(); ++index) {
    std::printf(" %zu:%.0f", candidates[index], 100 * losses[index] / static_cast<double>(candidates.size()));
  }
  std::printf("\n");
}

}  // namespace

int main(int count, char** names) {
  for (const CutOver& cut_over : cut_overs) {
    if (count == 1 || std::find(names + 1, names + count, std::string_view(cut_over.name)) != names + count)
      measure(cut_over);
  }
}
