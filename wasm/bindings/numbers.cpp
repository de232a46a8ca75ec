#include "numbers.hpp"
#include "expose.hpp"
#include "seminum/integer/factorial.hpp"
#include "seminum/integer/multiply.hpp"
#include "seminum/integer/root.hpp"
#include "seminum/integer/valuation.hpp"
#include "seminum/modular/reconstruct.hpp"
#include "seminum/modular/tables.hpp"

namespace seminum::bindings {
namespace {

std::optional<Congruence> crt_of(const std::vector<Integer>& residues, const std::vector<Integer>& moduli) {
  return crt(residues, moduli);
}

std::optional<Rational> reconstruct_balanced(const Integer& a, const Integer& modulus) {
  return rational_reconstruct(a, modulus);
}

void write_modular_tables(Arguments& in, Reply& out) {
  const Integer modulus = in.take_integer();
  in.done();
  const ModularTables tables = modular_tables(modulus);
  out.put_list(5);
  for (const auto* table : {&tables.addition, &tables.multiplication}) {
    out.put_list(table->size());
    for (const auto& row : *table) out.put_residues(row);
  }
  out.put_residues(tables.units);
  out.put_residues(tables.inverses);
  out.put_boolean(tables.is_field);
}

}  // namespace

EMSCRIPTEN_BINDINGS(numbers) {
  expose<multiply>("multiply");
  expose<isqrt>("isqrt");
  expose<iroot>("iroot");
  expose<factorial>("factorial");
  expose<binomial>("binomial");
  expose<valuation>("valuation");
  expose<write_modular_tables>("modularTables");
  expose<crt_of>("crt");
  expose<solve_congruence>("solveCongruence");
  expose<solve_diophantine>("solveDiophantine");
  expose<reconstruct_balanced>("rationalReconstruct");
}

}  // namespace seminum::bindings
