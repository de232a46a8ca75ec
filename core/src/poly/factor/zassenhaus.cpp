#include <cmath>

#include "base/tuning.hpp"
#include "poly/content.hpp"
#include "poly/factor/cantor_zassenhaus.hpp"
#include "poly/factor/factor.hpp"
#include "poly/factor/good_prime.hpp"
#include "poly/roots/hensel.hpp"
#include "seminum/integer/pow.hpp"

namespace seminum::poly {
namespace {

struct ModularImage {
  std::uint32_t prime = 0;
  DistinctDegreeFactors<WordResidues> by_degree;
  std::size_t factors = 0;
};

/// Musser's degree analysis: rules out the degrees that no product of the image's factors has. Returns
/// whether a proper factor's is left.
bool degree_analysis(std::vector<std::uint8_t>& is_possible, const ModularImage& image) {
  std::vector<std::uint8_t> is_sum(is_possible.size());
  is_sum[0] = 1;
  for (const auto& [product, degree] : image.by_degree.parts) {
    for (std::size_t taken = degree; taken < product.size(); taken += degree)
      for (std::size_t sum = is_sum.size(); sum-- > degree;) is_sum[sum] |= is_sum[sum - degree];
  }
  bool is_any_left = false;
  for (std::size_t degree = 1; degree < is_possible.size(); ++degree) {
    is_possible[degree] &= is_sum[degree];
    is_any_left = is_any_left || is_possible[degree] != 0;
  }
  return is_any_left;
}

/// Many factors make recombination dear, and so are worth more primes.
std::size_t primes_to_try(std::size_t factors) {
  return factors > tuning::many_modular_factors ? tuning::many_factoring_primes : tuning::factoring_primes;
}

/// The image with the fewest factors among a few primes, or nothing if their degrees prove f irreducible.
std::optional<ModularImage> best_image(const Poly<Integers>& f, const StageObserver& observer) {
  std::vector<std::uint8_t> is_possible(f.size() - 1, 1);
  ModularImage best;
  ModularImage image;
  image.prime = 2;
  for (std::size_t tried = 0; tried < primes_to_try(best.factors); ++tried) {
    image.prime = next_good_prime(f, image.prime);
    const WordResidues field(image.prime);
    const Poly<WordResidues> reduced = monic(field, reduce(field, f));
    image.by_degree = distinct_degree_factorization(field, reduced);
    image.factors = 0;
    for (const auto& [product, degree] : image.by_degree.parts)
      image.factors += (product.size() - 1) / degree;
    report(observer, StageKind::image, field, reduced, image.factors);
    if (!degree_analysis(is_possible, image)) return std::nullopt;
    if (tried > 0 && image.factors >= best.factors) continue;
    best.prime = image.prime;
    best.factors = image.factors;
    std::swap(best.by_degree, image.by_degree);
  }
  return best;
}

}  // namespace

// Zassenhaus's algorithm: factorization modulo a prime, Hensel lifting, then recombination.
std::vector<Poly<Integers>> zassenhaus(Poly<Integers> f, const StageObserver& observer) {
  std::vector<Poly<Integers>> factors;
  if (f.size() > tuning::cyclotomic_search) factors = remove_cyclotomic(f, observer);
  const std::optional<ModularImage> image = f.size() > 2 ? best_image(f, observer) : std::nullopt;
  if (!image) {
    if (f.size() > 1) factors.push_back(std::move(f));
    return factors;
  }

  const WordResidues field(image->prime);
  std::vector<Poly<WordResidues>> modular;
  for (const auto& [product, degree] : image->by_degree.parts)
    equal_degree_factorization(field, product, degree, image->by_degree.frobenius, modular, {});
  for (const Poly<WordResidues>& factor : modular)
    report(observer, StageKind::modular_factor, field, factor, 1);

  const std::size_t bits = recombination_bits(f, modular.size());
  require_liftable(8 * static_cast<double>(f.size()) * static_cast<double>(bits));
  const auto digits = static_cast<std::size_t>(static_cast<double>(bits) / log2(Integer(image->prime))) + 1;
  const Residues ring(seminum::pow(image->prime, digits));
  std::vector<Poly<Integers>> lifted = hensel_lift_factors(f, field, modular, digits);
  for (const Poly<Integers>& factor : lifted)
    report(observer, StageKind::lifted_factor, ring, factor, digits);

  for (Poly<Integers>& factor : recombine(std::move(f), ring, std::move(lifted), observer))
    factors.push_back(std::move(factor));
  return factors;
}

}  // namespace seminum::poly
