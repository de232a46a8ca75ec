#pragma once

#include "seminum/base/observer.hpp"
#include "seminum/poly/real_roots.hpp"

namespace seminum::poly {

/// What a step on the way to real roots shows about the interval from lo to hi.
enum class RealStepKind {
  /// What follows is about this factor, whose roots have the multiplicity `number`.
  part,
  /// The factor without its rational roots, where it had some.
  irrational_part,
  rational_root,
  /// Descartes' rule counts `number` changes of sign.
  sign_changes,
  /// The interval is about to be narrowed; or it has been, by the sign at a point, or by the signs on both
  /// sides of where the tangent at a point meets the axis.
  isolated,
  bisection,
  newton,
};

struct RealStep {
  RealStepKind kind;
  const Poly<Integers>& f;
  const Rational& lo;
  const Rational& hi;
  /// The point of a bisection or a tangent.
  const Rational& point;
  std::size_t number;
};

using RealObserver = Observer<RealStep>;

/// Refuses to go on past limits::real_roots_work.
void require_real_roots_work(double work);

/// Open intervals, each around one real root, for a squarefree f with no rational root. Adds to `work`.
std::vector<RealRoot> isolate_real_roots(const Poly<Integers>& f, double& work, const RealObserver& observer);

/// An interval around a simple irrational root that can be narrowed, with ends that are multiples of
/// 2^-scale. f must outlive it.
class RootBracket {
 public:
  RootBracket(const Poly<Integers>& f, const RealRoot& isolated, double& work, const RealObserver& observer);

  /// The neighbouring decimals of this many places around the root.
  void enclose(std::size_t places, RealRoot& root);

  /// Word operations of one evaluation of f to this many bits.
  static double evaluation_work(std::size_t terms, std::size_t bits, std::size_t point_bits);

 private:
  [[nodiscard]] Integer horner_fixed(const Poly<Integers>& g, const Integer& point, std::size_t bits) const;
  [[nodiscard]] std::size_t error_bits(const Integer& point) const;
  int sign_at(const Integer& point);
  void cut_at(const Integer& point);
  void rescale(std::size_t scale);
  void narrow(std::size_t bits);
  bool try_newton(const Integer& middle, std::size_t gain);
  void report(RealStepKind kind, const Integer& point) const;

  const Poly<Integers>& f_;
  double& work_;
  const RealObserver& observer_;
  Integer lo_;
  Integer hi_;
  std::size_t scale_ = 0;
  int sign_at_lo_ = 0;
  /// Bits beyond the scale that the latest sign needed.
  std::size_t guard_ = 32;
};

std::vector<RealRoot> real_roots_observed(const Poly<Rationals>& f, std::size_t places,
                                          const RealObserver& observer);

/// One step of Newton's method: x, f(x), f'(x), where the tangent meets the axis, and that as it is kept.
using TangentObserver = Observer<Rational, Rational, Rational, Rational, Rational>;

std::vector<Rational> newton_iterates_observed(const Poly<Rationals>& f, const Rational& start,
                                               std::size_t steps, std::size_t places,
                                               TangentObserver observer);

}  // namespace seminum::poly
