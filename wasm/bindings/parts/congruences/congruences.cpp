#include "boundary/expose.hpp"
#include "seminum/modular/reconstruct.hpp"
#include "seminum/modular/tables.hpp"
#include "values/integers.hpp"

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
  out.record<"addition multiplication units inverses isField">(
      [&] { put_residue_rows(out, tables.addition); }, [&] { put_residue_rows(out, tables.multiplication); },
      ResidueList{tables.units}, ResidueList{tables.inverses}, tables.is_field);
}

}  // namespace

EMSCRIPTEN_BINDINGS(congruences) {
  expose<crt_of, "residues moduli">("crt");
  expose<solve_congruence, "a b m">("solveCongruence");
  expose<solve_diophantine, "a b c">("solveDiophantine");
  expose<reconstruct_balanced, "a m">("rationalReconstruct");
  expose<write_modular_tables, "m">("modularTables");
}

}  // namespace seminum::bindings
