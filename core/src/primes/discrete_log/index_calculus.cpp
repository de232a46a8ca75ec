#include <algorithm>
#include <cmath>

#include "base/fail.hpp"
#include "base/logarithm.hpp"
#include "base/tuning.hpp"
#include "primes/discrete_log/methods.hpp"
#include "primes/discrete_log/relations.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/base/word_primality.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/integer/gcd.hpp"

namespace seminum::logarithms {
namespace {

/// L_p[1/2, 1/2] = exp(sqrt(ln p ln ln p) / 2), by which the best bound on the factor base grows.
double smoothness_scale(const Integer& prime) {
  const double bits = log2(prime);
  return binary_power(std::sqrt(bits * binary_log(std::max(bits * 0.693, 1.0))) / 2);
}

/// Logarithms modulo a prime p to one primitive root g: first those of the small primes, from linear
/// relations among them, and then any other, from a multiple of it by a power of g that is made of small
/// primes.
class IndexCalculus {
 public:
  IndexCalculus(const Equation& equation, const Order& order, Search& search)
      : prime_(equation.modulus),
        size_(prime_ - 1),
        search_(search),
        is_sieved_(prime_.bit_length() > tuning::log_linear_sieve_bits),
        generator_(!is_sieved_ && order.value == size_ ? equation.base : least_prime_root(order.group)),
        base_(factor_base_bound()),
        stride_(size_ * 618 / 1000) {
    // Multiples of a golden stride run through all exponents, and neighbours give unrelated powers.
    while (gcd(stride_, size_) != 1) stride_ += 1;
    leap_ = search.power(generator_, stride_, prime_);
    find_prime_logs();
  }

  Integer log_of(const Integer& value) {
    search_.begin("descent");
    Integer power = value;
    for (Integer k = 0;; advance(k, power)) {
      Integer top = power;
      Integer bottom = 1;
      if (is_sieved_) to_small_fraction(top, bottom);
      Integer top_log;
      Integer bottom_log;
      if (!find_smooth_log(top, top_log) || !find_smooth_log(abs(bottom), bottom_log)) continue;
      if (bottom.is_negative()) bottom_log += size_ >> 1;
      Integer log = mod(top_log - bottom_log - k, size_);
      search_.step(Topic::descent, {value, k, top, bottom, log});
      return log;
    }
  }

  [[nodiscard]] const Integer& generator() const { return generator_; }

 private:
  Integer least_prime_root(const Factorization& group) {
    for (std::uint32_t root = 2;; ++root) {
      bool generates = is_prime_word(root);
      for (const PrimePower& part : group)
        generates = generates && search_.power(root, size_ / part.prime, prime_) > 1;
      if (generates) return root;
    }
  }

  [[nodiscard]] std::uint32_t factor_base_bound() const {
    const auto bound = static_cast<std::uint32_t>(tuning::log_factor_base * smoothness_scale(prime_));
    const auto cap = static_cast<std::uint32_t>((is_sieved_ ? generator_ : size_).to_uint64());
    // The sieve's relations are tied to the generator only through its place in the factor base.
    return is_sieved_ ? std::max(bound, cap) : std::min(bound, cap);
  }

  void advance(Integer& k, Integer& power) {
    k = (k + stride_) % size_;
    power = search_.product(power, leap_, prime_);
    search_.advance(0, 5000);
  }

  /// Stops Euclid's algorithm halfway, where the residue is top / bottom with both below sqrt(p).
  void to_small_fraction(Integer& top, Integer& bottom) const {
    Integer previous_top = prime_;
    Integer previous_bottom = 0;
    while (2 * top.bit_length() > prime_.bit_length()) {
      auto [quotient, remainder] = div_mod(previous_top, top);
      previous_top = std::move(top);
      top = std::move(remainder);
      previous_bottom -= quotient * bottom;
      std::swap(previous_bottom, bottom);
    }
  }

  bool find_smooth_log(const Integer& value, Integer& log) {
    if (!base_.factor(value, terms_)) return false;
    for (const auto& [unknown, exponent] : terms_) {
      if (logs_[unknown].is_negative()) return false;
      log += logs_[unknown] * exponent;
    }
    return true;
  }

  /// Adleman's relations: powers g^k that are smooth. The logarithm of g is the unknown after the primes.
  void add_smooth_powers(std::size_t wanted, Integer& k, Integer& power) {
    while (relations_.size() < wanted) {
      advance(k, power);
      if (power == 1 || !base_.factor(power, terms_)) continue;
      search_.step(Topic::smooth_powers, {k, power});
      terms_.push_back({base_.size(), -static_cast<std::int32_t>(k.to_int64())});
      relations_.push_back(terms_);
    }
  }

  /// Each value of c brings an unknown too, but its relations grow with c.
  void add_smooth_products(double surplus, std::uint32_t& lines) {
    for (double done = 0; done < 1;) {
      lines = sieve_linear(prime_, base_, lines, relations_, search_);
      done = static_cast<double>(relations_.size()) / (surplus * (base_.size() + lines) + 20);
      search_.advance(done, 500.0 * (base_.size() + lines));
    }
  }

  void find_prime_logs() {
    const std::vector<SmallPrime>& primes = base_.primes();
    search_.heading(is_sieved_ ? Topic::smooth_products : Topic::smooth_powers,
                    {generator_, prime_, Integer(primes.back().value)});
    std::uint32_t generator = 0;
    while (generator < base_.size() && !(is_sieved_ && generator_ == Integer(primes[generator].value)))
      ++generator;
    std::uint32_t lines = 0;
    Integer k = 0;
    Integer power = 1;
    // A few unknown primes only slow the descent a little. With more, the relations were too few.
    for (std::size_t round = 1, known = 0; 4 * known < 3 * primes.size(); ++round) {
      if (is_sieved_ && round > limits::index_calculus_rounds)
        fail(ErrorCode::limit_exceeded, "index calculus found too few independent relations modulo {}",
             {prime_});
      search_.begin("relations");
      if (is_sieved_) {
        add_smooth_products(static_cast<double>(round + 4) / 5, lines);
      } else {
        add_smooth_powers(round * (primes.size() + 2), k, power);
      }
      logs_ = solve_relations(relations_, base_.size() + lines + 1, generator, size_, search_);
      known = 0;
      for (std::size_t index = 0; index < primes.size(); ++index) known += logs_[index].is_negative() ? 0 : 1;
    }
    search_.heading(Topic::prime_logs, {generator_, size_});
    for (std::size_t index = 0; index < primes.size(); ++index) {
      if (!logs_[index].is_negative())
        search_.step(Topic::prime_logs, {Integer(primes[index].value), logs_[index]});
    }
  }

  const Integer& prime_;
  Integer size_;
  Search& search_;
  bool is_sieved_;
  Integer generator_;
  FactorBase base_;
  Integer stride_;
  Integer leap_;
  std::vector<Relation> relations_;
  std::vector<Integer> logs_;
  Relation terms_;
};

}  // namespace

double index_calculus_work(const Integer& prime) {
  const double scale = smoothness_scale(prime);
  return tuning::log_index_calculus_work * scale * (scale + 300);
}

Integer index_calculus(const Equation& equation, const Order& order, Search& search) {
  IndexCalculus calculus(equation, order, search);
  const Integer size = equation.modulus - 1;
  search.heading(Topic::descent, {calculus.generator(), equation.modulus});
  Integer log = calculus.log_of(equation.target);
  if (equation.base == calculus.generator()) return log;
  const Integer base_log = calculus.log_of(equation.base);
  Integer x = solve_congruence(base_log, log, size).value_or(Congruence{}).value;
  search.heading(Topic::change_of_base, {size});
  search.step(Topic::change_of_base, {base_log, log, x});
  return x;
}

}  // namespace seminum::logarithms
