#include "base/tuning.hpp"
#include "poly/content.hpp"
#include "poly/factor/cantor_zassenhaus.hpp"
#include "poly/factor/factor.hpp"
#include "poly/factor/good_prime.hpp"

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

/// The image with the fewest factors among a few primes, or nothing if their degrees prove f irreducible.
std::optional<ModularImage> best_image(const Poly<Integers>& f, const StageObserver& observer, Watch& watch) {
  watch.begin("factoring modulo primes");
  std::vector<std::uint8_t> is_possible(f.size() - 1, 1);
  ModularImage best;
  ModularImage image;
  image.prime = 2;
  for (std::size_t tried = 0; tried < tuning::factoring_primes; ++tried) {
    image.prime = next_good_prime(f, image.prime);
    const WordResidues field(image.prime);
    const Poly<WordResidues> reduced = monic(field, reduce(field, f));
    image.by_degree = distinct_degree_factorization(field, reduced, watch);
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
void zassenhaus(Poly<Integers> f, std::vector<Poly<Integers>>& factors, const StageObserver& observer,
                Watch& watch) {
  const std::optional<ModularImage> image = f.size() > 2 ? best_image(f, observer, watch) : std::nullopt;
  if (!image) {
    if (f.size() > 1) factors.push_back(std::move(f));
    return;
  }

  const WordResidues field(image->prime);
  std::vector<Poly<WordResidues>> modular;
  for (const auto& [product, degree] : image->by_degree.parts)
    equal_degree_factorization(field, product, degree, image->by_degree.frobenius, modular, {}, watch);
  LiftedFactors lifted{field, Residues(image->prime), 1, {}};
  for (const Poly<WordResidues>& factor : modular) {
    report(observer, StageKind::modular_factor, field, factor, 1);
    lifted.factors.push_back(to_integers(factor));
  }

  const bool is_small = f.size() < tuning::van_hoeij_terms && modular.size() < tuning::van_hoeij_factors;
  (is_small ? recombine_subsets : van_hoeij)(f, lifted, factors, observer, watch);
}

}  // namespace seminum::poly
