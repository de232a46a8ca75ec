#include "poly/real_roots/real_roots.hpp"

#include "explain/poly/poly_log.hpp"
#include "explain/roots/root_lines.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/explain/roots.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/integer/valuation.hpp"
#include "seminum/poly/evaluate.hpp"
#include "seminum/text/polynomial.hpp"

namespace seminum::explain::poly {
namespace {

using seminum::poly::RealStep;

/// A decimal if the value is one and has a denominator above `plain`, and otherwise a fraction.
std::string fraction_or_decimal(const Rational& value, int plain) {
  Integer rest = value.denominator();
  if (rest <= plain) return value.to_string();
  const std::size_t twos = remove_factor(rest, 2);
  const std::size_t fives = remove_factor(rest, 5);
  return rest == 1 ? value.to_decimal(std::max(twos, fives)) : value.to_string();
}

/// Places at which the ends of an interval differ by 10 units or more.
std::size_t places_to_tell(const Rational& lo, const Rational& hi) {
  const Rational width = hi - lo;
  return static_cast<std::size_t>(
      std::max(2 + (log2(width.denominator()) - log2(width.numerator())) * 0.30103, 0.0));
}

/// Short ends are exact, and long ones are rounded outward.
std::string interval_text(const Rational& lo, const Rational& hi) {
  if (lo.denominator() <= 64 && hi.denominator() <= 64) return formula("[{}, {}]", {lo, hi});
  const std::size_t places = places_to_tell(lo, hi);
  const Integer unit = seminum::pow(10, places);
  return formula("[{}, {}]", {Rational((lo * unit).floor(), unit).to_decimal(places),
                              Rational(-(-hi * unit).floor(), unit).to_decimal(places)});
}

class RealRootLog {
 public:
  RealRootLog(StepLog& log, const std::vector<Rational>& f) : log_(log), f_(f) {
    log.table("intervals", "Each interval, and the point at which it was found",
              {"step", "from", "to", "point"});
    log.line("subject", "f(x) = {}", {seminum::poly::format(f)}, "the polynomial");
    log.count("bisections", 0);
    log.count("newtonSteps", 0);
  }

  void operator()(const RealStep& step) const {
    using Kind = seminum::poly::RealStepKind;
    if (step.kind == Kind::bisection) log_.count("bisections");
    if (step.kind == Kind::newton) log_.count("newtonSteps");
    if (log_.is_full()) return;
    const std::vector<Rational> g = seminum::poly::to_rationals(step.f);
    if (step.kind == Kind::part || step.kind == Kind::irrational_part) {
      log_.leave_row();
      if (g == f_) return;
      return log_.line("part", "g(x) = {}", {whole_poly_text(step.f)},
                       message(step.kind == Kind::part ? "has the roots of multiplicity {}, each once"
                                                       : "what is left without the rational roots",
                               {step.number}));
    }
    const char* letter = g == f_ ? "f" : "g";
    const auto row = [&](const char* what) { log_.row({what, step.lo, step.hi, step.point}); };
    if (step.kind == Kind::rational_root) {
      row("rational root");
      return log_.line("rational-root", "f({?}) = 0", {step.lo}, "a rational root");
    }
    const std::string interval = interval_text(step.lo, step.hi);
    if (step.kind == Kind::sign_changes) {
      row("Descartes' rule");
      return log_.line("descartes", step.number == 1 ? "\"{} root in\" {}" : "\"at most {} roots in\" {}",
                       {step.number, interval},
                       step.number == 1
                           ? "Descartes' rule counts one change of sign"
                           : "by Descartes' rule; split it, and drop the pieces with no change of sign");
    }
    if (step.kind == Kind::isolated) {
      row("narrow");
      return log_.line("isolated", g == f_ ? "[a, b] <- {}" : "g(x) = {}; [a, b] <- {}",
                       {g == f_ ? interval : whole_poly_text(step.f), interval},
                       "the signs at the ends differ, and one root is between them");
    }
    row(step.kind == Kind::newton ? "Newton" : "bisection");
    if (log_.takes_lines()) log_narrowing(step, g, letter, interval);
  }

 private:
  void log_narrowing(const RealStep& step, const std::vector<Rational>& g, const char* letter,
                     const std::string& interval) const {
    const Rationals field;
    if (step.kind == seminum::poly::RealStepKind::bisection) {
      const bool is_negative = seminum::poly::evaluate(field, g, step.point).sign() < 0;
      return log_.line("bisect", is_negative ? "{}({}) < 0 => [a, b] <- {?}" : "{}({}) > 0 => [a, b] <- {?}",
                       {letter, fraction_or_decimal(step.point, 1 << 30), interval},
                       "keep the side on which the sign changes");
    }
    const std::size_t places = places_to_tell(step.lo, step.hi);
    const Integer unit = seminum::pow(10, places);
    const Rational x =
        step.point.denominator() <= 64 ? step.point : Rational((step.point * unit).floor(), unit);
    const Rational slope = seminum::poly::evaluate(field, seminum::poly::derivative(field, g), x);
    if (slope.is_zero()) return;
    const Rational next = x - seminum::poly::evaluate(field, g, x) / slope;
    const std::string point = fraction_or_decimal(x, 64);
    log_.line("newton", "{} - {}({})/{}'({}) ~= {?} => [a, b] <- {}",
              {point, letter, point, letter, point, next.to_decimal(places), interval},
              "follow the tangent from the middle, and check the signs on both sides");
  }

  StepLog& log_;
  const std::vector<Rational>& f_;
};

void require_explainable_places(const std::vector<Rational>& f, std::size_t places) {
  require_explainable(f);
  if (places <= limits::explained_places / (f.size() + 1)) return;
  fail(ErrorCode::limit_exceeded, "steps are given for up to {} places at this degree, but {} are wanted",
       {limits::explained_places / (f.size() + 1), places});
}

}  // namespace

Explained<std::vector<seminum::poly::RealRoot>> real_roots(const std::vector<Rational>& f,
                                                           std::size_t places) {
  require_explainable_places(f, places);
  StepLog log;
  std::vector<seminum::poly::RealRoot> roots =
      seminum::poly::real_roots_observed(f, places, RealRootLog(log, f));
  log.leave_row();
  if (roots.empty())
    log.line("answer", "f(x) != 0", {}, "for every real x: Descartes' rule leaves no interval");
  for (std::size_t index = 0; index < roots.size(); ++index) {
    const auto& [lo, hi, multiplicity] = roots[index];
    const std::string note =
        message(multiplicity == 1 ? "a simple root" : "a root of multiplicity {}", {multiplicity});
    if (lo == hi) log.line("answer", "x_{} = {}", {index + 1, lo}, note);
    if (lo != hi)
      log.line("answer", "{} < x_{} < {}",
               {fraction_or_decimal(lo, 1), index + 1, fraction_or_decimal(hi, 1)}, note);
  }
  return log.finish(std::move(roots));
}

Explained<std::vector<Rational>> newton_iterates(const std::vector<Rational>& f, const Rational& start,
                                                 std::size_t steps, std::size_t places) {
  require_explainable_places(f, places);
  StepLog log;
  log.table("tangents", "Each tangent meets the axis at the next x", {"k", "x", "f(x)", "f'(x)", "next x"});
  log.line("subject", "f(x) = {}; f'(x) = {}",
           {seminum::poly::format(f), seminum::poly::format(seminum::poly::derivative(Rationals{}, f))},
           "the polynomial and its derivative");
  log.line("start", "x_0 = {}", {fraction_or_decimal(start, 64)}, "the first estimate");
  std::size_t k = 0;
  const auto log_tangent = [&](const Rational& x, const Rational& value, const Rational& slope,
                               const Rational& exact, const Rational& kept) {
    log.row({k++, x, value, slope, kept});
    log.count("newtonSteps");
    if (!log.takes_lines()) return;
    const std::string point = fraction_or_decimal(x, 64);
    const char* note = "the tangent there meets the axis at the next estimate";
    if (kept != exact) {
      return log.line("newton", "x_{} = {} - f({})/f'({}) ~= {?}",
                      {k, point, point, point, kept.to_decimal(places)}, note);
    }
    log.line("evaluate", "f({}) = {?}, f'({}) = {}", {point, value, point, slope},
             "the height and the slope");
    log.line("newton",
             kept.denominator() <= 10 ? "x_{} = {} - {} / {} = {?}" : "x_{} = {} - {} / {} = {?} ~= {}",
             {k, point, value, slope, kept, kept.to_decimal(places)}, note);
  };
  log.count("newtonSteps", 0);
  std::vector<Rational> iterates =
      seminum::poly::newton_iterates_observed(f, start, steps, places, log_tangent);
  log.leave_row();
  if (k < steps) log.line("answer", "f({}) = 0", {iterates.back()}, "this is a root, so the iteration ends");
  return log.finish(std::move(iterates));
}

}  // namespace seminum::explain::poly
