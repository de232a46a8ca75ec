#pragma once

#include "primes/factor/factor_state.hpp"
#include "primes/word_list.hpp"

/// One factorization as pieces for workers, none of which keeps anything between calls. The pieces for a hard
/// composite are runs of curves (ecm.hpp), and then families of the quadratic sieve.
namespace seminum::primes {

/// Works on until nothing is left, or the last part is a composite that is worth sharing out.
void factor_until_hard(FactorState& state, Effort& effort);

/// The relations from one piece of the sieve. Pieces are numbered from zero, without end.
WordList sieve_piece(const Integer& n, std::size_t piece, Effort& effort);

struct SieveVerdict {
  /// Zero while more relations are needed.
  Integer divisor;
  /// How many pieces it will probably take in all, and after how many to ask again.
  double expected_pieces;
  double next_check;
};

/// Judges the relations of this many pieces, joined in any order.
SieveVerdict combine_pieces(const Integer& n, WordList&& relations, std::size_t pieces, Effort& effort);

}  // namespace seminum::primes
