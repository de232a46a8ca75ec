#include "explain/roots/root_lines.hpp"
#include "poly/content.hpp"
#include "seminum/integer/divide.hpp"

namespace seminum::explain::poly {
namespace {

struct StageWords {
  const char* kind;
  const char* name;
  const char* meaning;
};

/// In the order of StageKind.
constexpr StageWords stage_words[] = {
    {"squarefree", "squarefree part", "the factors of multiplicity {}"},
    {"distinct-degree", "distinct degrees", "the irreducible factors of degree {}"},
    {"split", "random split", "some of the factors of degree {}"},
    {"root-product", "gcd with x^p - x", "one linear factor for each root: {}"},
    {"root", "root", "vanishes at a root"},
    {"root-class", "root class", "vanishes on a whole class of roots"},
    {"multiple-root", "multiple root", "Newton's step fails, so the next digit is solved for"},
    {"image", "try a prime", "irreducible factors modulo this prime: {}"},
    {"modular-factor", "modular factor", "irreducible modulo the best prime"},
    {"lift", "Hensel lifting", "the same factor to {} digits"},
    {"cyclotomic", "cyclotomic factor", "its roots are the roots of unity of order {}"},
    {"recombine", "recombination", "a true factor; lifted factors in it: {}"},
    {"rational-root", "rational root", "divides the polynomial exactly"},
    {"deflate", "deflation", "with x in place of x^{}"},
    {"inflate", "inflation", "a factor with x^{} in place of x, which may split again"},
    {"lattice", "lattice reduction",
     "one more coefficient of f g'/g bounds the number of true factors by {}"},
};

}  // namespace

StageLog::StageLog(StepLog& log, const std::vector<Integer>& f, const char* name)
    : log_(log), f_(f), name_(name) {
  log_.table("stages", "The polynomials on the way", {"stage", "modulus", "polynomial", "meaning"});
  log_.count("stages", 0);
}

void StageLog::operator()(const seminum::poly::Stage& stage) const {
  using Kind = seminum::poly::StageKind;
  log_.count("stages");
  if (log_.is_full()) return;
  const StageWords& words = stage_words[static_cast<std::size_t>(stage.kind)];
  const std::string text = whole_poly_text(stage.f);
  const std::string meaning = message(words.meaning, {stage.number});
  log_.row({words.name, stage.modulus.is_zero() ? CellSource("") : stage.modulus, text, meaning});

  const auto line = [&](const char* pattern, std::initializer_list<CellSource> values) {
    line_modulo(log_, words.kind, pattern, values, message("{}: {}", {words.name, meaning}));
  };
  switch (stage.kind) {
    case Kind::squarefree:
      is_respaced_ = false;
      is_squarefree_part_ = stage.f.size() < f_.size();
      return line("{} | {}(x)",
                  {formula(stage.number == 1 ? "{}" : "{}^{}", {text, stage.number}), name_, stage.modulus});
    case Kind::deflated:
    case Kind::inflated:
      is_respaced_ = true;
      return line("h(x) = {}", {text, 0});
    case Kind::root_product:
      // Over the rationals it is the gcd with a squarefree part, and a multiple of the prime is divided by it
      // first.
      if (is_squarefree_part_ || (seminum::poly::content(f_) % stage.modulus).is_zero())
        return line("{} | f(x)", {text, stage.modulus});
      return line("gcd(f(x), x^{} - x) = {?}", {stage.modulus, text, stage.modulus});
    case Kind::root:
    case Kind::root_class:
    case Kind::multiple_root:
      return line("f({?}) = 0", {mod(-stage.f[0], stage.modulus), stage.modulus});
    case Kind::reconstructed:
      return line("f({?}) = 0", {Rational(-stage.f[0], stage.f[1]), 0});
    default:
      return line("{} | {}(x)", {text, is_respaced_ ? "h" : name_, stage.modulus});
  }
}

}  // namespace seminum::explain::poly
